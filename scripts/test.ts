// Runs every test file, or those under the given paths. Node 20's `--test` expands no globs.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

function testFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.test\.tsx?$/.test(file))
    .map((file) => join(path, file))
    .sort();
}

const paths: string[] = process.argv.length > 2 ? process.argv.slice(2) : ["test"];
const flags: string[] = ["--import=tsx", "--test", "--test-reporter=spec", "--test-concurrency=2"];
const { status } = spawnSync(process.execPath, [...flags, ...paths.flatMap(testFiles)], {
  stdio: "inherit",
});
process.exit(status ?? 1);
