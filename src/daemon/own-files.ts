// The files that a running program was made from. When one changes, its daemon is out of date.
import { fileURLToPath } from "node:url";
import type { Env } from "../system/context.ts";
import { Footprint } from "../system/footprint.ts";
import { installationOf } from "./installation.ts";
import type { Program } from "./program.ts";

/** Each costs a system call at every Tab. */
const MAX_WATCHED_MODULES = 100;

export async function watchOwnFiles(program: Program, env: Env): Promise<Footprint> {
  const footprint = new Footprint();
  const modules = program.hasCallbacks ? await authorsModules() : [];
  const { file } = installationOf(program.name, env);
  for (const path of [file, ...(program.files ?? []), ...modules]) footprint.addFile(path);
  return footprint;
}

/** Of the packages only ours counts, since the parts that it loads on demand go with an update. */
async function authorsModules(): Promise<string[]> {
  if (!process.features.inspector) return [];
  // Only the debugger knows which ES modules are loaded. This session opens no port.
  const session = new (await import("node:inspector")).Session();
  const urls: string[] = [];
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
  session.post("Debugger.enable");
  session.disconnect();
  const files = urls.filter((url) => url.startsWith("file:///")).map((url) => fileURLToPath(url));
  const own = files
    .filter((file) => !file.includes("/node_modules/"))
    .slice(0, MAX_WATCHED_MODULES);
  return [...own, ...files.filter((file) => file.endsWith("/paramtree/dist/index.js"))];
}
