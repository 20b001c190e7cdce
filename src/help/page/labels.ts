// How a parameter or a command is typed: `-p, --port <INT>`, `[FILE]...`, `deploy, d`.
import type { Command, Param } from "../../tree/model.ts";
import type { Term } from "../../tree/page.ts";
import { labelOf, metavarOf } from "../../tree/param-words.ts";
import { joined, term } from "../rich-text.ts";

export type Label = (string | Term)[];

/** Past this many words, `<X> <X> <X>` says less than `<X>{8}`. */
const MOST_REPEATS = 4;

export function paramLabel(param: Param, flags: readonly string[] = param.flags): Label {
  if (param.positional) return [term("opttype", placeholderOf(param, param.required))];
  const names = flags.map((flag) => [term("optname", flag)]);
  return [...joined(names, ", "), ...valueAfter(param, flags.at(-1) ?? "")];
}

/** The name by which other text refers to a parameter. */
export function mention(param: Param): Term {
  return term(param.positional ? "opttype" : "optname", labelOf(param));
}

export function commandLabel({ name, spec }: Command): Label {
  const names = [...new Set([name, ...(spec.aliases ?? [])])];
  return joined(
    names.map((each) => [term("command", each)]),
    ", ",
  );
}

export function isRetypable({ frozen, positional, arity, type }: Param): boolean {
  return !frozen && !positional && arity.max > 0 && type.shape !== "dict";
}

function valueAfter(param: Param, flag: string): Label {
  const { arity, type, spec } = param;
  if (type.shape === "dict") {
    const value = spec.frozen ? term("opttype", "<VALUE>") : term("retypable", "<value>");
    return [term("opttype", ".<KEY>"), " ", value];
  }
  if (arity.max === 0) return type.shape === "count" || type.item ? [term("opttype", "...")] : [];

  // Lower case marks a type that can be overridden even where there is no colour.
  const styled = (text: string): Term =>
    isRetypable(param) ? term("retypable", text.toLowerCase()) : term("opttype", text);
  const value = placeholderOf(param, true);
  const optional = arity.min === 0;
  if (!spec.attached) return [" ", styled(optional ? `[${value}]` : value)];
  const glued = flag.length === 2 ? value : `=${value}`;
  return [styled(optional ? `[${glued}]` : glued)];
}

function placeholderOf(param: Param, required: boolean): string {
  const { arity, type, spec, positional } = param;
  const name = metavarOf(param);
  const ownPlaces = positional || spec.metavar ? undefined : type.places;
  const places = ownPlaces?.map((place) => place.metavar) ?? name.split(" ");
  const counted = arity.max > 1 && arity.max < Infinity;
  if (!counted) {
    const repeats = arity.max > 1 || type.item !== undefined;
    return (required ? `<${name}>` : `[${name}]`) + (repeats ? "..." : "");
  }
  const names = places.length === arity.max ? places : undefined;
  const words =
    names || arity.max <= MOST_REPEATS
      ? (names ?? Array<string>(arity.max).fill(name)).map((each) => `<${each}>`).join(" ")
      : `<${name}>{${arity.max}}`;
  return required ? words : `[${words}]`;
}
