// A warm Tab on real commands: a default install against the shell with the tools' own scripts.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { session, succeeds } from "../../test/support/daemon.ts";
import { figure, geometricMean, median, ratio, type Table } from "../figures.ts";
import { type Terminal, timeTab } from "../keys.ts";
import { type Desk, openDesk } from "./desk.ts";
import { LEFT_TO_THE_SHELL, LINES, type Line } from "./lines.ts";

const WARM_UPS = 2;
const UNTYPED_LETTERS = 2;

/** Where each shell starts, what it loads, and the tools whose manuals say to add a script. */
const SET_UPS = {
  bash: {
    rc: ".bashrc",
    base: ". /usr/share/bash-completion/bash_completion",
    tools: ["docker", "gh", "helm", "kubectl", "npm"],
  },
  zsh: {
    rc: ".zshrc",
    base: "autoload -Uz compinit; compinit -u",
    tools: ["docker", "gh", "helm", "kubectl", "npm"],
  },
  fish: { rc: ".config/fish/config.fish", base: "", tools: ["docker", "gh", "helm", "kubectl"] },
} as const;
type Shell = keyof typeof SET_UPS;

interface Timing {
  readonly line: string;
  /** Medians; NaN unless every Tab gave the word. */
  readonly theirs: number;
  readonly ours: number;
}

type Timings = Readonly<Record<"answered" | "left" | "ceded", readonly Timing[]>>;

const isInstalled = (name: string): boolean =>
  spawnSync("/bin/sh", ["-c", 'command -v "$1"', "sh", name]).status === 0;

export async function everyday(shells = Object.keys(SET_UPS) as Shell[]): Promise<Table[]> {
  const desk = await openDesk();
  const tables: Table[] = [];
  const means: Record<string, string>[] = [];
  try {
    for (const shell of shells.filter(isInstalled)) {
      const { answered, left, ceded } = await measure(shell, desk);
      const version = /\d[\d.]+/.exec(String(spawnSync(shell, ["--version"]).stdout))?.[0];
      const rows = [...answered, ...left, ...ceded].map(rowOf);
      tables.push({ title: `A warm Tab in ${shell} ${version}, median ms`, rows });
      const compared = answered.filter(({ theirs, ours }) => theirs > 0 && ours > 0);
      means.push({
        shell: `${shell} ${version}`,
        "lines that both finish": `${compared.length} of ${LINES.length}`,
        "paramtree is faster": `${figure(geometricMean(compared.map((it) => it.theirs / it.ours)))}×`,
        "a Tab left to the shell costs": costOf(left),
        "after `prefer --shell`": costOf(ceded),
      });
    }
  } finally {
    desk.close();
  }
  return [...tables, { title: "Geometric means", rows: means }];
}

function costOf(timings: readonly Timing[]): string {
  return `${figure(geometricMean(timings.map(({ ours, theirs }) => ours / theirs)))}×`;
}

function rowOf({ line, theirs, ours }: Timing): Table["rows"][number] {
  const shown = (ms: number): string => (Number.isNaN(ms) ? "not finished" : figure(ms));
  return {
    line,
    "the shell and the tools' scripts": shown(theirs),
    paramtree: shown(ours),
    faster: theirs > 0 && ours > 0 ? ratio(theirs, ours) : "",
  };
}

async function measure(shell: Shell, desk: Desk): Promise<Timings> {
  const { rc, base, tools } = SET_UPS[shell];
  const all = session();
  try {
    const [alone, hooked] = [all.box(desk.files), all.box({ ...desk.files, [rc]: `${base}\n` })];
    const scripts = tools.filter(isInstalled).map((tool) => {
      const words = ["completion", ...({ npm: [], gh: ["-s", shell] }[tool as string] ?? [shell])];
      const script = succeeds(alone.exec(tool, words, { env: desk.env }));
      return `source ${alone.write(`scripts/${tool}`, script)}`;
    });
    alone.write(rc, [base, ...scripts, ""].join("\n"));
    succeeds(hooked.paramtree(["install", shell]));

    const options = { cwd: desk.folder, env: { ...desk.env, PARAMTREE_TIMEOUT: "" } };
    const pair = [await all.open(shell, alone, options), await all.open(shell, hooked, options)];
    const timeAll = async (lines: readonly Line[]): Promise<Timing[]> => {
      const timings: Timing[] = [];
      for (const line of lines) timings.push(await timeLine(line, pair, desk));
      return timings;
    };
    const answered = await timeAll(
      LINES.filter(({ start }) => isInstalled(start.split(" ")[0] ?? "")),
    );
    const left = await timeAll(LEFT_TO_THE_SHELL);
    succeeds(hooked.paramtree(["prefer", "--shell", "git"]));
    return { answered, left, ceded: await timeAll(LINES.slice(0, 1)) };
  } finally {
    await all.end();
  }
}

/** The two shells take turns, so that a drift in the machine's speed falls on both alike. */
async function timeLine(line: Line, pair: readonly Terminal[], desk: Desk): Promise<Timing> {
  const { start, words, folder = "shop" } = line;
  for (const terminal of pair) await terminal.run(`cd ${join(desk.folder, folder)}`);
  const times = pair.map((): number[] => []);
  for (const [round, word] of words.entries()) {
    for (const [side, terminal] of pair.entries()) {
      if (times[side]?.includes(Number.NaN)) continue;
      const typed = start + word.slice(0, -UNTYPED_LETTERS);
      const ms = await timeTab(terminal, typed, word.slice(-UNTYPED_LETTERS));
      if (round >= WARM_UPS) times[side]?.push(ms);
    }
  }
  const [theirs = 0, ours = 0] = times.map((ms) =>
    ms.includes(Number.NaN) ? Number.NaN : median(ms),
  );
  const where = folder === "monorepo" ? ", among 50,000 refs" : "";
  return { line: `\`${start}${words[0]?.slice(0, -UNTYPED_LETTERS)}\`${where}`, theirs, ours };
}
