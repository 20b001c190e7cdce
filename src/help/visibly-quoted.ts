import { printable } from "../text/printable.ts";
import { quoteForSh } from "../text/quote.ts";

const PLAIN_WORD = /^[\p{L}\p{M}\p{N}_@%+=:,./-]+$/u;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** A word as a person would type it, on one line. Control characters show as `$'\n'` does. */
export function visiblyQuoted(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  if (isVisible(word)) return quoteForSh(word);
  return `$'${word.replace(/['\\]/g, "\\$&").replace(/\p{C}/gu, escapeOf)}'`;
}

function isVisible(text: string): boolean {
  return printable(text) === text && !/[\n\t]/.test(text);
}

function escapeOf(character: string): string {
  if (isVisible(character)) return character;
  const hex = character.charCodeAt(0).toString(16);
  return NAMED_ESCAPES[character] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, "0")}`);
}
