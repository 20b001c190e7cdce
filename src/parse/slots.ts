// The layout of a command's result: the parameters of its whole path, merged flat.
import type { Command, Param } from "../tree/model.ts";

export interface Slot {
  readonly param: Param;
  /** From the result down to the value. */
  readonly keys: readonly string[];
  /** Parents' parameters of the same name, the nearest first. */
  readonly shadowed: readonly Param[];
}

const layouts = new WeakMap<Command, readonly Slot[]>();

/** A namespace comes before its members. */
export function slotsOf(command: Command): readonly Slot[] {
  let slots = layouts.get(command);
  if (!slots) {
    slots = layOut(command);
    layouts.set(command, slots);
  }
  return slots;
}

function layOut({ parent, params }: Command): Slot[] {
  const inherited = parent ? slotsOf(parent) : [];
  const above = new Map(inherited.map((slot) => [slot.param.name, slot]));
  const ownKeys = new Set(params.map(({ key }) => key));
  const slots = inherited.filter(({ keys }) => !ownKeys.has(keys[0] as string));

  const add = (param: Param, within: readonly string[]): void => {
    const keys = [...within, param.key];
    const namesake = above.get(param.name);
    slots.push({ param, keys, shadowed: namesake ? [namesake.param, ...namesake.shadowed] : [] });
    for (const child of param.children) add(child, keys);
  };
  for (const param of params) add(param, []);
  return slots;
}
