// What a file's key stands for in the tree.
import type { Command, Param } from "../tree/model.ts";
import type { Keys } from "./formats/format.ts";
import { type Named, namedIn } from "./key-index.ts";
import { type Cut, cutsOf, folded, namesIn } from "./keys.ts";

export interface ParamTarget extends Named {
  readonly kind: "param";
  /** The keys that lead on into the parameter's value, as into a dict. */
  readonly inner: Keys;
  /** How many commands down the key's table is. A deeper one lies over a shallower one. */
  readonly depth: number;
}

export type Target =
  | ParamTarget
  /** A namespace or a command as a whole. */
  | { readonly kind: "table" }
  /** Something of a command that was not called. */
  | { readonly kind: "elsewhere"; readonly command: Command };

const PLAIN_TYPES = ["str", "int", "float", "path", "dir", "choice", "color", "quantity"];

export function holdsTables({ type }: Param): boolean {
  return type.shape === "dict" || (type.shape === "scalar" && !PLAIN_TYPES.includes(type.name));
}

/** `path` runs from the root to the command called. Throws when a key fits several parameters. */
export function targetOf(
  path: readonly Command[],
  keys: Keys,
  variables: boolean,
  depth: number = 0,
): Target | undefined {
  const cuts = cutsOf(keys, variables);
  const scope = [...path.slice(depth), ...path.slice(0, depth).reverse()];
  const param = (fits: (found: Param, cut: Cut) => boolean): Target | undefined => {
    for (const cut of cuts.toReversed()) {
      const named = scope.map((command) => namedIn(command, cut.head)).find(Boolean);
      if (!named || !fits(named.param, cut)) continue;
      if (named.param.type.shape === "namespace") return { kind: "table" };
      return { kind: "param", ...named, inner: innerKeys(cut, keys, variables), depth };
    }
    return undefined;
  };
  return (
    param((_, { rest }) => rest.length === 0) ??
    withinCommand(path, cuts, variables, depth) ??
    param(
      ({ type }, { loose }) => type.shape === "dict" || (type.shape !== "namespace" && !loose),
    ) ??
    declaredElsewhere(path[depth], cuts)
  );
}

/** Keys that were written inside a value are data: only the rest of a path is taken apart. */
function innerKeys({ rest }: Cut, keys: Keys, variables: boolean): Keys {
  const [first, ...others] = rest;
  return first === undefined || first === keys.at(-rest.length)
    ? rest
    : [...namesIn(first, variables), ...others];
}

function withinCommand(
  path: readonly Command[],
  cuts: readonly Cut[],
  variables: boolean,
  depth: number,
): Target | undefined {
  for (const { head, rest } of cuts.toReversed()) {
    for (let at = depth; at < path.length; at++) {
      const command = subcommandNamed(path[at], head);
      if (!command) continue;
      if (rest.length === 0) return { kind: "table" };
      if (command.id !== path[at + 1]?.id) return { kind: "elsewhere", command };
      const target = targetOf(path, rest, variables, at + 1);
      if (target) return target;
    }
  }
  return undefined;
}

function subcommandNamed(parent: Command | undefined, name: string): Command | undefined {
  const wanted = folded(name);
  return (
    parent?.commandByName.get(name) ??
    parent?.commands.find((command) => folded(command.name) === wanted)
  );
}

function declaredElsewhere(parent: Command | undefined, cuts: readonly Cut[]): Target | undefined {
  for (const command of parent?.commands ?? []) {
    const declares = cuts.some(({ head, rest }) => {
      const param = namedIn(command, head)?.param;
      return param && (rest.length === 0 || param.type.shape === "dict");
    });
    const target = declares
      ? ({ kind: "elsewhere", command } as const)
      : declaredElsewhere(command, cuts);
    if (target) return target;
  }
  return undefined;
}
