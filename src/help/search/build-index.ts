import { oneLine } from "../../text/printable.ts";
import { pathTo, visibleCommands } from "../../tree/lookup.ts";
import type { Command, Param } from "../../tree/model.ts";
import { choiceTexts } from "../../values/checks.ts";
import { withoutDefaultMarks } from "../page/defaults.ts";
import { commandLabel, paramLabel } from "../page/labels.ts";
import { visibleParams } from "../page/visible.ts";
import { plainText } from "../rich-text.ts";
import { subtreeOf } from "../walk.ts";
import { type Entry, encodeEntry } from "./entry.ts";
import { openSearchIndex, type SearchIndex } from "./search-index.ts";

/** Words that are worth offering as the right spelling of a typo. */
const VOCABULARY_WORD = /\p{L}[\p{L}\p{N}]{2,23}/gu;

/** The index of these trees, as text to store or to open. Hidden things are left out. */
export function buildSearchIndex(roots: Iterable<Command>): string {
  return textOf([...roots].flatMap(withDescendants).flatMap((command) => entriesOf(command)));
}

/** The index of one tree, with the subtrees that it loads. `name` stands for the root's own. */
export async function indexTree(root: Command, name?: string): Promise<SearchIndex> {
  return openSearchIndex(await indexText(root, name));
}

export async function indexText(root: Command, name?: string): Promise<string> {
  const commands = await subtreeOf(root, {});
  return textOf(commands.flatMap((command) => entriesOf(command, name)));
}

function textOf(entries: readonly Entry[]): string {
  const lines = entries.map(encodeEntry).join("\n");
  const vocabulary = new Set(lines.toLowerCase().match(VOCABULARY_WORD));
  return `${[...vocabulary].join(" ")}\n${lines}`;
}

function withDescendants(command: Command): Command[] {
  return [command, ...visibleCommands(command).flatMap(withDescendants)];
}

function entriesOf(command: Command, rootName?: string): Entry[] {
  const names = pathTo(command).map(({ name, parent }) => oneLine((!parent && rootName) || name));
  const own: Entry = {
    kind: "command",
    parent: names.slice(0, -1).join(" "),
    name: names.at(-1) ?? "",
    label: oneLine(plainText(commandLabel(command))),
    description: oneLine(command.spec.description ?? ""),
    keywords: "",
  };
  const params = visibleParams(command, { ownOnly: true }).filter(({ param }) => !param.builtin);
  return [own, ...params.map(({ param }) => entryOf(param, names.join(" ")))];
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
