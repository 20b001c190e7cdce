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
  const parts = typeof text === "string" ? [text] : text;
  return parts
    .flatMap((part): Term[] =>
      typeof part === "string"
        ? clean(part)
            .split(INLINE_CODE)
            .map((piece, index) => ({ text: piece, role: index % 2 ? "code" : role }))
        : [{ text: clean(part.text), role: part.role ?? role }],
    )
    .filter((part) => part.text !== "");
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
  return texts
    .filter((text) => text.length > 0)
    .flatMap((text, index) => (index === 0 ? [text] : [separator, text]))
    .flat();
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
  return printable(text).replaceAll("\t", "    ");
}
