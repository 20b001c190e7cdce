// Runs the tests on other versions of Node: `npm run test:node -- 22 24 [test/AREA…]`.
import { spawnSync } from "node:child_process";
import { delimiter, dirname } from "node:path";
import { fetchNode, HOST, isTarget } from "./build/npm-node.ts";

const args: string[] = process.argv.slice(2);
const isVersion = (arg: string): boolean => /^\d[\d.]*$/.test(arg);
const versions: string[] = args.some(isVersion) ? args.filter(isVersion) : ["22", "24"];
const paths: string[] = args.filter((arg) => !isVersion(arg));

if (!isTarget(HOST)) throw new Error(`npm has no Node for ${HOST}`);

for (const version of versions) {
  const node = fetchNode(HOST, version);
  const env = { ...process.env, PATH: [dirname(node), process.env.PATH].join(delimiter) };
  spawnSync(node, ["--print", "'Testing on Node ' + process.version"], { stdio: "inherit" });
  const { status } = spawnSync(node, ["--import=tsx", "scripts/test.ts", ...paths], {
    env,
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
