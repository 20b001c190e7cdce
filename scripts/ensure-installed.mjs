// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript: nothing is installed yet.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);

if (!existsSync(new URL("node_modules/.bin/tsx", root))) {
  const args = ["ci", "--include=dev", "--no-audit", "--no-fund"];
  process.exit(spawnSync("npm", args, { cwd: root, stdio: "inherit" }).status ?? 1);
}
