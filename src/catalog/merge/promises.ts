// Scripts rely on what `parse --spec` gave with the catalog alone, however the layers regroup things.
import type { Values } from "../../tree/result.ts";
import type { CommandSpec, ParamSpec } from "../../tree/spec.ts";
import { amended } from "./claims.ts";
import { positionalsIn } from "./positionals.ts";
import {
  isList,
  isSwitch,
  keysBySpelling,
  type Option,
  type Params,
  paramsOf,
} from "./spellings.ts";

/** A key is still set by a spelling that has gone to another option, as `grep -R` has. */
export function keepSpellingsAnswering(lower: readonly Option[], merged: Params): void {
  const keyOf = keysBySpelling(merged);
  for (const { key, flags, spec } of lower) {
    const others = flags.flatMap((flag) => keyOf.get(flag) ?? []).filter((other) => other !== key);
    const now = merged.get(key);
    if (!now || others.length === 0) continue;
    const elsewhere = (values: Values, kind: string): unknown =>
      others.map((other) => values[other]).find((value) => value && typeof value === kind);
    if (spec.type === "bool") {
      const transform = (given: unknown, values: Values): unknown =>
        given === false || given === null ? (elsewhere(values, "boolean") ?? false) : given;
      merged.set(key, amended(now, { transform }));
    } else if (["str", "path", "dir"].includes(String(now.type))) {
      merged.set(key, amended(now, { derive: (values) => elsewhere(values, "string") }));
    }
  }
}

/** The command's parameters, each as `inPromisedShape` makes it. */
export function inPromisedShapes(
  now: CommandSpec,
  catalog: CommandSpec["params"],
): CommandSpec["params"] {
  const promised = new Map(Object.entries(catalog ?? {}));
  return Object.fromEntries(
    [...paramsOf(now)].map(([key, spec]) => [key, inPromisedShape(spec, promised.get(key))]),
  );
}

/**
 * A value that is not given is what the catalog left it, and one that is given is a list or text if it
 * was. Only where the two disagree on whether there is a value at all does its type change.
 */
export function inPromisedShape(now: ParamSpec, promised: ParamSpec | undefined): ParamSpec {
  if (!promised || shapeOf(now) === shapeOf(promised)) return now;
  const transform = (given: unknown, values: Values): unknown => {
    const value = now.transform ? now.transform(given, values) : given;
    const isUnset = value === null || value === undefined || (isSwitch(now) && !value);
    if (isUnset) return unsetValue(promised);
    return isSwitch(now) ? value : reshaped(value, shapeOf(promised));
  };
  // Only what has a value is transformed.
  const needsValue = !now.positional && !now.required && !isSwitch(now);
  return amended(now, { transform, default: now.default ?? (needsValue ? null : undefined) });
}

type Shape = "switch" | "list" | "number" | "text";

function shapeOf(spec: ParamSpec): Shape {
  if (isSwitch(spec)) return "switch";
  if (isList(spec)) return "list";
  return spec.type === "int" || spec.type === "float" ? "number" : "text";
}

function unsetValue(spec: ParamSpec): unknown {
  if (spec.type === "count") return 0;
  return spec.default ?? (isSwitch(spec) ? false : isList(spec) ? [] : undefined);
}

function reshaped(value: unknown, shape: Shape): unknown {
  if (shape === "list") return [value].flat();
  if (!Array.isArray(value))
    return shape === "text" && typeof value === "number" ? `${value}` : value;
  return value.length > 1 ? value : (value[0] ?? (shape === "switch" || undefined));
}

/** Where an overlay has one list for scp's `sources` and `target`, the words go to both keys again. */
export function keepOperandKeys(promised: Params, merged: Params): void {
  const lost = [...promised.keys()].filter((key) => !merged.has(key));
  if (lost.length === 0) return;
  const holders = [...positionalsIn(merged).keys(), ...lost];
  const shapes = [...promised.values()];
  for (const [place, key] of [...promised.keys()].entries()) {
    const transform = (_: unknown, values: Values): unknown => {
      const words = holders.flatMap((holder) => values[holder]);
      const texts = words.filter((word) => typeof word === "string");
      const filled = placesFilled(shapes, texts.length);
      if (!filled.includes(place)) return undefined;
      const takers = shapes.filter((_, at) => filled.includes(at));
      return shareOf(filled.indexOf(place), takers, texts);
    };
    // A switch always has a value to transform, and nobody types this spelling.
    const standIn = { type: "bool", flags: [`--[${key}]`], hidden: true, local: true };
    merged.set(key, amended(merged.get(key) ?? standIn, { transform }));
  }
}

/** An optional operand gets a word only once every required one has its own. */
function placesFilled(shapes: readonly ParamSpec[], words: number): number[] {
  let spare = words - shapes.filter(({ required }) => required).length;
  return shapes.flatMap((shape, at) => (shape.required || isList(shape) || spare-- > 0 ? at : []));
}

function shareOf(place: number, shapes: readonly ParamSpec[], words: readonly string[]): unknown {
  const list = shapes.findIndex(isList);
  const after = shapes.length - 1 - place;
  if (place === list) return words.slice(place, Math.max(place + 1, words.length - after));
  if (list >= 0 && place > list) return words.slice(list + 1).at(-1 - after);
  return after === 0 && words.length > shapes.length ? words.slice(place) : words[place];
}
