// Installs the build tools in a fresh clone. Plain JavaScript: nothing is installed yet.
// With --pty it also compiles node-pty, which only tests, benchmarks and pictures need.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function npm(args, env = process.env) {
  // `npm install --global` of a git URL hands its settings down to this script.
  const here = ["--global=false", "--location=project", `--prefix=${root}`];
  // Progress goes to stderr, so that stdout is only what the user asked for.
  const { status } = spawnSync("npm", [...args, ...here], {
    cwd: root,
    env,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(join(root, "node_modules/.bin/tsx"))) {
  npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

const ptyLoads = () =>
  spawnSync(process.execPath, ["-e", 'require("node-pty")'], { cwd: root }).status === 0;

if (process.argv.includes("--pty") && !ptyLoads()) {
  // Most installations of Node hold its headers, which node-gyp would otherwise download.
  const prefix = dirname(dirname(process.execPath));
  const hasHeaders = existsSync(join(prefix, "include/node/node.h"));
  npm(["rebuild", "node-pty"], {
    ...(hasHeaders && { npm_config_nodedir: prefix }),
    ...process.env,
  });
}
