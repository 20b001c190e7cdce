// What commands, options and arguments have in common.
import { printable } from "../../text/printable.ts";
import type { FigOption } from "./fig-spec.ts";

export function textOf(text: unknown): string | undefined {
  return typeof text === "string" ? printable(text).trim() || undefined : undefined;
}

export function visibilityOf(item: FigOption): { hidden?: true; deprecated?: true } {
  return { hidden: item.hidden ? true : undefined, deprecated: item.deprecated ? true : undefined };
}

/** A parameter key made from `name` that `taken` does not hold yet. */
export function freeKey(name: string, taken: ReadonlyMap<string, unknown>): string {
  const stem = name.replace(/[^A-Za-z\d]+/g, "-").replace(/^-|-$/g, "") || "option";
  let key = stem;
  for (let count = 2; taken.has(key); count++) key = `${stem}-${count}`;
  return key;
}

/** The object less its undefined keys, as it would read back from a file. */
export function compact<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
