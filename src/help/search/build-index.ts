import { oneLine } from "../../text/printable.ts";
import type { Command, Param } from "../../tree/model.ts";
import { choiceTexts } from "../../values/checks.ts";
import { withoutDefaultMarks } from "../page/defaults.ts";
import { commandLabel, paramLabel } from "../page/labels.ts";
import { visibleCommands, visibleParams } from "../page/visible.ts";
import { plainText } from "../rich-text.ts";
import { type Entry, encodeEntry } from "./entry.ts";

/** Words that are worth offering as the right spelling of a typo. */
const VOCABULARY_WORD = /\p{L}[\p{L}\p{N}]{2,23}/gu;

/** The index of these trees, as text to store or to open. Hidden things are left out. */
export function buildSearchIndex(roots: Iterable<Command>): string {
  const lines: string[] = [];
  for (const root of roots) {
    for (const entry of entriesOf(root, "")) lines.push(encodeEntry(entry));
  }
  const entries = lines.join("\n");
  const vocabulary = new Set(entries.toLowerCase().match(VOCABULARY_WORD));
  return `${[...vocabulary].join(" ")}\n${entries}`;
}

function* entriesOf(command: Command, parent: string): Generator<Entry> {
  const name = oneLine(command.name);
  yield {
    kind: "command",
    parent,
    name,
    label: oneLine(plainText(commandLabel(command))),
    description: oneLine(command.spec.description ?? ""),
    keywords: "",
  };
  const path = parent ? `${parent} ${name}` : name;
  for (const { param } of visibleParams(command, { ownOnly: true })) {
    if (!param.builtin) yield entryOf(param, path);
  }
  for (const child of visibleCommands(command, {})) yield* entriesOf(child, path);
}

function entryOf(param: Param, parent: string): Entry {
  return {
    kind: param.positional ? "argument" : "option",
    parent,
    name: oneLine(param.name),
    label: oneLine(plainText(paramLabel(param))),
    description: oneLine(withoutDefaultMarks(param.spec.description)),
    keywords: oneLine([...choiceTexts(param.spec), param.spec.env ?? ""].join(" ")),
  };
}
