// Which spec wins for a name: the user's, then paramtree's own, then the catalog's.
import { basename } from "node:path";
import type { Place } from "../system/context.ts";
import { Footprint } from "../system/footprint.ts";
import { rootOf } from "../tree/compile.ts";
import type { Command } from "../tree/model.ts";
import type { CommandSpec } from "../tree/spec.ts";
import { isTable } from "../values/data.ts";
import { extend } from "./overlay.ts";
import { OWN_NAME, ownSpec } from "./own-spec.ts";
import { packedCommands } from "./pack.ts";
import { addedFile } from "./registry.ts";
import { cachedTree } from "./tree-cache.ts";

export type Origin = "added" | "own" | "catalog";

interface Found {
  readonly origin: Origin;
  root(): Promise<Command>;
}

/** Only the name counts, never the directory: `./app` and `/usr/bin/app` are `app`. */
export function lookUp(program: string, { env }: Place): Found | undefined {
  const name = basename(program);
  const file = addedFile(name, env);
  if (file !== undefined) {
    return { origin: "added", root: () => cachedTree(file, (seen) => readTree(file, seen)) };
  }
  const own = name === OWN_NAME ? ownSpec() : undefined;
  if (own) return { origin: "own", root: async () => rootOf(own) };

  const packed = packedCommands().get(name);
  if (!packed) return undefined;
  const unpack = async (footprint: Footprint): Promise<Command> => {
    const text = packed.read();
    footprint.bytes += text.length;
    return rootOf(JSON.parse(text));
  };
  return { origin: "catalog", root: () => cachedTree(name, unpack) };
}

export async function findCommand(name: string, place: Place): Promise<Command | undefined> {
  return lookUp(name, place)?.root();
}

/** The tree in a spec file, laid over the catalog entry that it `extends`. */
export async function readTree(file: string, footprint = new Footprint()): Promise<Command> {
  const { readSpecData } = await import("../config/spec-file.ts");
  const spec = await readSpecData(file, (part) => footprint.addFile(part));
  const whole = extend(spec, file, (name): CommandSpec | undefined => {
    const text = packedCommands().get(name)?.read();
    footprint.bytes += text?.length ?? 0;
    return text && JSON.parse(text);
  });
  return rootOf(withoutCompletionOption(whole), file);
}

/** The program that such a spec describes is completed by paramtree, and has no hook to install. */
function withoutCompletionOption(spec: CommandSpec): CommandSpec {
  const { builtins = true } = spec;
  if (builtins !== true && !isTable(builtins)) return spec;
  return { ...spec, builtins: { ...(builtins !== true && builtins), completion: false } };
}
