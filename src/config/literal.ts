import { isTable, type Table } from "../values/data.ts";

/**
 * A value whose text still matters, because its parameter's type decides what it is: any value of
 * an untyped format, or a number like `1.10`, which may be meant as a version.
 */
export class Literal {
  readonly text: string;
  /** What a typed format takes it for. */
  readonly number: number | undefined;

  constructor(text: string, number?: number) {
    this.text = text;
    this.number = number;
  }
}

/** A number of a typed format, with nothing lost of how it was written. */
export function writtenNumber(value: number, text: string): unknown {
  if (/^[-+]?\d+$/.test(text) && !Number.isSafeInteger(value)) return text;
  return String(value) === text ? value : new Literal(text, value);
}

/** What a section with no keys in it reads as: `db:` in YAML, `<db/>` in XML. */
export function isBlank(value: unknown): boolean {
  return value === null || (value instanceof Literal && value.text === "");
}

export function mapTable(table: Table, change: (value: unknown, key: string) => unknown): Table {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));
}

/** A copy in which `change` has replaced all that is neither a table nor a list. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  return isTable(value) ? mapTable(value, (item) => mapLeaves(item, change)) : change(value);
}

/** The data as its format reads it when no type is known. */
export function plain(value: unknown): unknown {
  return mapLeaves(value, (leaf) => (leaf instanceof Literal ? (leaf.number ?? leaf.text) : leaf));
}

/** `value` under `keys`: `nest(["a", "b"], 1)` is `{ a: { b: 1 } }`. */
export function nest(keys: readonly string[], value: unknown): unknown {
  return keys.reduceRight((inner, key) => Object.fromEntries([[key, inner]]), value);
}
