import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { SHELLS, type Shell } from "../complete/shell.ts";
import type { Env } from "../system/context.ts";
import { programFolders } from "../system/paths.ts";

/** The user's own shell if it is of this kind, else the first on PATH. */
export function findShell(shell: Shell, env: Env): string | undefined {
  const own = env.SHELL && basename(env.SHELL) === shell ? [env.SHELL] : [];
  return [...own, ...programFolders(env).map((folder) => join(folder, shell))].find(existsSync);
}

export function presentShells(env: Env): Shell[] {
  return SHELLS.filter((shell) => findShell(shell, env));
}
