// `:str`, `:list:int`, `:reset`: what follows an option's name to change its type or empty it.
import type { Arity, Param } from "../tree/model.ts";
import { arityOf } from "../tree/param-type.ts";
import { labelOf } from "../tree/param-words.ts";
import { list, namespace } from "../values/collections.ts";
import { shown } from "../values/data.ts";
import { quantity } from "../values/quantity.ts";
import { RESET_NAMES, typeNamed } from "../values/registry.ts";
import { auto, choice } from "../values/scalars.ts";
import type { ValueType } from "../values/value-type.ts";
import type { ProblemEvent } from "./events.ts";

export interface Override {
  readonly type: ValueType;
  readonly reset: boolean;
}

export type Refusal = Pick<ProblemEvent, "error" | "message">;

export function isOverride(text: string, { type }: Param): boolean {
  const { name, reset } = splitOverride(text);
  return name === "" ? reset : name === type.name || typeNamed(name) !== undefined;
}

export function readOverride(text: string, param: Param, current: ValueType): Override | Refusal {
  const { name, reset } = splitOverride(text);
  if (reset && name === "") {
    return { type: param.undeclared && current === auto ? list : current, reset };
  }
  const type = name === current.name ? current : typeNamed(name);
  if (!type) {
    const message = `unknown type ${shown(name)} for ${labelOf(param)}`;
    return { error: "invalid-value", message };
  }
  if (type.name === current.name || (type === list && listKeepsType(param, current, reset))) {
    return { type: current, reset };
  }
  if (param.frozen) {
    const message = `${labelOf(param)} is of type ${current.name}, which cannot be overridden`;
    return { error: "frozen-type", message };
  }
  if (needsDeclaring(type.item ?? type, param)) {
    const message = `${labelOf(param)} cannot become a ${name}: only a spec can declare one`;
    return { error: "invalid-value", message };
  }
  return { type, reset };
}

/** With an override, a list or dict needs no value: `--tags:reset` is whole as it stands. */
export function arityOfUse(param: Param, type: ValueType, overridden: boolean): Arity {
  const arity = type === param.type ? param.arity : arityOf(type, undefined);
  return overridden && (type.item || type.shape === "dict") ? { min: 0, max: arity.max } : arity;
}

function splitOverride(text: string): { name: string; reset: boolean } {
  const colon = text.lastIndexOf(":");
  const reset = RESET_NAMES.includes(text.slice(colon + 1));
  return { name: reset ? text.slice(0, Math.max(colon, 0)) : text, reset };
}

/** `:list:reset` only empties, and `:list` on a frozen `list:int` only says what it is. */
function listKeepsType(param: Param, { item, shape }: ValueType, reset: boolean): boolean {
  return item ? reset || param.frozen : reset && shape === "dict";
}

function needsDeclaring(type: ValueType, { spec }: Param): boolean {
  return type === namespace || type === quantity || (type === choice && !spec.choices);
}
