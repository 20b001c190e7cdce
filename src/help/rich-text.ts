import { printable } from "../text/printable.ts";
import type { RichText, Role, Term } from "../tree/page.ts";

const INLINE_CODE = /(`[^`\n]+`)/;

export function term(role: Role, text: string): Term {
  return { text, role };
}

/**
 * The terms to print, free of tabs and control characters. Every renderer reads text through here.
 * Bare strings take `role`, but for their `backquoted` parts, which are code.
 */
export function termsOf(text: RichText, role?: Role): Term[] {
  // Loops, here and in `joined`: `flatMap` is several times slower, and a page has many rows.
  const terms: Term[] = [];
  for (const part of typeof text === "string" ? [text] : text) {
    const isBare = typeof part === "string";
    const pieces = isBare ? clean(part).split(INLINE_CODE) : [clean(part.text)];
    const own = isBare ? role : (part.role ?? role);
    pieces.forEach((piece, index) => {
      if (piece) terms.push({ text: piece, role: index % 2 ? "code" : own });
    });
  }
  return terms;
}

export function plainText(text: RichText): string {
  return termsOf(text)
    .map((part) => part.text)
    .join("");
}

/** A title in capitals. A term within it, such as a flag, keeps its spelling. */
export function capitalized(title: RichText): string {
  return termsOf(title)
    .map(({ text, role }) => (role ? text : text.toUpperCase()))
    .join("");
}

/** The texts that are not empty, with `separator` between them. */
export function joined(texts: readonly RichText[], separator: string): (string | Term)[] {
  const parts: (string | Term)[] = [];
  for (const text of texts) {
    if (text.length > 0 && parts.length > 0) parts.push(separator);
    if (text.length > 0) parts.push(...(typeof text === "string" ? [text] : text));
  }
  return parts;
}

/** `a, b or c`. */
export function listed(items: readonly Term[], conjunction: "and" | "or"): (string | Term)[] {
  const texts = items.map((item) => [item]);
  return joined([joined(texts.slice(0, -1), ", "), items.slice(-1)], ` ${conjunction} `);
}

/** The terms of each line. */
export function linesOf(terms: readonly Term[]): Term[][] {
  const lines: Term[][] = [[]];
  for (const { text, role } of terms) {
    text.split("\n").forEach((piece, index) => {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)?.push({ text: piece, role });
    });
  }
  return lines;
}

export function withoutBackquotes(code: string): string {
  return code.replace(/^`([^`]+)`$/, "$1");
}

function clean(text: string): string {
  return /^[ -~]*$/.test(text) ? text : printable(text).replaceAll("\t", "    ");
}
