// A request as a shell writes it: fields that end in NUL, and last its own id, which marks it whole.
//   2, shell, stamp, directory, columns, rows, `tab` or `explain`, the line as far as the cursor,
//   the rest of it, the shell's details…, variables, id
// Version 1, which open shells may still speak, has no rows, purpose or rest.
import type { ShellTab } from "../complete/replies/reply.ts";
import { SUPPORT } from "../complete/shells/table.ts";
import type { Env } from "../system/context.ts";
import { isShell, type Shell } from "../system/shell.ts";

export const MAX_REQUEST_BYTES: number = 8 * 2 ** 20;

export interface TabRequest extends Omit<ShellTab, "signal"> {
  readonly kind: "tab" | "explain";
  readonly stamp: string;
}

export type Request =
  | TabRequest
  | { readonly kind: "status" }
  /** A shell whose hook speaks another version is told to read the hook again. */
  | { readonly kind: "other-version"; readonly shell: Shell }
  | { readonly kind: "refused"; readonly reason: string };

/** Undefined while the shell is still writing. */
export function decodeRequest(text: string, id: string): Request | undefined {
  const fields = text.split("\0");
  if (fields.pop() !== id) return undefined;
  const [version, shell, stamp = "", cwd = "", columns, ...more] = fields;
  if (shell === "status") return { kind: "status" };
  if (!isShell(shell)) return { kind: "refused", reason: "a request names no known shell" };
  if (version !== "1" && version !== "2") return { kind: "other-version", shell };

  const [rows, purpose, line, rest = "", ...details] =
    version === "1" ? ["", "tab", ...more.slice(0, 1), "", ...more.slice(1)] : more;
  const listing = details.pop();
  if (line === undefined || listing === undefined || !cwd.startsWith("/")) {
    return { kind: "refused", reason: "a request is malformed" };
  }
  return {
    kind: purpose === "explain" ? purpose : "tab",
    version: version === "1" ? 1 : 2,
    shell,
    stamp,
    cwd,
    env: environmentIn(listing, shell),
    line: SUPPORT[shell].lineIn?.(line) ?? line,
    rest,
    details,
    columns: sizeOf(columns) ?? 80,
    rows: sizeOf(rows) ?? 24,
  };
}

export function encodeRequest(fields: readonly string[], id: string): string {
  return ["1", ...fields, id].join("\0");
}

function sizeOf(cells = ""): number | undefined {
  return /^[1-9]\d{0,3}$/.test(cells) ? Number(cells) : undefined;
}

/** A shell's variables seldom change between two Tabs. */
let last: { listing: string; shell: Shell; env: Env } | undefined;

/** Each statement ends in a word NAME=VALUE, quoted in the shell's own way. */
function environmentIn(listing: string, shell: Shell): Env {
  if (last?.listing === listing && last.shell === shell) return last.env;
  const { split, variablesIn } = SUPPORT[shell];
  const env =
    variablesIn?.(listing) ?? Object.fromEntries(split(`${listing}\n`).earlier.flatMap(variableIn));
  last = { listing, shell, env };
  return env;
}

function variableIn(words: readonly string[]): [string, string][] {
  const isArray = /^-\w*[aA]/.test(words[1] ?? "");
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(words.at(-1) ?? "") ?? [];
  return name && !isArray ? [[name, value]] : [];
}
