// One word, read as options: an exact name, a name with an override or `=`, or a cluster.
import { optionSpelled } from "../tree/lookup.ts";
import type { Param } from "../tree/model.ts";
import { paramNegated, paramOnSight, paramSpelled, type Scope } from "./names.ts";
import { isOverride } from "./overrides.ts";

/** An option within a word. `text` is its name and any override. */
export interface Mention {
  /** Undefined when there is no such option. */
  readonly param: Param | undefined;
  readonly start: number;
  readonly text: string;
  /** Where a value starts in the same word. */
  readonly valueStart?: number | undefined;
  readonly override?: string | undefined;
  readonly negated?: boolean;
}

const LOOKS_LIKE_AN_OPTION = /^-(?!\.?\d)[^\s=]+(?:=|$)/;
const NEGATIVE_NUMBER = /^-\.?\d/;
const LONGEST_ATTACHED_FLAG = 32;

/** Undefined when the word is a value. */
export function readOptionWord(scope: Scope, word: string): Mention[] | undefined {
  const exact = optionSpelled(scope.command, word);
  if (exact) return [{ param: exact, start: 0, text: word }];
  const signed = word[0] === "-" || word[0] === "+";
  if (!signed && !word.includes("=")) return undefined;

  const named = readName(scope, word);
  if (named.param) return [named];
  const packed = signed && word[1] !== "-" ? readPacked(scope, word) : undefined;
  if (packed?.every(({ param }) => param)) return packed;
  if (!LOOKS_LIKE_AN_OPTION.test(word)) return undefined;
  // `-verbose` is a long name short of a dash, rather than a cluster with a wrong letter.
  return packed && !paramSpelled(scope, `-${named.text}`) ? packed : [named];
}

/** `xzf` in `tar xzf a.tgz`: each letter that needs a value takes one of the words that follow. */
export function readBareCluster({ command }: Scope, word: string): Mention[] | undefined {
  const mentions = Array.from(word.matchAll(/./gsu), ({ 0: text, index: start }) => {
    return { param: optionSpelled(command, `-${text}`), start, text };
  });
  return mentions.length > 0 && mentions.every(({ param }) => param) ? mentions : undefined;
}

function readName(scope: Scope, word: string): Mention {
  const equals = word.indexOf("=");
  const text = equals < 0 ? word : word.slice(0, equals);
  const valueStart = equals < 0 ? undefined : equals + 1;
  const exact = equals < 0 ? undefined : optionSpelled(scope.command, text);
  if (exact) return { param: exact, start: 0, text, valueStart };

  const colon = text.indexOf(":");
  const name = colon < 0 ? text : text.slice(0, colon);
  const override = colon < 0 ? undefined : text.slice(colon + 1);
  const declared = paramSpelled(scope, name);
  // In `cut -d:` and `-p:80` the colon belongs to the value.
  const attaches = name.length === 2 && declared?.frozen && declared.arity.max > 0;
  if (attaches && override !== undefined && !isOverride(override, declared)) {
    return { param: undefined, start: 0, text: name };
  }
  if (declared) return { param: declared, start: 0, text, valueStart, override };

  const negated = paramNegated(scope, text);
  if (negated) return { param: negated, start: 0, text, valueStart, negated: true };
  const onSight = scope.command.arbitrary && !NEGATIVE_NUMBER.test(word) && !isTally(scope, word);
  const param = onSight ? paramOnSight(scope, name) : undefined;
  return { param, start: 0, text: param ? text : name, valueStart, override };
}

/** `-vvv` for a declared count: the one cluster that arbitrary parsing keeps. */
function isTally({ command }: Scope, word: string): boolean {
  const counts = optionSpelled(command, word.slice(0, 2))?.type.shape === "count";
  return counts && /^-(.)(?:\1+|\d+)$/.test(word);
}

/** A cluster, or a name with its value attached. Undefined when it starts with no known option. */
function readPacked(scope: Scope, word: string): Mention[] | undefined {
  for (let end = Math.min(word.length - 1, LONGEST_ATTACHED_FLAG); end > 2; end--) {
    const text = word.slice(0, end);
    const param = optionSpelled(scope.command, text);
    if (param?.spec.attached) return [{ param, start: 0, text, valueStart: end }];
  }

  const mentions: Mention[] = [];
  for (let at = 1; at < word.length; ) {
    const letter = String.fromCodePoint(word.codePointAt(at) as number);
    const param = optionSpelled(scope.command, word[0] + letter);
    if (!param && at === 1) return undefined;
    const start = at === 1 ? 0 : at;
    at += letter.length;
    const valueStart = param && at < word.length ? valueAfter(scope, param, word, at) : undefined;
    mentions.push({ param, start, text: word.slice(start, at), valueStart });
    if (!param || valueStart !== undefined) break;
  }
  return mentions.length > 0 ? mentions : undefined;
}

function valueAfter(
  { command }: Scope,
  param: Param,
  word: string,
  at: number,
): number | undefined {
  if (word[at] === "=") return at + 1;
  if (param.arity.max > 0) return at;
  const counted = param.type.shape === "count" && /^\d+$/.test(word.slice(at));
  return counted && !optionSpelled(command, `-${word[at]}`) ? at : undefined;
}
