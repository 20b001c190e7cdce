// Which commands the shells hand to paramtree, and whether over a completion of their own.
import type { Commands } from "../daemon/program.ts";
import type { Env } from "../system/context.ts";
import { Footprint } from "../system/footprint.ts";
import { OWN_NAME } from "./own-spec.ts";
import { packedCommands } from "./pack.ts";
import { namesOn, shelfDirectory } from "./registry.ts";

interface Known {
  readonly registry: string;
  readonly shelves: Footprint;
  readonly commands: Commands;
}

let known: Known | undefined;

/** What the user added or prefers is always ours. The catalog only fills the shell's gaps. */
export function hookedCommands(env: Env): Commands {
  const registry = shelfDirectory("added", env);
  if (known?.registry === registry && known.shelves.isCurrent()) return known.commands;

  const shelves = new Footprint();
  shelves.addFile(registry);
  shelves.addFile(shelfDirectory("preferred", env));
  const preferred = namesOn("preferred", env).filter((name) => packedCommands().has(name));
  const claimed = [...new Set([OWN_NAME, ...namesOn("added", env), ...preferred])].sort();
  const fallback = [...packedCommands().keys()].filter((name) => !claimed.includes(name));
  known = { registry, shelves, commands: { claimed, fallback, registry } };
  return known.commands;
}
