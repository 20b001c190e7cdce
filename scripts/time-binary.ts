// How long the single binary takes to start, beside a Node that runs an empty script.
// The commands take turns, so that a change in the machine's load falls on all of them alike.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { HOST } from "./build/npm-node.ts";

const ROUNDS = 100;

const home = mkdtempSync(join(tmpdir(), "paramtree-bench-"));
writeFileSync(join(home, "empty.cjs"), "");
writeFileSync(join(home, "app.yaml"), "params: { a: { type: int } }");

const binary = resolve(`release/paramtree-${HOST}`);
const commands = [
  [process.execPath, "empty.cjs"],
  [binary, "--version"],
  [binary, "parse", "--", "-a", "1"],
  [binary, "parse", "--spec", "app.yaml", "--", "-a", "1"],
].map(([program = "", ...args]) => ({ program, args, times: [] as number[] }));

for (let round = 0; round < ROUNDS; round++) {
  for (const { program, args, times } of commands) {
    const start = performance.now();
    execFileSync(program, args, { cwd: home, env: { HOME: home } });
    times.push(performance.now() - start);
  }
}
rmSync(home, { recursive: true });

const medians = commands.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS / 2] ?? 0);
const [bare = 0] = medians;
medians.forEach((median, index) => {
  const name = commands[index]?.args.join(" ");
  console.log(`${median.toFixed(1)} ms  ${(median / bare).toFixed(2)}×  ${name}`);
});
