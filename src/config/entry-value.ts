// From a value as a file holds it to the value of a parameter. A refusal is an `Error`.
import type { Param } from "../tree/model.ts";
import { readData, readText } from "../tree/param-values.ts";
import { choiceTexts } from "../values/checks.ts";
import { isTable } from "../values/data.ts";
import { DECIMAL, guessValue } from "../values/literals.ts";
import { auto, json, py } from "../values/scalars.ts";
import { convertUnit } from "../values/units.ts";
import type { ValueType } from "../values/value-type.ts";
import { Literal, mapLeaves, mapTable, plain } from "./literal.ts";

/** `unit` is that of a bare number. A blank that the type cannot read, as in `PORT=`, is unset. */
export function readEntry(param: Param, written: unknown, unit: string | undefined): unknown {
  const value = unit && param.spec.unit ? converted(written, unit, param.spec.unit) : written;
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

function converted(value: unknown, from: string, to: string): unknown {
  const data = value instanceof Literal ? guessed(value) : value;
  return mapLeaves(data, (leaf) => {
    const text = String(plain(leaf));
    return DECIMAL.test(text) ? convertUnit(Number(text), from, to) : leaf;
  });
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
