// The options that one item of a list names.
import { insideBrackets } from "../../text/brackets.ts";
import type { ListedOption, ListedValue } from "../listing/listing.ts";
import { readOptionRow } from "../listing/option-row.ts";
import { withListedValues } from "./listed-values.ts";
import { notation } from "./notation.ts";
import { flattened, type Passage, paragraph, plain } from "./outline.ts";
import { description } from "./prose.ts";
import type { Row } from "./rows.ts";

export interface RowOption extends ListedOption {
  /** From a line that only looks like an item, so any real item overrules it. */
  readonly doubtful?: boolean;
}

const OPENS_WITH_FLAG = /^[\s\ufdd0-\ufdd4"[{]*[-+‐‑−–]/;
const QUOTED_VALUE = /(?<=[ =])(["'])(<[^"']*|[A-Z_]+)\1(?=,|$| -)/g;
/** A paragraph of its own, which shares the text of the next or has none. */
const LONE_TERM = /^(?:-\w, )?--[\w-]+(?:\[=\S+\])?$/;
const PHRASE = /^[a-z]+ [a-z]+ [a-z]+/;
/** As in `-123`, which stands for any number. */
const NUMBER = /^-\d{3,}$/;

export function rowOptions({ term, body, tagged }: Row): RowOption[] {
  if (!OPENS_WITH_FLAG.test(term) || (!tagged && term.includes('"-'))) return [];
  const written = notation(term, !tagged || body.length === 0);
  const row = readOptionRow(tagged || body.length > 0 ? bareTerm(written) : written);
  const isMention = !row?.rest && body.length === 0 && !LONE_TERM.test(written);
  if (!row || (!tagged && (row.runsOn || isMention))) return [];
  // Over a text of its own, the rest of a term is notation that could not be read.
  const passages = !row.rest || (tagged && body.length > 0) ? body : runOn(row.rest, body);
  const text = description(passages);
  const unread = tagged && row.runsOn && /^[<[{]/.test(row.rest) ? { placeholder: "" } : undefined;
  const options = row.options.flatMap(apart).map((option) => ({
    ...option,
    flags: option.flags.filter((flag) => !NUMBER.test(flag)),
    value: withListedValues(withoutDefault(option.value) ?? unread, passages),
    description: text,
    // As in the heading "-S/--split-string usage in scripts".
    doubtful: !tagged || (row.runsOn && PHRASE.test(row.rest)),
  }));
  return [...options, ...options.flatMap(negationIn)].filter(({ flags }) => flags.length > 0);
}

/**
 * In the plain notation of a row, a term that is quoted or bracketed, or reads `--name "<text>"`,
 * `--name (alias -n)`, `--arg name value`, `-0 ... -9` or `-eol unix | dos`.
 */
function bareTerm(term: string): string {
  return (insideBrackets(term, "[{") ?? term.replace(/"(-[^"]*)"/g, "$1"))
    .replace(QUOTED_VALUE, (_, __, value: string) => /^<[^>]*>/.exec(value)?.[0] ?? value)
    .replace(/^(-\S+) \((?:alias |or )?(--?\w[\w-]*)\)(?=$| <)/, "$1, $2")
    .replace(/(?<=^--[\w-]+ )([a-z][\w-]+) ([a-zA-Z][\w-]+)$/, "<$1> <$2>")
    .replace(/^(-\w)\|(-\w)(?= <)/, "$1, $2")
    .replace(/^-(\d) ?(?:\.{2,3}|to) ?-(\d)$/, (_, first, last) => digitsFrom(+first, +last))
    .replace(/(?<=^-\S+ )\w+(?: \| \w+)+$/, (values) => values.replaceAll(" ", ""));
}

function digitsFrom(first: number, last: number): string {
  return Array.from({ length: last - first + 1 }, (_, step) => `-${first + step}`).join(", ");
}

function runOn(rest: string, [first, ...others]: readonly Passage[]): Passage[] {
  return [paragraph(`${rest.replace(/[<>]/g, "")} ${first?.text ?? ""}`), ...others];
}

/** cobra shows an option's default where others name its value. */
function withoutDefault(value: ListedValue | undefined): ListedValue | undefined {
  // A remark in brackets is no value either.
  if (!value || (value.optional && /^(?:true|false)$|(?: \S+){3}/.test(value.placeholder)))
    return undefined;
  const isDefault = /^$|^".*"$|^-?\d+[a-z]?$/.test(value.placeholder) && value.assigned;
  return isDefault ? { placeholder: "", assigned: true } : value;
}

/** Several long names under one text, with no letter to tie them, are mostly several options. */
function apart(option: ListedOption): ListedOption[] {
  const { flags } = option;
  const stems = new Set(
    flags.map((flag) => flag.replace(/-/g, "").slice(0, 4) + flag.replace(/\D/g, "")),
  );
  const several = stems.size > 1 && flags.every((flag) => flag.length > 4);
  return several ? flags.map((flag) => ({ ...option, flags: [flag] })) : [option];
}

/** As in "This can be turned off with --no-color". */
function negationIn({ flags, description = "" }: ListedOption): RowOption[] {
  const long = flags.find((flag) => flag.startsWith("--")) ?? "";
  const negation = `--no-${long.slice(2)}`;
  if (!long || !description.includes(negation)) return [];
  if (!description.match(/--no-[\w-]*\w/g)?.includes(negation)) return [];
  return [{ flags: [negation], description: `The opposite of ${long}.`, doubtful: true }];
}

/** A letter with no dash, as those of `ps aux`. */
export function dashlessOptions(row: Row): RowOption[] {
  if (!row.tagged || !/^[a-zA-Z](?: <\S+>)?$/.test(notation(row.term))) return [];
  return rowOptions({ ...row, term: `-${row.term.trimStart()}` }).map((option) => {
    return { ...option, flags: option.flags.map((flag) => flag.slice(1)) };
  });
}

/** npm's pages head each setting with its bare name, and give its type in a bullet. */
export function settingOptions({ term, body }: Row): RowOption[] {
  const name = plain({ text: term });
  if (!/^[a-z][a-z\d-]+$/.test(name)) return [];
  const facts = flattened(body.slice(0, 3)).map(plain);
  const type = facts.find((fact) => fact.startsWith("Type: "))?.slice("Type: ".length);
  if (!type || !facts.some((fact) => fact.startsWith("Default:"))) return [];
  const suggestions = type.match(/(?<=")[\w-]+(?=")/g) ?? undefined;
  const placeholder = /\b(?:Path|URL|Number|Date)\b/.exec(type)?.[0] ?? "";
  const value = /\bBoolean\b/.test(type) && !suggestions ? undefined : { placeholder, suggestions };
  const option = {
    flags: [`--${name}`],
    value,
    repeatable: type.includes("multiple times"),
    description: description(body.filter(({ kind }) => kind !== "term")),
  };
  const isOn = !value && facts.some((fact) => fact.startsWith("Default: true"));
  const negation = { flags: [`--no-${name}`], description: `The opposite of --${name}.` };
  return isOn ? [option, negation] : [option];
}
