// What each word of a command line means, by the scanner's reading of it.
import type { OptionEvent, PositionalEvent, ScanEvent, Span } from "../../parse/events.ts";
import { scanAsync } from "../../parse/prepare.ts";
import { holdsCommandLine } from "../../tree/lookup.ts";
import type { Command, Param } from "../../tree/model.ts";
import { labelOf } from "../../tree/param-words.ts";
import { described } from "../../values/checks.ts";
import type { Choice } from "../../values/value-type.ts";
import { withoutDefaultMarks } from "../page/defaults.ts";
import { splitSummary } from "../prose.ts";
import { mistakesIn } from "./mistakes.ts";

/** One part of a line: a command, an option with its values, an argument, or a mark such as `--`. */
export interface Meaning {
  readonly kind: "command" | "option" | "argument" | "mark" | "unknown";
  /** As typed. A letter of a cluster gets a dash of its own. */
  readonly text: string;
  /** What help calls it: `--extract` for `-x`. */
  readonly name?: string | undefined;
  readonly description: string;
  readonly values?: readonly { readonly text: string; readonly description?: string | undefined }[];
  readonly problem?: string | undefined;
}

/** The tree of a program that another one runs, as `sudo` does. */
export type FindProgram = (name: string) => Promise<Command | undefined>;

const ASSIGNMENT = /^([A-Za-z_]\w*)=/;

const MARKS = {
  "end-of-options": "Ends the options: what follows is data, even with a dash.",
  "end-of-list": "Ends the list before it.",
  help: "Asks for help.",
  file: "Reads more arguments from this file.",
};

/** `words` start with the program, or with assignments before it. */
export async function explainLine(words: readonly string[], find: FindProgram): Promise<Meaning[]> {
  const [first, ...rest] = words;
  if (first === undefined) return [];
  const variable = ASSIGNMENT.exec(first)?.[1];
  if (variable) {
    const description = `Sets ${variable} for this command.`;
    return [{ kind: "mark", text: first, description }, ...(await explainLine(rest, find))];
  }

  const root = await find(first);
  if (!root) {
    const values = rest.map((text) => ({ text }));
    return [{ kind: "unknown", text: first, description: "There is no spec for it.", values }];
  }

  const line = await scanAsync(root, rest);
  const mistakes = await mistakesIn(line);
  const inner = line.events.filter(isInnerLine);
  const outer = line.events.filter((event) => !isInnerLine(event));
  const meanings = outer.flatMap((event): Meaning[] => {
    const problem = mistakes.get(event);
    if (event.kind === "problem" && !problem) return [];
    return [{ ...meaningOf(event, line.words), problem }];
  });
  const innerWords = inner.map(({ text }) => text);
  return [
    commandMeaning(first, line.path[0]),
    ...meanings,
    ...(await explainLine(innerWords, find)),
  ];
}

function isInnerLine(event: ScanEvent): boolean {
  return event.kind === "positional" && event.param !== undefined && holdsCommandLine(event.param);
}

function meaningOf(event: ScanEvent, words: readonly string[]): Meaning {
  const { text } = event;
  switch (event.kind) {
    case "command":
      return commandMeaning(text, event.command);
    case "option":
      return optionMeaning(event, words);
    case "positional":
      return argumentMeaning(event);
    case "problem":
      return { kind: "unknown", text: spellingOf(event, words), description: "" };
    default:
      return { kind: "mark", text, description: MARKS[event.kind] };
  }
}

function commandMeaning(text: string, { name, spec }: Command): Meaning {
  return { kind: "command", text, name, description: splitSummary(spec.description).summary };
}

function optionMeaning(event: OptionEvent, words: readonly string[]): Meaning {
  const { param, negated, reset, retyped, type } = event;
  const sentences = [
    negated && "Turned off.",
    reset && "Emptied first.",
    retyped && `Read as ${type.name}.`,
    descriptionOf(param.undeclared?.dict ?? param),
  ];
  return {
    kind: "option",
    text: spellingOf(event, words),
    name: labelOf(param),
    description: sentences.filter(Boolean).join(" "),
    values: event.values.map(({ text }) => ({ text, description: choiceMeaning(param, text) })),
  };
}

function argumentMeaning({ text, param }: PositionalEvent): Meaning {
  if (!param) return { kind: "unknown", text, description: "" };
  const description = choiceMeaning(param, text) ?? descriptionOf(param);
  return { kind: "argument", text, name: labelOf(param), description };
}

function spellingOf({ word, start, text }: Span, words: readonly string[]): string {
  const whole = words[word] ?? "";
  return start > 0 && /^[-+]/.test(whole) ? whole.charAt(0) + text : text;
}

function descriptionOf({ spec }: Param): string {
  return splitSummary(withoutDefaultMarks(spec.description)).summary;
}

function choiceMeaning(
  { spec: { choices = [], complete } }: Param,
  text: string,
): string | undefined {
  const offered = typeof complete === "object" ? complete.values : undefined;
  const known: readonly Choice[] = [...choices, ...(Array.isArray(offered) ? offered : [])];
  return known.map(described).find(({ value }) => String(value) === text)?.description;
}
