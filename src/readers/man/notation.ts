// Rewrites what a page says by font in the notation of `--help`, which the shared readers know.
import { ITALIC, runsOf } from "./roff/fonts.ts";

/** One name, which may be of several words. */
const NAME =
  /(?<![\w<-])[a-zA-Z](?:[\w-]|\.(?=\w)|\/(?=[a-zA-Z])|(?<=[a-z]) (?=[a-zA-Z]))*(?![\w>])/g;

/** `-o file`, with `file` in italics, becomes `-o <file>`. */
export function notation(marked: string, keepsGaps = false): string {
  let text = "";
  for (const { font, text: run } of runsOf(marked)) {
    // AsciiDoc sets whole options in italics.
    const named = font === ITALIC && !/^[\s[]*--?\w/.test(run) && !isOpen(text);
    text += named ? run.replace(NAME, (name, at) => bracketed(name, run.slice(0, at))) : run;
  }
  return text
    .replace(/[‐‑−–]/g, "-")
    .replaceAll("…", "...")
    .replace(/\s+/g, (gap) => (keepsGaps && gap !== " " ? "  " : " "))
    .replace(/(?<=\w)\[=\] ?(?=\S)/g, "=")
    .replace(/\. \. \.|\[ ?\.{3} ?\]|(?<= )\.\.(?=\]|$)/g, "...")
    .replace(/(?<=--[\w-]{1,60}) (?:= ?(?=\S)|(?=\[=))/g, (gap) => gap.trim())
    .replace(/(?<==\S{1,200}|> \| <\w{1,20}>) \| (?=<)/g, "|")
    .replace(/([[{]) | (?=[\]}]|,(?: |$))/g, "$1")
    .trim();
}

function bracketed(name: string, before: string): string {
  return isOpen(before) ? name : `<${name}>`;
}

function isOpen(text: string): boolean {
  return text.lastIndexOf("<") > text.lastIndexOf(">");
}
