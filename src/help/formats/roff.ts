// Text as roff input that prints literally.
import { oneLine } from "../../text/printable.ts";
import type { RichText, Role, Term } from "../../tree/page.ts";
import { linesOf, termsOf, withoutBackquotes } from "../rich-text.ts";

const FONTS: Readonly<Partial<Record<Role, "B" | "I">>> = {
  prog: "B",
  command: "B",
  optname: "B",
  choice: "B",
  code: "B",
  opttype: "I",
  retypable: "I",
};

// Typesetters turn the bare forms into typographic ones, which a shell would not take.
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  '"': "\\(dq",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** mandoc objects to an input line over 80 bytes that has a space to break at. */
const INPUT_LINE = /\S.{0,74}(?= |$)|\S+/g;

/** Running text. Its line breaks and indentation are kept. */
export function filled(text: RichText): string[] {
  const input: string[] = [];
  let separator: string | undefined;
  for (const line of linesOf(termsOf(text)).map(escapedLine)) {
    if (line === "") separator &&= ".sp";
    else {
      const indented = line.replace(/^ +/, (indent) => "\\~".repeat(indent.length));
      if (separator) input.push(separator);
      input.push(...(indented.match(INPUT_LINE) ?? []).map(guarded));
      separator = ".br";
    }
  }
  return input;
}

export function unfilled(text: RichText): string[] {
  const terms = termsOf(typeof text === "string" ? [{ text }] : text);
  return [".nf", ...linesOf(terms).map(escapedLine).map(guarded), ".fi"];
}

/** The one input line that `.TP` takes as its tag. */
export function tag(text: RichText): string {
  const line = linesOf(termsOf(text)).map(escapedLine).join(" ").trim();
  return `\\&${line}`;
}

/** An argument of a macro. */
export function quoted(text: string): string {
  return `"${escaped(oneLine(text))}"`;
}

function escapedLine(line: readonly Term[]): string {
  return line
    .map(({ text, role }) => {
      const font = role && FONTS[role];
      return font ? `\\f${font}${escaped(withoutBackquotes(text))}\\fR` : escaped(text);
    })
    .join("")
    .trimEnd();
}

function escaped(text: string): string {
  return text.replace(/[-\\"'`^~]|\P{ASCII}/gu, (character) => {
    const point = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return ESCAPES[character] ?? `\\[u${point}]`;
  });
}

/** A line that starts with a dot would be a request. */
function guarded(line: string): string {
  return line.startsWith(".") ? `\\&${line}` : line.trimEnd();
}
