// What a bare word can stand for.
import { expected } from "./data.ts";

/** Deeper data would overflow the stack of whatever walks it next. */
export const MAX_DATA_DEPTH = 200;

export const DECIMAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
export const INTEGER: RegExp = /^[+-]?\d+$/;

export const BOOLEAN_WORDS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["True", true],
  ["TRUE", true],
  ["false", false],
  ["False", false],
  ["FALSE", false],
]);

const NULL_WORDS: ReadonlySet<string> = new Set(["none", "None", "NONE", "null"]);
const OPENS_JSON = /^\s*["[{]/;

/** The value that a word most plainly is; the word itself when in doubt. */
export function guessValue(text: string): unknown {
  if (DECIMAL.test(text)) {
    const number = Number(text);
    const exact = INTEGER.test(text) ? Number.isSafeInteger(number) : Number.isFinite(number);
    return exact ? number : text;
  }
  if (NULL_WORDS.has(text)) return null;
  if (!OPENS_JSON.test(text)) return BOOLEAN_WORDS.get(text) ?? text;
  try {
    return readJson(text);
  } catch {
    return text;
  }
}

export function readJson(text: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    expected(`JSON (${(error as Error).message})`);
  }
  if (nestsDeeperThan(MAX_DATA_DEPTH, data))
    expected(`at most ${MAX_DATA_DEPTH} levels of nesting`);
  return data;
}

function nestsDeeperThan(levels: number, data: unknown): boolean {
  if (typeof data !== "object" || data === null) return false;
  return levels === 0 || Object.values(data).some((item) => nestsDeeperThan(levels - 1, item));
}

/** Drops the noise that binary arithmetic leaves, as in 434.99999999999994. */
export function tidyNumber(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}
