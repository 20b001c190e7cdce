// The names by which a file may refer to a command's parameters.
import type { Command, Param } from "../tree/model.ts";
import { folded } from "./keys.ts";

export interface Named {
  readonly param: Param;
  /** The unit that a bare number had under this former name. */
  readonly unit?: string | undefined;
}

type Names = Map<string, Named[]>;

/** Declared names come before aliases, variables and former names. */
interface Index {
  readonly exact: readonly [declared: Names, other: Names];
  readonly loose: readonly [declared: Names, other: Names];
}

const indexes = new WeakMap<Command, Index>();

/** The command's own parameter with this dotted name. Throws when it fits several equally. */
export function namedIn(command: Command, name: string): Named | undefined {
  const { exact, loose } = indexes.get(command) ?? buildIndex(command);
  const key = folded(name);
  const found =
    exact[0].get(name) ?? exact[1].get(name) ?? loose[0].get(key) ?? loose[1].get(key) ?? [];
  if (found.length < 2) return found[0];
  throw new Error(
    `this could be ${found.map(({ param }) => param.name).join(" or ")}; spell it as one of them`,
  );
}

function buildIndex(command: Command): Index {
  const index: Index = { exact: [new Map(), new Map()], loose: [new Map(), new Map()] };
  const add = (name: string, named: Named): void => {
    const rank = name === named.param.name ? 0 : 1;
    addTo(index.exact[rank], name, named);
    addTo(index.loose[rank], folded(name), named);
  };
  const addAll = (params: readonly Param[], prefixes: readonly string[]): void => {
    for (const param of params) {
      const current = [param.key, ...(param.spec.aliases ?? [])].map((name) => ({
        name,
        unit: undefined,
      }));
      const former = formerNames(param);
      const spelled = [...current, ...former].flatMap(({ name, unit }) =>
        prefixes.map((prefix) => ({ name: prefix + name, unit })),
      );
      // A former name may also be a whole one, from before the parameter moved into its namespace.
      for (const { name, unit } of [...spelled, ...former]) add(name, { param, unit });
      if (param.spec.env) add(param.spec.env, { param });
      addAll(
        param.children,
        spelled.map(({ name }) => `${name}.`),
      );
    }
  };
  addAll(command.params, [""]);
  indexes.set(command, index);
  return index;
}

function addTo(names: Names, name: string, named: Named): void {
  const known = names.get(name) ?? [];
  if (!known.some(({ param }) => param === named.param)) names.set(name, [...known, named]);
}

/** A unit listed with no name holds for the former names that have none of their own. */
function formerNames({ spec }: Param): { name: string; unit: string | undefined }[] {
  const listed = (spec.formerly ?? []).map((former) =>
    typeof former === "string" ? { name: former } : former,
  );
  const shared = listed.find(({ name }) => name === undefined)?.unit;
  return listed.flatMap(({ name, unit = shared }) => (name === undefined ? [] : { name, unit }));
}
