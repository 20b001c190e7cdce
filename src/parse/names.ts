// Which parameter a spelling names, where that takes more than one look-up.
import { optionSpelled, pathTo } from "../tree/lookup.ts";
import type { Command, Param } from "../tree/model.ts";
import { undeclaredParam } from "../tree/undeclared.ts";
import { MAX_DATA_DEPTH } from "../values/literals.ts";
import type { ValueType } from "../values/value-type.ts";

/** The names that hold at one point of a line. */
export interface Scope {
  readonly command: Command;
  /** The declared type, or the one that an earlier override set. */
  typeOf(param: Param): ValueType;
}

const NEGATION = /^(--?)no-(.+)$/s;
const ARBITRARY = /^(--?)([^-\s]\S*)$/;

/** An exact spelling, or a dotted one that leads into a namespace or a dict. */
export function paramSpelled(scope: Scope, flag: string): Param | undefined {
  const exact = optionSpelled(scope.command, flag);
  if (exact || !flag.includes(".")) return exact;

  const [first = "", ...keys] = flag.split(".");
  let param = optionSpelled(scope.command, first);
  for (const [index, key] of keys.entries()) {
    if (param && scope.typeOf(param).shape === "dict") return leaf(flag, param, keys.slice(index));
    const child = param?.childByName.get(key);
    param = child?.spec.flags ? undefined : child;
  }
  return param;
}

/** The declared bool that `--no-x` turns off. */
export function paramNegated(scope: Scope, flag: string): Param | undefined {
  const [, dashes, name] = NEGATION.exec(flag) ?? [];
  if (!name || (dashes === "-" && scope.command.prefix !== "-")) return undefined;
  const param = paramSpelled(scope, dashes + name) ?? paramSpelled(scope, `-${name}`);
  return param?.type.shape === "flag" && !param.builtin ? param : undefined;
}

/** With one dash or two: a declared option, or else one made on sight. */
export function paramOnSight(scope: Scope, flag: string): Param | undefined {
  const [, dashes, name] = ARBITRARY.exec(flag) ?? [];
  if (!name) return undefined;
  const declared = paramSpelled(scope, (dashes === "-" ? "--" : "-") + name);
  if (declared && !declared.builtin) return declared;

  const keys = name.split(".");
  // A declared value has a type to keep, so nothing undeclared may take its place.
  const taken = ({ params, positionals }: Command): boolean =>
    [...params, ...positionals].some(({ key }) => key === keys[0]);
  return pathTo(scope.command).some(taken) ? undefined : leaf(flag, undefined, keys);
}

function leaf(flag: string, dict: Param | undefined, keys: string[]): Param | undefined {
  if (keys.includes("") || keys.length > MAX_DATA_DEPTH) return undefined;
  return undeclaredParam(flag, { dict, keys });
}
