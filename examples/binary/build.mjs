// Makes ./pizza, which needs no Node: `npm install paramtree esbuild postject && node build.mjs`.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { inject } from "postject";

const output = "pizza";
const config = {
  main: "build/main.cjs",
  output: "build/blob",
  disableExperimentalSEAWarning: true,
};
const codesign = (...args) =>
  process.platform === "darwin" && execFileSync("codesign", [...args, output]);

mkdirSync("build", { recursive: true });
await build({
  entryPoints: ["pizza.ts"],
  outfile: config.main,
  bundle: true,
  platform: "node",
  minify: true,
});
writeFileSync("build/sea.json", JSON.stringify(config));
execFileSync(process.execPath, ["--experimental-sea-config", "build/sea.json"]);

copyFileSync(process.execPath, output);
chmodSync(output, 0o755);
codesign("--remove-signature");
await inject(output, "NODE_SEA_BLOB", readFileSync(config.output), {
  sentinelFuse: "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2",
  machoSegmentName: "NODE_SEA",
});
codesign("--sign", "-");
