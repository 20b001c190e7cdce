// Plain data whose keys come from users: `__proto__` and `constructor` are keys like any other.
export type Table = Record<string, unknown>;

const MAX_SHOWN_LENGTH = 60;

export function isTable(value: unknown): value is Table {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function getOwn(table: Readonly<Table>, key: string): unknown {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function setOwn(table: Table, key: string, value: unknown): void {
  if (key !== "__proto__") table[key] = value;
  else {
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(table, key, property);
  }
}

export function getPath(table: Readonly<Table>, keys: readonly string[]): unknown {
  return keys.reduce<unknown>((at, key) => (isTable(at) ? getOwn(at, key) : undefined), table);
}

/** Whatever stands in the way and is no table is replaced by one. */
export function setPath(table: Table, keys: readonly string[], value: unknown): void {
  let at = table;
  for (let depth = 0; depth < keys.length - 1; depth++) {
    const key = keys[depth] as string;
    if (!isTable(getOwn(at, key))) setOwn(at, key, {});
    at = at[key] as Table;
  }
  setOwn(at, keys.at(-1) ?? "", value);
}

/** A deep copy of arrays and tables. Anything else, such as a `Date`, is shared. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(copyOf);
  return isTable(value) ? mergeInto({}, value) : value;
}

/** Lays a copy of `upper` over `target`, table by table. */
export function mergeInto(target: Table, upper: Readonly<Table>): Table {
  for (const key of Object.keys(upper)) {
    const below = getOwn(target, key);
    const above = upper[key];
    if (isTable(below) && isTable(above)) mergeInto(below, above);
    else setOwn(target, key, copyOf(above));
  }
  return target;
}

export function sameData(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** Text as it is, and anything else as JSON. */
export function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** A value as a message quotes it. */
export function shown(value: unknown): string {
  if (typeof value === "function") return "a function";
  const text = typeof value === "string" ? JSON.stringify(value) : textOf(value);
  return text.length > MAX_SHOWN_LENGTH
    ? `${text.slice(0, MAX_SHOWN_LENGTH).replace(/\p{Cs}$/u, "")}…`
    : text;
}

/** Refuses a value, saying what would have been right. */
export function expected(what: string): never {
  throw new Error(`expected ${what}`);
}
