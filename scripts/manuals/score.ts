// Prints the figures of docs/manuals.md. `--tuning`, `--packaged` or names score those and tell each fault.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { catalogCompleter } from "../../src/catalog/completer.ts";
import { lookUp } from "../../src/catalog/find.ts";
import { completeLine } from "../../src/complete/complete-line.ts";
import { findProgram } from "../../src/system/programs.ts";
import { optionSpelled } from "../../src/tree/lookup.ts";
import { listedOptions, realOptions } from "./help-truth.ts";
import { HELD_OUT, PACKAGED, TUNING } from "./programs.ts";

const SETS: Record<string, string[]> = { "--tuning": TUNING, "--packaged": PACKAGED };
const chosen: string[] = process.argv.slice(2).flatMap((it) => SETS[it] ?? it);
const tuning: boolean = chosen.length > 0;
const home: string = mkdtempSync(join(tmpdir(), "paramtree-manuals-"));
const place = { cwd: home, env: { HOME: home, PATH: process.env.PATH, LC_ALL: "C" } };
const total = { programs: 0, listed: 0, found: 0, offered: 0, real: 0, valueRight: 0 };

for (const program of tuning ? chosen : HELD_OUT) {
  const file = findProgram(program, place);
  if (file && (await lookUp(program, place).root())) await score(program, file);
  else console.log(`${program} is not installed, or not known`);
}
rmSync(home, { recursive: true });

const share = (part: number, whole: number): string =>
  `${part} of ${whole}, ${((100 * part) / whole).toFixed(1)}%`;
console.log(`${total.programs} programs
| Long options of \`--help\` that Tab offers | ${share(total.found, total.listed)} |
| Offered ones that are real | ${share(total.real, total.offered)} |
| Whether one takes a value | ${share(total.valueRight, total.found)} |`);

async function score(program: string, file: string): Promise<void> {
  // procps lists its options only when asked for all of them.
  const args = program === "ps" ? ["--help", "all"] : ["--help"];
  const { stdout, stderr } = spawnSync(file, args, {
    ...place,
    encoding: "utf8",
    input: "",
    timeout: 20_000,
  });
  const listed = listedOptions(stdout + stderr);
  const offered = await offeredOptions(program);
  const root = await lookUp(program, place).root();
  const found = [...listed.keys()].filter((flag) => offered.has(flag));
  const faults = {
    missed: [...listed.keys()].filter((flag) => !offered.has(flag)),
    unreal: [...offered].filter(not(realOptions(stdout + stderr, file))),
    misread: found.filter((flag) => {
      const takesValue = ((root && optionSpelled(root, flag))?.arity.max ?? 0) > 0;
      return takesValue !== listed.get(flag);
    }),
  };
  total.programs++;
  total.listed += listed.size;
  total.found += found.length;
  total.offered += offered.size;
  total.real += offered.size - faults.unreal.length;
  total.valueRight += found.length - faults.misread.length;
  for (const [kind, flags] of tuning ? Object.entries(faults) : []) {
    if (flags.length > 0) console.log(`${program}, ${kind}: ${flags.join(" ")}`);
  }
}

function not(test: (flag: string) => boolean): (flag: string) => boolean {
  return (flag) => !test(flag);
}

/** Tab may list one spelling for several, so each first letter is tried too. */
async function offeredOptions(program: string): Promise<Set<string>> {
  const offered = new Set<string>();
  const { signal } = new AbortController();
  for (const letter of ["", ..."abcdefghijklmnopqrstuvwxyz"]) {
    const request = { shell: "bash", line: `${program} --${letter}`, ...place, signal } as const;
    const answer = await completeLine(request, catalogCompleter);
    for (const { value } of answer?.candidates ?? []) {
      if (/^--\w/.test(value)) offered.add(value.replace(/=.*/, ""));
    }
  }
  return offered;
}
