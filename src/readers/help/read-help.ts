// One help text, as what it lists.

import { readDescription, valueTables } from "../listing/described-values.ts";
import type { ListedOption, Listing } from "../listing/listing.ts";
import { listedOperands } from "../listing/operands.ts";
import { readPattern } from "../listing/usage-pattern.ts";
import { namesInnerCommands } from "./command-headings.ts";
import {
  groupedCommands,
  hasDefaultCommand,
  listedCommands,
  patternCommands,
} from "./command-rows.ts";
import { helpLines } from "./help-lines.ts";
import { type Entry, outline } from "./outline.ts";
import { oneRowPerLine } from "./row-lines.ts";
import { aliasesOf, summaryOf } from "./summary.ts";
import { separateUsage } from "./usage-lines.ts";

/** Dashes under these headings belong to other programs, or to particular calls. */
const NOT_OPTIONS = /^(?:examples?|see also|learn more)\b|\bexamples?$/i;
const FOREIGN_HEADING = /\b(?:plug-?ins?|extensions?|alias(?:es)?|external)\b/i;

/** `path` is the program's name and the commands down to the one whose help this is. */
export function readHelp(text: string, path: readonly string[]): Listing {
  const { patterns, fragments, others } = separateUsage(helpLines(text), path);
  const entries = outline(oneRowPerLine(others));
  const options = new Map<string, ListedOption>();
  for (const option of optionRows(entries)) merge(options, option, true);

  const described = new Map(options);
  const calls = patterns.map((pattern) => readPattern(argumentsOf(pattern, path), described));
  for (const call of [...calls, ...fragments.map((line) => readPattern(line, described))]) {
    for (const option of call.options) merge(options, option, false);
  }
  const outer = entries.filter(({ heading }) => !namesInnerCommands(heading, patterns));
  const headed = listedCommands(outer, path);
  const rows = headed.length > 0 ? headed : groupedCommands(entries, path, calls);
  const commands = [...rows, ...patternCommands(patterns, calls, rows)];
  const takesOperands = commands.length === 0 || hasDefaultCommand(entries);
  return {
    description: summaryOf(entries, path),
    aliases: aliasesOf(entries, path),
    options: [...new Set(options.values())],
    operands: takesOperands ? listedOperands(calls, entries) : [],
    commands,
    hasUsage: patterns.length > 0,
  };
}

export function isHelp({ hasUsage, options, commands }: Listing): boolean {
  return hasUsage || options.length + commands.length > 0;
}

/** Many programs have one page, and print it whatever command is named. */
export function repeats(listing: Listing, parent: Listing): boolean {
  const names = ({ commands }: Listing): string => commands.map(({ name }) => name).join();
  return names(listing) === names(parent);
}

/** The listed commands that are somebody else's code: under such a heading, or starred. */
export function plugInCommands(text: string, path: readonly string[]): string[] {
  const entries = outline(helpLines(text)).filter(
    ({ heading, text }) => FOREIGN_HEADING.test(heading) || /^\S+\*\s/.test(text),
  );
  return listedCommands(entries, path).map(({ name }) => name);
}

function optionRows(entries: readonly Entry[]): ListedOption[] {
  const tables = valueTables(entries);
  return entries.flatMap((entry) => {
    const { option: row, heading } = entry;
    if (!row || (NOT_OPTIONS.test(heading) && (row.rest === "" || row.runsOn))) return [];
    return row.options.map((option) => {
      return { ...option, heading, ...readDescription(option.value, entry, row.rest, tables) };
    });
  });
}

/** What follows the names of the program and its commands. */
function argumentsOf(pattern: string, path: readonly string[]): string {
  // `docker-compose` calls itself `docker compose`.
  const spaced = path[0]?.split("-") ?? [];
  const words = pattern
    .split(" ")
    .slice(pattern.startsWith(`${spaced.join(" ")} `) ? spaced.length : 1);
  for (const name of path.slice(1)) {
    const at = words.findIndex((word) => word.split("|").includes(name));
    if (at >= 0) words.splice(at, 1);
  }
  // citty shows the program's file in the place of a command that has no name of its own.
  return words.filter((word) => !word.endsWith(`/${path[0]}`)).join(" ");
}

/** An option may have several rows, as `--color` and `--color=WHEN`, and stand in the usage too. */
function merge(options: Map<string, ListedOption>, next: ListedOption, isRow: boolean): void {
  const earlier = next.flags.map((flag) => options.get(flag)).find(Boolean);
  const fresh = next.flags.filter((flag) => !options.has(flag));
  const put = (option: ListedOption): void => {
    for (const flag of option.flags) options.set(flag, option);
  };
  if (!earlier) put(next);
  else if (isRow && fresh.length > 0) put({ ...next, flags: fresh });
  else {
    const value = earlier.value ?? next.value;
    // A switch may be given its truth, as in `--recursive=false`.
    const isTruth = !earlier.value && /^(?:true|false)\b/i.test(value?.placeholder ?? "");
    const optional = value?.optional || isTruth || (isRow && !earlier.value !== !next.value);
    put({
      ...earlier,
      flags: [...earlier.flags, ...fresh],
      description: earlier.description || next.description,
      repeatable: earlier.repeatable || next.repeatable,
      value: value && {
        ...value,
        optional,
        attached: value.attached || optional !== !!value.optional,
      },
    });
  }
}
