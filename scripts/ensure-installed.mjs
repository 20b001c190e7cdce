// Installs the build tools in a fresh clone. Plain JavaScript: nothing is installed yet.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

if (!existsSync(new URL("../node_modules/.bin/tsx", import.meta.url))) {
  // `npm install --global` of a git URL hands its settings down to this script.
  const here = ["--global=false", "--location=project", `--prefix=${root}`];
  const args = ["ci", ...here, "--include=dev", "--no-audit", "--no-fund"];
  // Progress goes to stderr, so that stdout is only what the user asked for.
  process.exit(spawnSync("npm", args, { cwd: root, stdio: ["ignore", 2, 2] }).status ?? 1);
}
