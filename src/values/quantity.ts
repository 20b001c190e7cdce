import { partType } from "./collections.ts";
import { expected } from "./data.ts";
import { float } from "./scalars.ts";
import { convertUnit, unitsLike } from "./units.ts";
import type { ValueType } from "./value-type.ts";

const NUMBER_THEN_UNIT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?) *(.*)$/s;

/** `4m` or `4 m` taken apart. A bare number has the unit "". */
export function splitQuantity(text: string): [digits: string, unit: string] | undefined {
  const [, digits, unit = ""] = NUMBER_THEN_UNIT.exec(text) ?? [];
  return digits === undefined ? undefined : [digits, unit];
}

/** A value of this type, with each quantity in it changed. */
export function mapQuantities(
  type: ValueType,
  value: unknown,
  change: (number: number) => unknown,
): unknown {
  if (type === quantity && typeof value === "number") return change(value);
  if (!Array.isArray(value)) return value;
  return value.map((part, at) => mapQuantities(partType(type, at), part, change));
}

/** A number in the parameter's `unit`. A bare number is in that unit already. */
export const quantity: ValueType<number> = {
  name: "quantity",
  shape: "scalar",
  metavar: "QUANTITY",
  cast(text, rules) {
    const { unit = "" } = rules;
    const [digits, given] = splitQuantity(text) ?? expected(`a number and a unit, like 4${unit}`);
    const number = float.cast(digits, rules);
    return given ? float.adopt(convertUnit(number, given, unit), rules) : number;
  },
  adopt: (data, rules) =>
    typeof data === "string" ? quantity.cast(data, rules) : float.adopt(data, rules),
  describe: ({ unit }) => `in ${unit}, or with a unit`,
  suggest(word, { unit }) {
    const digits = splitQuantity(word)?.[0];
    return digits && unit ? unitsLike(unit).map((each) => digits + each) : [];
  },
};
