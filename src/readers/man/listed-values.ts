// The values that a page names for an option. They are closed only where its notation says so.
import type { Choice } from "../../values/value-type.ts";
import type { ListedOption, ListedValue } from "../listing/listing.ts";
import { notation } from "./notation.ts";
import { type Passage, plain } from "./outline.ts";
import { BULLET, firstSentence } from "./prose.ts";
import { BOLD, ITALIC, ROMAN, runsOf } from "./roff/fonts.ts";

const WORD = String.raw`[a-zA-Z\d](?:[\w+-]|[.:/](?=\w))*`;
/** Once fonts have become quotes. */
const ITEM = String.raw`(?:["'\`‘“]+${WORD}["'\`’”]+|${WORD})(?: \([^()]{0,120}\))?`;
const SERIES = new RegExp(
  String.raw`(?:\b(?:one of(?: the following)?|(?:can|may|must|should) be(?: set to)?(?: either| one of)?|either|such as|[A-Z]{3,12}"? is|(?:[Vv]alid|[Pp]ossible|[Ss]upported|[Aa]llowed|[Aa]ccepted|[Aa]vailable|[Rr]ecognized)[\w "-]{0,40}? (?:are|include)):?|\w:) ` +
    String.raw`(${ITEM}(?:(?:, (?:or |and )?| or | and | ?\| ?)${ITEM})+)(?:(?<=["'’”])|(?=$|[.;,)]| [([]| ?[-—]))`,
);
const IN_BRACES = new RegExp(String.raw`[{(](${WORD}(?: ?\| ?${WORD})+)[})]`);
/** A word for a kind of value, which stands among real ones in `auto|never|NUMBER`. */
const KIND =
  /^(?:n|.*(?:file|path|name|dir|directory)|num(?:ber)?|[ugp]?id|url|string|int|size|value|pattern|user|group|host|address)$/i;
/** These are never one of a few words, whatever their text lists. */
const OPEN_ENDED =
  /(?:file(?:name)?|path|dir|directory|regexp?|pattern|url|command|cmd|size|spec|interval|reference)s?$|[[(]/i;
const MAX_PASSAGES_SEARCHED = 4;
const MAX_FORMATS = 15;
const WHOLE_WORD = new RegExp(`^${WORD}$`);
/** A paragraph that opens with a value in another font, and a dash. */
const RUN_IN = new RegExp(`^[${BOLD}${ITALIC}]${WORD}${ROMAN} [-–—] `);
const CALL_OUT = /^(?:Note|Warning|Example|Default)s?:?$/;

export function withListedValues(
  value: ListedValue | undefined,
  body: readonly Passage[],
): ListedValue | undefined {
  if (!value) return undefined;
  // What is listed is for one of its words only.
  if (typeof value.words === "number") return { ...value, choices: undefined };
  const listed = itemValues(body);
  if (value.choices) {
    const all = value.choices.map(String);
    const isMixed = all.some((word) => /^[a-z]/.test(word));
    const words = all.filter((word) => !KIND.test(word) && !(isMixed && /^[A-Z_]{2,}$/.test(word)));
    const described = words.map((word) => listed.find((it) => nameOf(it) === word) ?? word);
    // Outside braces, a page often shows only the usual ones.
    if (value.closed && words.length === value.choices.length) {
      return { ...value, choices: described };
    }
    return { ...value, choices: undefined, suggestions: words.length > 0 ? described : undefined };
  }
  if (OPEN_ENDED.test(value.placeholder)) return value;
  const suggestions = listed.length > 1 ? listed : proseValues(body, value.placeholder);
  // The fields of a format are no formats.
  if (/format|fmt/i.test(value.placeholder) && suggestions.length > MAX_FORMATS) return value;
  return suggestions.length > 1 ? { ...value, suggestions } : value;
}

/** GNU's pages say once, after the options, "The WHEN argument can be 'auto' or 'never'". */
export function withValuesOfPage(
  options: readonly ListedOption[],
  sections: readonly Passage[],
): ListedOption[] {
  const byPlaceholder = new Map<string, string[]>();
  for (const passage of sections.flatMap(({ below }) => below)) {
    const sentence = passage.kind === "text" ? firstSentence(plain(passage)) : "";
    const subject = /^(?:The )?([A-Z_]{3,}) (?:argument|is|can|may)\b/.exec(sentence)?.[1];
    const words = sentence.match(/(?<=')[\w-]+(?=')/g) ?? [];
    if (subject && words.length > 1) byPlaceholder.set(subject, words);
  }
  return options.map((option) => {
    const { value } = option;
    const suggestions = value && !value.choices && byPlaceholder.get(value.placeholder);
    return suggestions
      ? { ...option, value: { ...value, suggestions: value.suggestions ?? suggestions } }
      : option;
  });
}

export function nameOf(choice: Choice): string {
  return String(typeof choice === "object" ? choice.value : choice);
}

/** The terms of a list within the option's text, or the first words of its bullets. */
function itemValues(body: readonly Passage[]): Choice[] {
  const items = body.flatMap((passage) => {
    const introduces = passage.kind === "text" && plain(passage).includes(" ");
    return introduces && passage.below.length > 0 ? [passage, ...passage.below] : [passage];
  });
  const values = new Map<string, Choice>();
  for (const passage of items) {
    const [first] = passage.below;
    const runsIn = !first && passage.kind === "text" && RUN_IN.test(passage.text);
    if (passage.kind === "code" || (!first && passage.kind !== "term" && !runsIn)) continue;
    const bulleted = runsIn || (first && BULLET.test(plain(passage)));
    const [term, text] = bulleted
      ? splitBullet(first ?? passage)
      : [plain(passage), first ? plain(first) : ""];
    const names = term.replace(/ \((?:the )?default\)$/i, "").split(/, | or | ?\| ?/);
    const words = names.map((name) => name.replace(/^["'`‘“]+|["'`’”:]+$/g, ""));
    if (!words.every((word) => WHOLE_WORD.test(word)) || CALL_OUT.test(term)) continue;
    if (!bulleted && /^<[A-Z]+>$|^<n>$/.test(notation(passage.text))) continue;
    const description = firstSentence(text);
    for (const value of words) values.set(value, description ? { value, description } : value);
  }
  return [...values.values()];
}

function splitBullet(passage: Passage): [term: string, text: string] {
  const [lead] = runsOf(passage.text.trim());
  const text = plain(passage);
  const [, term = "", rest = ""] = /^(\S+?)(?:(?::| [-–—]+) (.*))?$/.exec(text) ?? [];
  if (term || !lead || lead.font === ROMAN) return [term, rest];
  return [lead.text.trim(), text.slice(lead.text.length).replace(/^[\s:,–—-]+/, "")];
}

function proseValues(body: readonly Passage[], placeholder: string): string[] {
  const texts = body.slice(0, MAX_PASSAGES_SEARCHED).filter(({ kind }) => kind === "text");
  const quoted = texts.map(withQuotesForFonts);
  for (const [index, text] of quoted.entries()) {
    const braced = IN_BRACES.exec(plain(texts[index] ?? { text }))?.[1];
    const series = braced ?? SERIES.exec(text)?.[1] ?? "";
    const items = series.replace(/ \([^()]*\)/g, "").split(/, (?:or |and )?| or | and | ?\| ?/);
    const marked = items.filter((item) => /^\W/.test(item));
    // Two bare words, as in "may be absolute or relative", are more often prose.
    const isBareList = series.includes("|") || (items.length > 2 && !/such as/.test(text));
    const sure = marked.length === 0 && isBareList ? items : marked;
    if (sure.length > 1) return [...new Set(sure.map((it) => it.replace(/^\W+|["'`’”]+$/g, "")))];
  }
  // As in "If ACTION is skip, ...".
  const cases = [...quoted.join(" ").matchAll(/\b([\w-]{1,40})"? is (?:set to )?["'‘“]+([\w-]+)/g)];
  return [...new Set(cases.flatMap(([, name, word = ""]) => (name === placeholder ? word : [])))];
}

function withQuotesForFonts(passage: Passage): string {
  const runs = runsOf(passage.text).map(({ font, text }) => {
    return font === ROMAN ? text : text.replace(/[\w+][\w.+-]*(?<!\.)/g, '"$&"');
  });
  return plain({ text: runs.join("") });
}
