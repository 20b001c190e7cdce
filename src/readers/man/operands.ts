// One list of operands for all the forms of a synopsis. It must refuse nothing that one of them takes.
import type { ListedValue } from "../listing/listing.ts";
import type { Pattern } from "../listing/usage-pattern.ts";
import { pathType } from "../listing/value-keys.ts";

type Word = Pattern["words"][number];

const ANY_WORDS: ListedValue = { placeholder: "ARG", words: "many" };
const MAX_OPERANDS = 6;
const PLURAL =
  /(?:file(?:name)?|path|arg(?:ument)?|name|dir(?:ectorie)?|parameter)(?:s|\(s\)|\*)$/i;

export function operandsOf(calls: readonly Pattern[]): ListedValue[] {
  if (calls.length === 0) return [ANY_WORDS];
  const all = calls.filter(({ words }) => words.length > 0).map(withPluralRepeated);
  // A form that an option selects, as `-e` does grep's, names the words only if no other does.
  const usual = all.filter(({ selected }) => !selected);
  const operands = merged((usual.length > 0 ? usual : all).map(({ words }) => words));
  const takesMore = all.some(({ words }) => words.length > operands.length || words.some(repeats));
  return takesMore && !operands.some(repeats) ? [...operands, ANY_WORDS] : operands;
}

/** A last `[args]` is any number of words, though no dots follow it. */
function withPluralRepeated(call: Pattern): Pattern {
  const last = call.words.at(-1);
  if (!last || !PLURAL.test(last.placeholder)) return call;
  return { ...call, words: call.words.with(-1, { ...last, words: "many" }) };
}

function repeats({ words }: ListedValue): boolean {
  return words !== undefined;
}

function merged(forms: readonly (readonly Word[])[]): ListedValue[] {
  const operands: ListedValue[] = [];
  for (let at = 0; forms.some((words) => at < words.length); at++) {
    const here = forms.flatMap((words) => words[at] ?? []);
    if (at === MAX_OPERANDS || here.some(repeats) || forms.some((words) => shifts(words, at))) {
      return [...operands, { ...common(forms.flatMap((words) => words.slice(at))), words: "many" }];
    }
    operands.push(common(here));
  }
  return operands;
}

/** Whether the place of a word no longer tells which operand it is. */
function shifts(words: readonly Word[], at: number): boolean {
  const [word, next] = [words[at], words[at + 1]];
  if (!word || !next) return false;
  const isKeyword = word.bare && !next.bare;
  const isSkipped = word.optional && !next.optional;
  return (
    isKeyword || isSkipped || word.placeholder === next.placeholder || /^\W/.test(next.placeholder)
  );
}

/** A name for a word that may be any of these. It names a path if one of them does. */
function common(words: readonly ListedValue[]): ListedValue {
  const all = words.map(({ placeholder }) => placeholder).filter((name) => !/^[^\w<]/.test(name));
  const names = [...new Set(all)];
  const [first] = words;
  if (names.length === 1 && first && !first.choices) return { placeholder: names.join() };
  if (words.length === 1 && first?.closed)
    return { placeholder: "ARG", suggestions: first.choices };
  if (names.some(pathType)) {
    return { placeholder: names.every((name) => pathType(name) === "dir") ? "DIRECTORY" : "PATH" };
  }
  const few =
    names.length > 0 && names.length <= 3 && names.every((name) => /^[\w|-]+$/.test(name));
  return { placeholder: few ? names.join("|") : "ARG" };
}
