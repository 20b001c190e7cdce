// What one page says of one command, as a spec.
import type { CommandSpec } from "../../tree/spec.ts";
import { commandTable } from "../command-table.ts";
import { compact, filled } from "../conversion.ts";
import type { ListedOption } from "../listing/listing.ts";
import { type Pattern, readPattern } from "../listing/usage-pattern.ts";
import { examplesOf } from "./examples.ts";
import { itemSpec } from "./item-spec.ts";
import { type CommandItem, commandItems, commandSections } from "./listed-commands.ts";
import { withValuesOfPage } from "./listed-values.ts";
import { operandText } from "./operand-text.ts";
import { operandsOf } from "./operands.ts";
import { OptionSet } from "./option-set.ts";
import { pageOptions } from "./options.ts";
import { type Passage, plain, under } from "./outline.ts";
import { paramsOf } from "./params.ts";
import { hasCommandSlot } from "./spelled-commands.ts";
import { nameLine } from "./summary.ts";
import { ownCalls } from "./synopsis.ts";

/** `paged` finds the subcommands that have their own pages, which takes a listing of the manual. */
export function pageSpec(
  sections: readonly Passage[],
  path: readonly string[],
  paged: (listed: readonly CommandItem[]) => CommandSpec[],
): CommandSpec {
  const { names, summary } = nameLine(sections);
  const calls = ownCalls(sections, path, names);
  const items = commandItems(sections, calls, path);
  const elsewhere = items.length > 0 ? commandSections(sections, path) : [];
  const rows = pageOptions(sections, new Set([...items.map(({ body }) => body), ...elsewhere]));
  const owners = new Map(items.map((item) => [`${item.name} options`, item]));
  const ownerOf = ({ heading = "" }: ListedOption): CommandItem | undefined =>
    owners.get(heading.toLowerCase());
  const options = new OptionSet(
    rows.filter((row) => !ownerOf(row) && !isForAnother(row, path, names)),
  );
  const described = new Map(options.byFlag);
  const patterns = calls.map(({ words }) => readPattern(words.join(" "), described));

  const branches =
    items.length > 0 ||
    hasCommandSlot(calls) ||
    (rows.length === 0 && calls.every(({ words }) => words.length === 0)) ||
    sections.some((section) => citesCommands(section, path));
  const stubs = branches ? paged(items) : [];
  const theirs = items.map((item) => item.calls.map((call) => readPattern(call, described)));
  const withOptions = theirs.filter((forms) => flagsOf(forms).length > 0);
  const separate = stubs.length > items.length / 2 || withOptions.length > items.length / 3;
  const showOperands = items.filter((item) => item.calls.some(Boolean)).length > items.length / 3;
  const whole = items.map((item, index) => {
    const own = rows.filter((row) => ownerOf(row) === item);
    return itemSpec(item, own, theirs[index] ?? [], { described, separate, showOperands });
  });
  const commands = commandTable([...stubs, ...whole], () => {});

  const known = new Set(items.flatMap(({ name, aliases }) => [name, ...aliases]));
  const isOfCommand = ({ words: [first] }: Pattern): boolean => {
    return separate && !first?.optional && known.has(first?.placeholder ?? "");
  };
  options.addUsages(patterns.filter((pattern) => !isOfCommand(pattern)));
  options.addSpellingsIn(
    under(sections, /^(?:description|options)$/i)
      .map(plain)
      .join(" "),
  );
  const named = new Set(flagsOf([...patterns, ...theirs.flat()]));
  const isLocal = ({ flags }: ListedOption): boolean => {
    return separate && (stubs.length > 0 || flags.some((flag) => named.has(flag)));
  };
  // Beside its commands, tput has a form that takes any word.
  const takesOthers =
    known.size > 0 &&
    !hasCommandSlot(calls) &&
    patterns.some(({ words: [first], selected }) => {
      return first && !selected && !first.optional && !known.has(first.placeholder);
    });
  const values = !commands ? operandsOf(patterns) : takesOthers ? operandsOf([]) : [];
  const operands = values.map((value) => ({
    value,
    description: operandText(value.placeholder, sections),
  }));
  const isWholeAlone = patterns.some(({ words, selected }) => {
    return !selected && words.every(({ optional }) => optional);
  });
  return compact({
    description: summary,
    params: paramsOf(withValuesOfPage(options.options, sections), operands, isLocal),
    commands,
    standalone: (commands && (isWholeAlone || takesOthers)) || undefined,
    usage: filled(calls.map(({ text }) => text)),
    examples: filled(examplesOf(sections, path)),
  });
}

function flagsOf(patterns: readonly Pattern[]): string[] {
  return patterns.flatMap(({ options }) => options).flatMap(({ flags }) => flags);
}

function citesCommands(section: Passage, path: readonly string[]): boolean {
  const prefix = `${path.join("-")}-`;
  const isList = /commands\b|^see also$/i.test(plain(section));
  return isList && section.below.some((passage) => plain(passage).includes(prefix));
}

/** Its text says "(pkill only.)", of another of the page's programs. */
function isForAnother(
  { description = "" }: ListedOption,
  [program = ""]: readonly string[],
  names: readonly string[],
): boolean {
  if (names.length < 2 || !names.includes(program)) return false;
  const only = /\(([^()]{1,60}) only\.?\)/.exec(description)?.[1]?.split(/,? (?:and |or )?/) ?? [];
  return only.some((name) => names.includes(name)) && !only.includes(program);
}
