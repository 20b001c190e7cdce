// Has pkg put the code into a copy of Node. Its command always downloads that copy; this does not.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join, resolve } from "node:path";
import { HOST } from "./npm-node.ts";

const BLOWN_FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:1";

interface Executable {
  /** `linux-x64` and its like. */
  readonly target: string;
  readonly node: string;
  readonly assets: Readonly<Record<string, string>>;
  readonly output: string;
}

/** `scratch` must lie inside the project, since pkg runs `npx postject` from there. */
export async function writeExecutable(executable: Executable, scratch: string): Promise<void> {
  const { target, node, assets, output } = executable;
  const [platform, arch] = target.split("-");

  // pkg strips a macOS signature with codesign, which only a Mac has. postject strips it too.
  writeFileSync(join(scratch, "codesign"), "#!/bin/sh\n", { mode: 0o755 });
  Object.assign(process.env, {
    PATH: [dirname(process.execPath), process.env.PATH, scratch].join(delimiter),
    TMPDIR: scratch,
    SEA_ASSETS: dirname(assets["paramtree.js"] ?? ""),
    npm_config_offline: "true",
  });
  const sea = createRequire(import.meta.url)("@yao-pkg/pkg/lib-es5/sea.js").default;
  await sea(resolve("scripts/build/sea-main.cjs"), {
    nodePath: node,
    signature: false,
    // A snapshot runs only on the platform that made it.
    seaConfig: { assets, useSnapshot: target === HOST },
    targets: [{ nodeRange: `node${process.versions.node}`, platform, arch, output }],
  });

  // When injection fails, pkg says nothing and leaves a plain copy of Node.
  if (!readFileSync(output).includes(BLOWN_FUSE)) throw new Error(`pkg put nothing into ${node}`);
}
