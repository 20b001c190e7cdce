// What went wrong, for `paramtree doctor` and the curious. Nothing that was typed is kept.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Env } from "../system/context.ts";
import { ownDirectory } from "../system/directories.ts";
import { oneLine } from "../text/printable.ts";
import { asWord } from "./installation.ts";

/** With the one older file, a log takes at most twice this. */
export const MAX_LOG_BYTES: number = 64 * 1024;

const MAX_ENTRY_LENGTH = 500;
/** Shorter text is more likely a part of the message than a secret. */
const MIN_SECRET_LENGTH = 3;

export function logPath(name: string, env: Env): string {
  return join(ownDirectory("state", env), `${asWord(name)}.log`);
}

export function log(name: string, env: Env, message: string): void {
  const path = logPath(name, env);
  const entry = `${new Date().toISOString()} ${oneLine(message).slice(0, MAX_ENTRY_LENGTH)}\n`;
  try {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const size = fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    if (size + Buffer.byteLength(entry) > MAX_LOG_BYTES) fs.renameSync(path, `${path}.old`);
    fs.appendFileSync(path, entry, { mode: 0o600 });
  } catch {
    // A full disk must not take Tab away.
  }
}

/** A provider may repeat its arguments or a variable when it complains. */
export function withoutSecrets(message: string, words: readonly string[], env: Env): string {
  const secrets = [...words.flatMap((word) => [word, ...word.split(/[=,]/)]), ...Object.values(env)]
    .map((secret) => oneLine(secret ?? ""))
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH)
    .sort((a, b) => b.length - a.length);
  const hidden = secrets.reduce((text, secret) => text.replaceAll(secret, "…"), message);
  // A message that was cut short may end in the start of one.
  for (let at = 0; at <= hidden.length - MIN_SECRET_LENGTH; at++) {
    const tail = hidden.slice(at);
    if (secrets.some((secret) => secret.startsWith(tail))) return `${hidden.slice(0, at)}…`;
  }
  return hidden;
}
