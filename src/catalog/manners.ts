// Which commands the shells hand to paramtree, and whether over a completion of their own.
import type { Commands } from "../daemon/program.ts";
import type { Env } from "../system/context.ts";
import { OWN_NAME } from "./own-spec.ts";
import { packedCommands } from "./pack.ts";
import { namesOn, shelfDirectory } from "./registry.ts";

let last: { key: string; commands: Commands } | undefined;

/** What the user added or prefers is always ours. The catalog only fills the shell's gaps. */
export function hookedCommands(env: Env): Commands {
  const registry = shelfDirectory("added", env);
  const preferred = namesOn("preferred", env).filter((name) => packedCommands().has(name));
  const claimed = [...new Set([OWN_NAME, ...namesOn("added", env), ...preferred])].sort();
  const key = [registry, ...claimed].join("\0");
  if (last?.key !== key) {
    const fallback = [...packedCommands().keys()].filter((name) => !claimed.includes(name));
    last = { key, commands: { claimed, fallback, registry } };
  }
  return last.commands;
}
