import { insideBrackets, splitOutsideBrackets } from "../../text/brackets.ts";
import type { ListedValue } from "./listing.ts";

const LITERAL = /^[\w+][\w.+/-]*$/;
const KIND = /^(?:file|dir|path|name|url|glob|num(?:ber)?|id)$/i;
/** What optionator, and so eslint, shows for a value. */
export const TYPE_NAME = /^(?:\w+::)?(?:String|Int|Number|Boolean|Object|Array|RegExp)$/;
const ELLIPSIS = /\s*(?:\.{2,}|…)$/;

/** Whether a word stands for a value by its looks alone: `<file>`, `FILE`, `{a,b}`, `key=value`. */
export function looksLikePlaceholder(word: string): boolean {
  return /^[<[{]|^\.{3}$|^[A-Z][A-Z\d_-]*(?:$|[^a-zA-Z\d_'-])|\w[|=<[]|\w\.{3}$|^\(\S+\|/.test(
    word,
  );
}

export function withoutEllipsis(word: string): string {
  return word.replace(ELLIPSIS, "");
}

/** The value that these words stand for, as in `[FILE ...]`, `X Y` or `<auto|never>`. */
export function readPlaceholder(words: readonly string[]): ListedValue {
  const first = withoutEllipsis(words[0] ?? "");
  const bracketed = insideBrackets(first, "[");
  const inner = withoutEllipsis(bracketed ?? first);
  const bare = insideBrackets(inner, "<{(") ?? inner;
  const choices = choicesIn(bare, inner.startsWith("{"));
  const many = words.some((word) => /(?:^|[^,])(?:\.{3}|…)[\]>]*$/.test(word) && word !== "...");
  const count = words.filter((word) => !/^[[.]|^\([^|]*\)$/.test(word)).length;
  // Brackets round a list of choices only group it, but for those of a switch: `--resume [true|false]`.
  const isSwitch = bracketed === "true|false";
  return {
    placeholder: withoutEllipsis(bare),
    optional: bracketed !== undefined && (!choices || inner !== bare || isSwitch),
    attached: isSwitch || undefined,
    words: many || words.indexOf("...") > 0 ? "many" : count > 1 ? count : undefined,
    choices,
    closed: choices && /^[{(]/.test(inner),
  };
}

function choicesIn(text: string, commasToo: boolean): string[] | undefined {
  const items = splitOutsideBrackets(text, commasToo ? /\s*[|,]\s*/ : /\s*\|\s*/);
  if (items.length < 2 || !items.every((item) => LITERAL.test(item))) return undefined;
  // `<FILE|DIR>` names two kinds of value, not two values.
  const kinds = items.some((item) => KIND.test(item));
  if (items.every((item) => TYPE_NAME.test(item))) return undefined;
  return kinds && items.length === 2 && !commasToo ? undefined : [...new Set(items)];
}
