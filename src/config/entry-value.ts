// From a value as a file holds it to the value of a parameter. A refusal is an `Error`.
import type { Param } from "../tree/model.ts";
import { readData, readText } from "../tree/param-values.ts";
import { choiceTexts } from "../values/checks.ts";
import { isTable } from "../values/data.ts";
import { guessValue } from "../values/literals.ts";
import { mapQuantities } from "../values/quantity.ts";
import { auto, json, py } from "../values/scalars.ts";
import { convertUnit } from "../values/units.ts";
import type { ValueType } from "../values/value-type.ts";
import { Literal, mapLeaves, mapTable } from "./literal.ts";

/** `unit` is that of a bare number. A blank that the type cannot read, as in `PORT=`, is unset. */
export function readEntry(param: Param, value: unknown, unit?: string): unknown {
  if (unit && param.spec.unit) return readInUnit(param, value, unit, param.spec.unit);
  if (!(value instanceof Literal) || value.number !== undefined)
    return readData(param, settled(param, param.type, value));
  if (param.type.item && value.text.includes("\n") && !Array.isArray(guessValue(value.text))) {
    return value.text.split("\n").flatMap((line) => readText(param, line));
  }
  try {
    return readText(param, value.text);
  } catch (error) {
    if (value.text === "") return undefined;
    throw error;
  }
}

/** The data with its text read as `auto` does, for the leaves of a dict. */
export function guessed(value: unknown): unknown {
  return mapLeaves(value, (leaf) =>
    leaf instanceof Literal ? (leaf.number ?? guessValue(leaf.text)) : leaf,
  );
}

/** The checks wait until the value is in the parameter's own unit. */
function readInUnit(param: Param, written: unknown, from: string, to: string): unknown {
  const value = readEntry({ ...param, checks: [], spec: { ...param.spec, unit: from } }, written);
  if (value === undefined) return undefined;
  return readData(
    param,
    mapQuantities(param.type, value, (number) => convertUnit(number, from, to)),
  );
}

/** Each `Literal` as the text or the number that its place in `type` calls for. */
function settled(param: Param, type: ValueType, value: unknown): unknown {
  if (Array.isArray(value))
    return value.map((item, index) =>
      settled(param, type.item ?? type.places?.[index] ?? auto, item),
    );
  if (isTable(value)) return mapTable(value, guessed);
  if (!(value instanceof Literal)) return value;
  if (type.item) return settled(param, type.item, value);
  if (choiceTexts(param.spec).includes(value.text)) return value.text;
  if (value.number !== undefined)
    return takesNumber(param, type, value.number) ? value.number : value.text;
  return [auto, json, py].includes(type) ? type.cast(value.text, param.spec) : value.text;
}

function takesNumber({ spec }: Param, type: ValueType, number: number): boolean {
  try {
    return !type.textOnly && type.adopt(number, spec) !== undefined;
  } catch {
    return false;
  }
}
