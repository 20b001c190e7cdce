import { expected, isTable, type Table } from "./data.ts";
import { guessValue, readJson } from "./literals.ts";
import { auto, float, str } from "./scalars.ts";
import type { Rules, ValueType } from "./value-type.ts";

export function listOf(item: ValueType): ValueType<unknown[]> {
  return {
    name: item === auto ? "list" : `list:${item.name}`,
    shape: "list",
    metavar: item.metavar,
    item,
    cast: (text, rules) => [item.cast(text, rules)],
    adopt: (data, rules) =>
      Array.isArray(data) ? data.map((each) => item.adopt(each, rules)) : expected("a list"),
  };
}

export const list: ValueType<unknown[]> = listOf(auto);

/** Each use adds one row of strings. */
export const rows: ValueType<unknown[]> = {
  ...listOf(listOf(str)),
  name: "list:list",
  shape: "rows",
};

export const dict: ValueType<Table> = {
  name: "dict",
  shape: "dict",
  metavar: "JSON",
  cast: (text, rules) => dict.adopt(readJson(text), rules),
  adopt: (data) => (isTable(data) ? data : expected('an object, like {"key": 1}')),
};

export const namespace: ValueType<Table> = { ...dict, name: "ns", shape: "namespace" };

export function tupleOf(places: readonly ValueType[]): ValueType<unknown[]> {
  const wanted = `${places.length} values: ${places.map((place) => place.metavar).join(" ")}`;
  const filled = (data: unknown): unknown[] =>
    Array.isArray(data) && data.length === places.length ? data : expected(wanted);
  return {
    name: "tuple",
    shape: "tuple",
    metavar: places.map((place) => place.metavar).join(","),
    places,
    cast(text, rules) {
      const parts = filled(splitTuple(text, places.length) ?? text.trim().split(/\s+/));
      return places.map((place, index) => place.cast(parts[index] as string, rules));
    },
    adopt: (data, rules) => places.map((place, index) => place.adopt(filled(data)[index], rules)),
  };
}

/** The type of one part of a value: that place of a tuple, or the item of a list. */
export function partType(type: ValueType, index: number): ValueType {
  return type.places?.[index] ?? type.item ?? type;
}

/** The places of a tuple written as one word, `1,2,3`, or of a range written `1..5`. */
export function splitTuple(text: string, length: number): string[] | undefined {
  const ends = text.split("..");
  const numeric = ends.every((end) => typeof guessValue(end) === "number");
  const parts = numeric ? ends : text.split(",").map((part) => part.trim());
  return parts.length === length ? parts : undefined;
}

const pair = tupleOf([
  { ...float, metavar: "LOW" },
  { ...float, metavar: "HIGH" },
]);

function ascending(ends: unknown[]): unknown[] {
  return (ends[0] as number) <= (ends[1] as number) ? ends : expected("the low end first");
}

export const range: ValueType<unknown[]> = {
  ...pair,
  name: "range",
  metavar: "LOW..HIGH",
  cast: (text: string, rules: Rules) => ascending(pair.cast(text, rules)),
  adopt: (data: unknown, rules: Rules) => ascending(pair.adopt(data, rules)),
  join: ascending,
  format: (ends) => ends.join(".."),
};
