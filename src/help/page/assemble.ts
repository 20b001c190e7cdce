// A command becomes a page: data that the terminal, Markdown and man renderers all draw.
import { fullName, visibleCommands } from "../../tree/lookup.ts";
import type { Command } from "../../tree/model.ts";
import type { Page, Section } from "../../tree/page.ts";
import { splitSummary } from "../prose.ts";
import { term } from "../rich-text.ts";
import { deprecationNote } from "./param-row.ts";
import { tablesOf } from "./tables.ts";
import { examplesOf, usagesOf } from "./usage.ts";
import type { View } from "./visible.ts";

export function assemblePage(command: Command, view: View = {}): Page {
  const { spec } = command;
  const { summary, details } = splitSummary(spec.description);
  const warnings = deprecationNote(spec.deprecated).map((note) => [note]);
  const sections: Section[] = [
    { id: "description", text: details, notes: warnings },
    { id: "usage", title: "Usage", samples: usagesOf(command, view) },
    ...tablesOf(command, view),
    { id: "examples", title: "Examples", samples: examplesOf(command) },
    ...(spec.sections ?? []).map(({ title, text }) => ({ id: `section:${title}`, title, text })),
    { id: "epilog", text: spec.epilog },
    ...moreHelp(command, view),
  ];
  const page = { name: fullName(command), summary, sections: sections.filter(hasContent) };
  return spec.editHelp?.(page) ?? page;
}

/** The flag that asks for help, if the command has one of ours. */
export function helpFlagOf(command: Command): string | undefined {
  return command.builtins.find((param) => param.builtin === "help")?.flags.at(-1);
}

function moreHelp(command: Command, view: View): Section[] {
  const [child] = visibleCommands(command, view);
  const flag = child && helpFlagOf(child);
  if (!flag) return [];
  const call = term("code", `\`${fullName(command)} COMMAND ${flag}\``);
  return [{ id: "more", notes: [["Run ", call, " for more on a command."]] }];
}

function hasContent({ text, samples = [], rows = [], notes = [] }: Section): boolean {
  return Boolean(text?.trim()) || samples.length + rows.length + notes.length > 0;
}
