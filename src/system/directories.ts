import { homedir } from "node:os";
import { isAbsolute } from "node:path";
import type { Env } from "./context.ts";

const XDG = {
  config: ["XDG_CONFIG_HOME", ".config"],
  data: ["XDG_DATA_HOME", ".local/share"],
  state: ["XDG_STATE_HOME", ".local/state"],
  cache: ["XDG_CACHE_HOME", ".cache"],
} as const;

export function homeDirectory(env: Env): string {
  return env.HOME || homedir();
}

/** The XDG base directory of this kind. The standard says to ignore a relative one. */
export function xdgDirectory(kind: keyof typeof XDG, env: Env): string {
  const [variable, fallback] = XDG[kind];
  const chosen = env[variable];
  return chosen && isAbsolute(chosen) ? chosen : `${homeDirectory(env)}/${fallback}`;
}

export function expandHome(path: string, env: Env): string {
  return path === "~" || path.startsWith("~/") ? homeDirectory(env) + path.slice(1) : path;
}

/** paramtree's own folder in the XDG base directory of this kind. */
export function ownDirectory(kind: keyof typeof XDG, env: Env): string {
  return `${xdgDirectory(kind, env)}/paramtree`;
}
