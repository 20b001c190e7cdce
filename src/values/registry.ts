// The types that a spec or an override can name.
import { dict, list, listOf, namespace, range, rows } from "./collections.ts";
import { color } from "./color.ts";
import { quantity } from "./quantity.ts";
import { auto, bool, choice, count, dir, float, int, json, path, py, str } from "./scalars.ts";
import type { ValueType } from "./value-type.ts";

const BUILT_IN: readonly (readonly [type: ValueType, ...aliases: string[]])[] = [
  [auto],
  [str, "s"],
  [int, "i"],
  [float, "f"],
  [bool, "b", "flag"],
  [count],
  [path, "p", "file"],
  [dir],
  [choice, "c"],
  [json, "j"],
  [py, "python"],
  [list, "l", "a", "array"],
  [dict, "d"],
  [namespace, "namespace"],
  [range],
  [color],
  [quantity],
];

const builtIn: ReadonlyMap<string, ValueType> = new Map(
  BUILT_IN.flatMap(([type, ...aliases]) => [type.name, ...aliases].map((name) => [name, type])),
);
const defined = new Map<string, ValueType>();

export const RESET_NAMES: readonly string[] = ["reset", "r"];

/** The type with this name or alias, such as `int` or `l:f`. */
export function typeNamed(name: string): ValueType | undefined {
  const colon = name.indexOf(":");
  if (colon < 0) return builtIn.get(name) ?? defined.get(name);
  const itemName = name.slice(colon + 1);
  if (builtIn.get(name.slice(0, colon)) !== list || itemName.includes(":")) return undefined;
  const item = typeNamed(itemName);
  if (item === list) return rows;
  return item && canBeItem(item) ? listOf(item) : undefined;
}

/** Whether one word can hold a value of this type. */
export function canBeItem({ shape }: ValueType): boolean {
  return shape !== "namespace" && shape !== "count" && shape !== "list" && shape !== "rows";
}

/** Every named type, once, without the lists of each. */
export function namedTypes(): ValueType[] {
  return [...new Set([...builtIn.values(), ...defined.values()])];
}

export function isReservedName(name: string): boolean {
  return builtIn.has(name) || RESET_NAMES.includes(name) || name === "tuple" || name === "schema";
}

export function registerType(type: ValueType): void {
  defined.set(type.name, type);
}
