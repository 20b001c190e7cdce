import { spawnSync } from "node:child_process";

/** Options for a test of a real tool: skipped where it is missing, except in CI. */
export function needs(program) {
  const found = spawnSync("sh", ["-c", 'command -v "$1"', "sh", program]).status === 0;
  return { skip: !found && !process.env.CI && `${program} is not installed` };
}
