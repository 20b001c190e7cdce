// The values of one parameter: from its `complete`, or else from its choices and its type.
import type { Param } from "../../tree/model.ts";
import { describeValue, metavarOf } from "../../tree/param-words.ts";
import type { ValueType } from "../../values/value-type.ts";
import type { Candidate } from "../completion.ts";
import { after, type Offer } from "../offer.ts";
import { readNext, type Situation, wordsGiven } from "../situation.ts";
import { gatherValues } from "./gather.ts";

/** A place on the line that takes a value. */
export interface Slot {
  readonly param: Param;
  /** The type in force, which an override may have changed. */
  readonly type: ValueType;
  /** How many words this use of the parameter already has. */
  readonly index: number;
  /** Where the value starts in the word: after `--mode=` or `-m`, or at 0. */
  readonly start: number;
}

export async function offerValues(situation: Situation, slot: Slot): Promise<Offer[]> {
  const { param, type, index, start } = slot;
  const { current } = situation.query;
  const { separator } = param.spec;
  const text = current.slice(start);
  const split = (word: string): string[] => (separator ? word.split(separator) : [word]);
  const earlier = split(text);
  const word = earlier.pop() ?? "";
  const stem = current.slice(0, current.length - word.length);

  const wordType = type.places?.[index] ?? type.item ?? type;
  const gathered = await gatherValues(situation, param, wordType, word);
  const given = type.shape === "list" ? wordsGiven(situation.scan, param).flatMap(split) : [];
  const taken = new Set([...given, ...earlier]);

  const offers = gathered.map((offer) => {
    const items = offer.items.flatMap((item) => {
      const value = (offer.stem ?? "") + item.value;
      // A file is often named twice, as the start of a new name: `cp notes notes.old`.
      if (taken.has(value) && (separator || item.group !== "files")) return [];
      if (split(value).length > 1) return [];
      const grouped = item.group ? item : { ...item, group: param.key === "_" ? "arguments" : param.name };
      return stem || offer.stem ? grouped : asWord(grouped, situation);
    });
    return { ...offer, items };
  });
  const hint = wordType.paths ? undefined : hintFor(param, type.places?.[index]);
  return after(stem, [...offers, { items: [], withheld: [...taken], hint }]);
}

/** A value on its own may be taken for an option, a command or `@file`. A path has a way round. */
function asWord(item: Candidate, situation: Situation): Candidate[] {
  const { value, group } = item;
  const { command, words } = situation.scan;
  const ordinary = /^[\p{L}\d]/u.test(value) && value !== "help" && !(command.spec.bareCluster && words.length === 0);
  const named = command.commandByName.has(value) || command.optionByFlag.has(value);
  if (ordinary && !named) return [item];
  const { events } = readNext(situation, value);
  if (events.every(({ kind }) => kind === "positional")) return [item];
  return group === "files" ? [{ ...item, value: `./${value}` }] : [];
}

/** `<INT> 1 to 65535`, and then what the parameter is for. */
function hintFor(param: Param, place: ValueType | undefined): string {
  const rules = [`<${place?.metavar ?? metavarOf(param)}>`, describeValue(param).join(", ")];
  const [purpose] = param.spec.description?.replace("[nodefault]", "").split("\n", 1) ?? [];
  return [rules.join(" ").trim(), purpose].filter(Boolean).join(" - ");
}
