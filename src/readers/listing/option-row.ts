import { splitOutsideBrackets } from "../../text/brackets.ts";
import { type FlagWord, readFlagWord } from "./flag-word.ts";
import type { ListedOption } from "./listing.ts";
import { looksLikePlaceholder, readPlaceholder, TYPE_NAME } from "./placeholder.ts";

export interface OptionRow {
  readonly options: readonly ListedOption[];
  /** The start of the description, where it shares the line. */
  readonly rest: string;
  /** The description follows after one space, so the line might be mere prose. */
  readonly runsOn: boolean;
}

interface Spelling extends FlagWord {
  /** What stood before it: a space, or a mark such as a comma. */
  readonly joint: string;
  readonly words: string[];
}

/** What parts a term from its description: a gap, or a mark such as ` : ` and ` - `. */
const COLUMN_BREAK = /\s+(?:[:=#]|--?)\s+|:(?:\s+|$)|\s{2,}/;
const BETWEEN_WORDS = /\s+|(?<=\S)[,|/](?=--?[\w?[])|,(?=\s|$|\/)/;
const JOINT = /^(?:[,|/]|or|and)$/;
const COMMON_PLACEHOLDER = /^(?:FILE|DIR|PATH|NAME|NUM|N|ARG|SIZE|TEXT|STRING|VALUE)S?$/;

/** Reads a line that opens with an option, in any of the usual layouts. */
export function readOptionRow(text: string): OptionRow | undefined {
  const term = termOf(text);
  const spellings: Spelling[] = [];
  const [, head = term, quoted] = /^(\S+) ('[^']* [^']*')$/.exec(term) ?? [];
  const words = [...splitOutsideBrackets(head, BETWEEN_WORDS), ...(quoted ? [quoted] : [])];
  let end = 0;
  let runsOn = false;
  for (const [index, word] of words.entries()) {
    const start = term.indexOf(word, end);
    const joint = JOINT.test(words[index - 1] ?? "") ? words[index - 1] : term.slice(end, start);
    const last = spellings.at(-1);
    const flag = readFlagWord(word);
    if (flag) spellings.push({ ...flag, joint: joint?.trim() ?? "", words: [] });
    else if (!last) {
      if (!/^-(?:\w+|<\w+>|\W)?$/.test(word) && !JOINT.test(word)) return undefined;
    } else if (isAside(word, words[index + 1])) {
      // It says nothing of the option.
    } else if (isValueWord(word, words[index + 1], last, /^ {2,}\S/.test(text.slice(term.length))))
      last.words.push(word);
    else runsOn = true;
    if (runsOn) break;
    end = start + word.length;
  }
  if (spellings.length === 0) return undefined;
  const rest = text.slice(end).replace(/^[\s,]*(?:(?:[:=#]|--?)(?:\s+|$))?/, "");
  return { options: groupSpellings(spellings, rest !== ""), rest, runsOn };
}

/** The first column, and the next too where a table gives long names and types their own. */
function termOf(text: string): string {
  const columns = splitOutsideBrackets(text, COLUMN_BREAK);
  let end = 0;
  for (const [index, column] of columns.entries()) {
    const words = splitOutsideBrackets(column, BETWEEN_WORDS);
    const more = index < columns.length - 1;
    const spelling =
      readFlagWord(words[0] ?? "") && (words.length <= 2 || (more && words.length < 5));
    const placeholder = more && words.length === 1 && looksLikePlaceholder(column);
    const start = text.indexOf(column, end);
    if (index > 0 && (text.slice(end, start).trim() || !(spelling || placeholder))) break;
    end = start + column.length;
  }
  return text.slice(0, end);
}

function isAside(word: string, next: string | undefined): boolean {
  // Windows' spelling, as in `-h,/?`, or a number as an option, as in `-C NUM, -NUM`.
  if (/^(?:\/[\w?]|-NUM|-<\w+>)$/.test(word)) return true;
  if (next === undefined) return /^[;+|]$/.test(word);
  return next.startsWith("-") && (JOINT.test(word) || /^(?:[;+]|\.{2,3}|\{\}|\(.*\))$/.test(word));
}

function isValueWord(
  word: string,
  next: string | undefined,
  owner: Spelling,
  described: boolean,
): boolean {
  const closesTerm = next === undefined || next.startsWith("-") || JOINT.test(next);
  if (closesTerm && (looksLikePlaceholder(word) || TYPE_NAME.test(word))) return true;
  if (closesTerm) {
    // A capital may open a description of one word, unless that has a column of its own.
    const opener = described ? /^[a-zA-Z"'*#@]|^\.\w/ : /^[a-z"'*#@]|^\.\w/;
    return !owner.value && owner.words.length === 0 && opener.test(word);
  }
  if (!looksLikePlaceholder(word)) return false;
  // In `--ipv6 IPv6 only` and `--fast HTTP without checks` the capitals open the description.
  return /^[<[{]/.test(word) || /^[^a-z]/.test(next) || COMMON_PLACEHOLDER.test(word);
}

/** Spellings name one option, but for opposites and for bare lists of options. */
function groupSpellings(spellings: readonly Spelling[], described: boolean): ListedOption[] {
  const groups: Spelling[][] = [];
  // As in `-4, --ipv4, -6, --ipv6`.
  const shape = spellings.map(({ flag }) => (flag.length === 2 ? "s" : "l")).join("");
  const inPairs = /^(?:(?:sl){2,}|(?:ls){2,})$/.test(shape);
  // One text may cover options as unlike as `--exclude=<path>, -C<n>, --directory=<dir>`.
  const placeholders = new Set(spellings.flatMap(({ value }) => value?.placeholder ?? []));
  for (const spelling of spellings) {
    const group = groups.at(-1);
    const previous = group?.at(-1)?.flag ?? "";
    const pair = spellings.length === 2 && (previous.length === 2) !== (spelling.flag.length === 2);
    const listed = (/^\|?$/.test(spelling.joint) && !described && !pair) || placeholders.size > 2;
    const opposite =
      (spelling.joint === "/" && previous.length > 2 && spelling.flag.length > 2) ||
      (spelling.joint === "/" && spellings.length > 2 && !inPairs) ||
      spelling.flag[0] !== previous[0] ||
      /^-\d-\d$/.test(previous + spelling.flag) ||
      (inPairs && group?.length === 2) ||
      group?.some(({ flag }) => negates(flag, spelling.flag) || negates(spelling.flag, flag));
    // In `--stat, -n, --no-stat` the letter is the "no".
    const takesLetter = previous === "-n" && negates(spelling.flag, group?.at(-2)?.flag ?? "");
    if (group && takesLetter) groups.push([...group.splice(-1), spelling]);
    else if (group && !listed && !opposite) group.push(spelling);
    else groups.push([spelling]);
  }
  return groups.flatMap(optionsOf);
}

function optionsOf(group: readonly Spelling[]): ListedOption[] {
  const values = group.map(({ value, words }) => {
    if (value || words.length === 0) return value;
    return { ...readPlaceholder(words), literal: /^[a-z][a-z\d-]*$/.test(words[0] ?? "") };
  });
  const flags = [...new Set(group.map(({ flag }) => flag))];
  const bare = group.flatMap(({ flag }, at) => (values[at] ? [] : flag));
  const value = values.findLast((each) => each?.placeholder) ?? values.find(Boolean);
  // As in `--signed, --signed=WHEN`.
  const mayLack =
    value?.assigned && group.some(({ flag }, at) => values[at] && bare.includes(flag));
  const negations = group.flatMap(({ negation }) => negation ?? []);
  // In `-n, --[no-]verify` the letter is the "no".
  if (negations.length > 0 && flags.length === 2 && flags[0] === "-n" && flags[1]?.[2] !== "n") {
    negations.unshift(...flags.splice(0, 1));
  }
  const option: ListedOption = {
    flags,
    value: mayLack ? { ...value, optional: true, attached: true } : value,
    bareFlags: bare.filter((flag) => flag.length === 2),
    repeatable: group.some(({ repeatable }) => repeatable),
  };
  return negations.length > 0 ? [option, { flags: negations }] : [option];
}

function negates(flag: string, other: string): boolean {
  return flag !== other && flag.replace(/^([-+]+)no-?/, "$1") === other;
}
