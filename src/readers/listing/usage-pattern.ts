// Reads the notation of usage lines: `[-abc] [-o FILE | --stdout] <name>...`.
import { insideBrackets, splitOutsideBrackets } from "../../text/brackets.ts";
import { readFlagWord } from "./flag-word.ts";
import type { ListedOption, ListedValue } from "./listing.ts";
import { looksLikePlaceholder, readPlaceholder, withoutEllipsis } from "./placeholder.ts";

interface PatternWord extends ListedValue {
  /** A bare lower-case word, which may be a command's name. */
  readonly literal: boolean;
  /** The same, within brackets too. */
  readonly bare: boolean;
}

export interface Pattern {
  readonly options: readonly ListedOption[];
  readonly words: readonly PatternWord[];
  /** It has an option that may not be left out. */
  readonly selected?: boolean;
}

/** The options that the rows of the same help describe, by flag. */
type Described = ReadonlyMap<string, ListedOption>;

interface Scope {
  readonly described: Described;
  readonly depth: number;
  readonly optional: boolean;
  readonly repeated: boolean;
}

const MAX_DEPTH = 12;
/** `[script file]` is one operand. */
const NAME_IN_WORDS = /^[a-z]+ (?:file|name|args|arguments)$/;
const ANY_OPTIONS = /^<?(?:-+|\w[\w -]*[ _-])?(?:options?|opts|flags?|switches)(?:\(s\))?>?$/i;

export function readPattern(text: string, described: Described): Pattern {
  return readAlternatives(text, { described, depth: 0, optional: false, repeated: false });
}

function readAlternatives(text: string, scope: Scope): Pattern {
  const texts = splitOutsideBrackets(text, /\s+\|\s*|\|(?=\s|-)/);
  // In `[-t dsa | ecdsa | rsa]` the bars part the option's values.
  if (texts.length > 2 && scope.depth > 0 && /^-\S+ [\w-]+(?:\|\w[\w-]*)+$/.test(texts.join("|"))) {
    return readSequence(texts.join("|").split(" "), scope);
  }
  const branches = texts.map((branch) => {
    return readSequence(splitOutsideBrackets(branch, /\s+/), scope);
  });
  const words = branches.find((branch) => branch.words.length > 0)?.words ?? [];
  const sure = branches.length === 1 || scope.depth === 0;
  return {
    options: pairShortWithLong(branches, scope.described),
    selected: branches.every(({ selected }) => selected),
    words: sure ? words : words.map((word) => ({ ...word, optional: true, literal: false })),
  };
}

function readSequence(tokens: readonly string[], scope: Scope): Pattern {
  const options: ListedOption[] = [];
  const words: PatternWord[] = [];
  let selected = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] ?? "";
    const bare = withoutEllipsis(token);
    const repeated = scope.repeated || bare !== token || tokens[at + 1] === "...";
    const group = insideBrackets(bare, /^\{\s*-/.test(bare) ? "{" : "[(");
    // Here a word such as `+FORMAT` is an operand.
    const flag = token.startsWith("+") ? undefined : readFlagWord(token.replace(/,$/, ""));
    if (ANY_OPTIONS.test(withoutEllipsis(group ?? bare)) && !scope.described.has(bare)) continue;
    if (group !== undefined && scope.depth < MAX_DEPTH && !NAME_IN_WORDS.test(group)) {
      const optional = scope.optional || bare.startsWith("[");
      const inner = readAlternatives(group, {
        ...scope,
        depth: scope.depth + 1,
        optional,
        repeated,
      });
      // In `[(-m | --message) TEXT]` the value is for each of them.
      const value = at === 0 && scope.depth > 0 ? sharedValue(inner, tokens.slice(1)) : undefined;
      if (value) at++;
      options.push(...inner.options.map((option) => (value ? { ...option, value } : option)));
      words.push(...inner.words);
      selected ||= inner.selected === true;
    } else if (flag) {
      const taken = flag.value ? [] : valueWords(flag.flag, tokens.slice(at + 1), scope);
      const value = flag.value ?? (taken.length > 0 ? readPlaceholder(taken) : undefined);
      at += taken.length;
      selected ||= !scope.optional;
      options.push(
        ...unbundle({ flags: [flag.flag], value, repeatable: repeated }, scope.described),
      );
      if (flag.negation) options.push({ flags: [flag.negation] });
    } else if (at === 0 && scope.depth > 0 && /^-[<[{]/.test(token)) {
      // An option in a notation of its own, as `[-{oO} FILE]`, whose value is no operand.
      break;
    } else if (/^[^-+]*[a-z]/i.test(bare)) {
      // `MODE[,MODE]...` is one word.
      const listed = /^([^[]+)\[,.*\]$/.exec(bare)?.[1];
      const value = readPlaceholder([listed ?? (repeated ? `${bare}...` : bare)]);
      const isBare = /^[a-z][a-z\d-]*$/.test(token);
      words.push({
        ...value,
        optional: scope.optional || group !== undefined,
        literal: isBare && !scope.optional,
        bare: isBare,
      });
    }
  }
  return { options, words, selected };
}

function sharedValue(
  { options, words }: Pattern,
  after: readonly string[],
): ListedValue | undefined {
  const flags = options.flatMap((option) => (option.value ? [] : option.flags));
  const shares = flags.length > 1 && words.length === 0 && after.length === 1;
  return shares && /^[^-[.]/.test(after.join()) ? readPlaceholder(after) : undefined;
}

/** The words after a flag that are its value. Within its own brackets there is little doubt. */
function valueWords(flag: string, after: readonly string[], { described, depth }: Scope): string[] {
  const end = after.findIndex(
    (word) => /^[[(]*-(?!\/)/.test(word) || (depth === 0 && ANY_OPTIONS.test(word)),
  );
  const words = after.slice(0, end < 0 ? undefined : end).filter((word) => word !== "...");
  if (depth > 0) return words;
  const [first] = words;
  const known = described.get(flag);
  if (first === undefined) return [];
  const unquoted = first.replace(/^['"]|['"]$/g, "");
  if (!known) return looksLikePlaceholder(unquoted) && !first.startsWith("[") ? [unquoted] : [];
  return known.value
    ? words.slice(0, typeof known.value.words === "number" ? known.value.words : 1)
    : [];
}

/** `-abc` is three options and `-Olevel` one with its value, but `-name` is a name. */
function unbundle(option: ListedOption, described: Described): ListedOption[] {
  const [flag = ""] = option.flags;
  if (!/^-[a-z\d]{2,}$/i.test(flag) || described.has(flag)) return [option];
  const letters = [...flag.slice(1)];
  const distinct = new Set(letters).size === letters.length;
  const sorted = letters.join("") === letters.toSorted().join("");
  const wordLike = /^-[A-Z]?[a-z]+(?:[A-Z][a-z]{2,})*$/.test(flag) && /[aeiou]/.test(flag);
  const allKnown = letters.every((letter) => described.has(`-${letter}`));
  if (option.value) {
    return distinct && allKnown
      ? letters.map((letter) => ({ ...option, flags: [`-${letter}`] }))
      : [option];
  }
  const hasOnlyLetters =
    described.size > 5 && [...described.keys()].every(({ length }) => length === 2);
  if ((distinct && (sorted || allKnown || hasOnlyLetters)) || !wordLike) {
    return letters.map((letter) => ({ flags: [`-${letter}`] }));
  }
  if (!/^-[A-Z][a-z]+$/.test(flag)) return [option];
  return [{ flags: [flag.slice(0, 2)], value: { placeholder: flag.slice(2), attached: true } }];
}

/** In `-v | --verbose` the two are one option; in `-a | --patch | --edit` they are not. */
function pairShortWithLong(branches: readonly Pattern[], described: Described): ListedOption[] {
  const options: ListedOption[] = [];
  let short: string | undefined;
  const [name = "", letter] = branches.map((branch) => branch.options[0]?.flags[0]);
  const isReversed = branches.length === 2 && name.startsWith("--") && letter === name.slice(1, 3);
  for (const branch of isReversed ? branches.toReversed() : branches) {
    const [only, ...more] = branch.options;
    const flag = only?.flags[0] ?? "";
    const alike = branches.length === 2 || flag[2] === short?.[1]?.toLowerCase();
    const rows = [described.get(flag), described.get(short ?? "")];
    const distinct = rows.every(Boolean) && rows[0] !== rows[1];
    if (only && short && flag.startsWith("--") && alike && !distinct) {
      const value = options.pop()?.value;
      options.push({ ...only, flags: [short, flag], value: only.value ?? value }, ...more);
    } else options.push(...branch.options);
    short = flag.length === 2 && more.length === 0 ? flag : undefined;
  }
  return options;
}
