// Makes one executable of dist/ and Node, with its checksum and licence notices beside it.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { NOTICES_FILE, notice } from "./build/notices.ts";
import { fetchNode, HOST, isTarget, NODE_PACKAGES } from "./build/npm-node.ts";
import { writeExecutable } from "./build/sea.ts";
import { writeAssets } from "./build/sea-assets.ts";

/** Where the official archives, Debian's packages and Fedora's keep it, from the install prefix. */
const NODE_LICENCES = ["LICENSE", "share/doc/nodejs/LICENSE", "share/licenses/nodejs/LICENSE"];

const { values: options } = parseArgs({
  options: { target: { type: "string" }, out: { type: "string", default: "release" } },
});

function baseNode(target: string | undefined): string {
  if (target === undefined) return process.execPath;
  // Only the Node version that prepared the code can read it.
  if (isTarget(target)) return fetchNode(target, process.versions.node);
  throw new Error(`unknown target ${target}; choose from ${Object.keys(NODE_PACKAGES).join(", ")}`);
}

function notices(node: string): string {
  const prefix = dirname(dirname(node));
  const licence = NODE_LICENCES.map((file) => join(prefix, file)).find(fs.existsSync);
  if (!licence) throw new Error(`found no licence for ${node}; build with --target ${HOST}`);
  return [
    `${fs.readFileSync("LICENSE", "utf8")}\n`,
    fs.readFileSync(join("dist", NOTICES_FILE), "utf8"),
    notice(`Node.js ${process.versions.node}`, fs.readFileSync(licence, "utf8")),
  ].join("");
}

/** A plain Node would fail this, and so would a binary that lacks its assets. */
function checkRuns(binary: string, home: string): void {
  const checks = [
    [["parse", "--", "--answer", "42"], '"answer"'],
    [["show", "curl"], "USAGE"],
  ] as const;
  for (const [args, expected] of checks) {
    const ran = spawnSync(binary, args, { cwd: home, env: { HOME: home }, encoding: "utf8" });
    if (ran.status !== 0 || !ran.stdout.includes(expected)) {
      throw new Error(`the output is not paramtree: ${args.join(" ")}: ${ran.error ?? ran.stderr}`);
    }
  }
}

function publish(draft: string, licences: string): string {
  const binary = join(options.out, basename(draft));
  const bytes = fs.readFileSync(draft);
  const checksum = createHash("sha256").update(bytes).digest("hex");
  fs.mkdirSync(options.out, { recursive: true });
  // A binary that is running can be unlinked, but not overwritten.
  fs.rmSync(binary, { force: true });
  fs.writeFileSync(binary, bytes, { mode: 0o755 });
  fs.writeFileSync(`${binary}.sha256`, `${checksum}  ${basename(binary)}\n`);
  fs.writeFileSync(`${binary}.LICENSES.txt`, licences);
  return binary;
}

fs.mkdirSync(".cache", { recursive: true });
const scratch: string = fs.mkdtempSync(resolve(".cache/binary-"));
try {
  const target = options.target ?? HOST;
  const node = baseNode(options.target);
  const licences = notices(node);
  const output = join(scratch, `paramtree-${target}`);
  const assets = await writeAssets("dist", join(scratch, "assets"));
  await writeExecutable({ target, node, assets, output }, scratch);

  const unsigned = target.startsWith("macos") && process.platform !== "darwin";
  if (target.startsWith("macos") && !unsigned) execFileSync("codesign", ["--sign", "-", output]);
  if (target === HOST) checkRuns(output, scratch);

  const binary = publish(output, licences);
  console.log(`${binary}: ${target === HOST ? "built and run" : "built, but not run"}`);
  if (unsigned) console.log(`Sign it on a Mac: codesign --sign - ${basename(binary)}`);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
