import type { Row, Term } from "../../tree/page.ts";
import { term } from "../rich-text.ts";
import type { Hit } from "./search.ts";
import { WORD } from "./words.ts";

const LONGEST_EXCERPT = 160;
const AROUND_WORDS = new RegExp(`(${WORD.source})`, "u");

/** What to type, beside its description with the words that matched marked. */
export function hitRow(hit: Hit, words: ReadonlySet<string>): Row {
  const text = excerptOf(hit.description)
    .split(AROUND_WORDS)
    .map((piece) => (words.has(piece.toLowerCase()) ? term("match", piece) : { text: piece }));
  return { label: hitLabel(hit), text };
}

export function hitLabel({ kind, command, label }: Hit): Term[] {
  if (kind === "command") return [term("command", command)];
  const valueAt = label.search(/[ =]?[<[]|\.\.\.|$/);
  return [
    { text: `${command} ` },
    term("optname", label.slice(0, valueAt)),
    term("opttype", label.slice(valueAt)),
  ];
}

function excerptOf(description: string): string {
  if (description.length <= LONGEST_EXCERPT) return description;
  return `${description.slice(0, LONGEST_EXCERPT).replace(/ \S*$|[\ud800-\udbff]$/, "")}...`;
}
