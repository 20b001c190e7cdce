// The options of two layers as one set. The upper says what exists; the lower keeps its keys.
import { compact, freeKey } from "../../readers/conversion.ts";
import type { ParamSpec } from "../../tree/spec.ts";
import { amended } from "./claims.ts";
import { joinOption, withoutValues } from "./option.ts";
import { keepSpellingsAnswering } from "./promises.ts";
import { isLong, isSwitch, type Option, type Params } from "./spellings.ts";

export interface OptionRules {
  /** What the upper layer declares in the commands above, and holds here too. */
  readonly inherited: readonly Option[];
  /** Whether an option that only the lower layer has is known not to exist. */
  lacks(flags: readonly string[]): boolean;
  /** The program is asked for values, so the lower layer's would only stand in its way. */
  readonly bridged: boolean;
}

type BySpelling = ReadonlyMap<string, Option>;

const LETTER = /^-[a-z]$/i;

/** In the upper layer's order. `reserved` are the lower layer's other keys. */
export function mergeOptions(
  lower: readonly Option[],
  upper: readonly Option[],
  reserved: Params,
  rules: OptionRules,
): Params {
  const installed = new Map<string, Option>();
  // A letter may well mean another thing in a subcommand.
  for (const it of rules.inherited)
    for (const flag of it.flags.filter(isLong)) installed.set(flag, it);
  for (const it of upper) for (const flag of it.flags) installed.set(flag, it);
  const peers = new Map<Option | undefined, Option[]>(upper.map((option) => [option, []]));
  for (const option of lower) {
    const match = counterpart(option, installed);
    peers.set(match, [...(peers.get(match) ?? []), option]);
  }

  const listsLetters = upper.some(({ flags }) => flags.some((flag) => LETTER.test(flag)));
  const merged: Params = new Map();
  const keys = new Map([...reserved, ...lower.map(({ key, spec }) => [key, spec] as const)]);
  function add(name: string, spec: ParamSpec): void {
    const key = keys.has(name) ? freeKey(name, keys) : name;
    keys.set(key, spec);
    merged.set(key, spec);
  }
  const unknown = ({ flags }: Option): string[] => flags.filter((flag) => !installed.has(flag));
  const unlisted = (spec: ParamSpec, flags: readonly string[]): ParamSpec => {
    const kept = respelled(rules.bridged ? withoutValues(spec) : spec, flags);
    return rules.lacks(flags) ? lacking(kept, "version's manual") : kept;
  };

  for (const [option, below] of peers) {
    if (!option) {
      for (const stray of below) merged.set(stray.key, unlisted(stray.spec, unknown(stray)));
      continue;
    }
    if (below.length === 0) add(option.key, respelled(option.spec, option.flags));
    for (const [peer, shared] of shareSpellings(option, below, installed)) {
      // A manual often leaves out a synonym, but a letter that it lacks is likely another system's.
      const doubted = listsLetters && isSwitch(peer.spec);
      const letters = doubted ? unknown(peer).filter((flag) => LETTER.test(flag)) : [];
      const flags = [...shared, ...unknown(peer).filter((flag) => !letters.includes(flag))];
      flags.sort((a, b) => Number(isLong(a)) - Number(isLong(b)));
      merged.set(peer.key, joinOption(peer, option, flags, rules.bridged));
      if (letters.length > 0) add(freeKey(letters.join(), keys), unlisted(peer.spec, letters));
    }
  }
  keepSpellingsAnswering(lower, merged);
  return merged;
}

/** A letter alone does not make two options the same when each has a word, and those differ. */
function counterpart({ flags }: Option, installed: BySpelling): Option | undefined {
  const words = flags.filter(isLong);
  const byWord = words.find((flag) => installed.has(flag));
  if (byWord) return installed.get(byWord);
  const byLetter = flags.flatMap((flag) => installed.get(flag) ?? []);
  return byLetter.find((option) => words.length === 0 || !option.flags.some(isLong));
}

/** Where the lower layer has `-r` and `-R` apart, they stay apart, for each has a key. */
function shareSpellings(
  option: Option,
  below: readonly Option[],
  installed: BySpelling,
): (readonly [Option, string[]])[] {
  const spellings = option.flags.filter((flag) => installed.get(flag) === option);
  const owner = (flag: string): Option | undefined =>
    below.find(({ flags }) => flags.includes(flag)) ?? below[0];
  return below.map((peer) => [peer, spellings.filter((flag) => owner(flag) === peer)]);
}

function respelled(spec: ParamSpec, flags: readonly string[]): ParamSpec {
  return amended(spec, { aliases: undefined, flags });
}

/** It is still parsed, since scripts rely on its key and a manual may leave things out. */
export function lacking(spec: ParamSpec, source: string): ParamSpec {
  const note = `Not in the installed ${source}.`;
  const description = spec.description ? `${note} Elsewhere: ${spec.description}` : note;
  return compact({ ...spec, hidden: true, required: undefined, description });
}
