import { expected } from "./data.ts";
import { float } from "./scalars.ts";
import { convertUnit, unitsLike } from "./units.ts";
import type { ValueType } from "./value-type.ts";

const NUMBER_THEN_UNIT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?) *(.*)$/s;

/** A number in the parameter's `unit`. A bare number is in that unit already. */
export const quantity: ValueType<number> = {
  name: "quantity",
  shape: "scalar",
  metavar: "QUANTITY",
  cast(text, rules) {
    const { unit = "" } = rules;
    const [, digits = "", given] =
      NUMBER_THEN_UNIT.exec(text) ?? expected(`a number and a unit, like 4${unit}`);
    const number = float.cast(digits, rules);
    return given ? float.adopt(convertUnit(number, given, unit), rules) : number;
  },
  adopt: (data, rules) =>
    typeof data === "string" ? quantity.cast(data, rules) : float.adopt(data, rules),
  describe: ({ unit }) => `in ${unit}, or with a unit`,
  suggest(word, { unit }) {
    const digits = NUMBER_THEN_UNIT.exec(word)?.[1];
    return digits && unit ? unitsLike(unit).map((each) => digits + each) : [];
  },
};
