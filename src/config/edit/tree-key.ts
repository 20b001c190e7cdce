// What a key that the user names means in a tree, where no command line says which command is meant.
import { Failure, messageOf } from "../../system/failure.ts";
import { didYouMean } from "../../text/nearest.ts";
import { loadCommand } from "../../tree/load.ts";
import { pathTo } from "../../tree/lookup.ts";
import type { Command } from "../../tree/model.ts";
import { holdsTables, type ParamTarget, type Target, targetOf } from "../key-target.ts";
import type { Layer } from "../layer.ts";
import { hasProfiles, settingOf } from "../tree-profiles.ts";

export interface TreeKey extends ParamTarget {
  /** From the root to the command that the key belongs to. */
  readonly path: readonly Command[];
  readonly profile: string | undefined;
}

/** Throws unless the key names one parameter, or a key inside its value. */
export async function treeKeyOf(
  root: Command,
  key: string,
  chosen: string | undefined,
  { variables = false }: Layer,
): Promise<TreeKey> {
  const entry = { keys: [key], value: undefined, locate: () => undefined };
  const visited = new Set<string>();
  for (let next = root; ; ) {
    const path = pathTo(await loadCommand(next));
    const [profile, target] = blamingKey(key, (): [string | undefined, Target | undefined] => {
      const { keys, profile = chosen } = settingOf(entry, path, variables);
      return [profile, targetOf(path, keys, variables)];
    });
    if (target?.kind === "elsewhere" && !visited.has(target.command.id)) {
      next = target.command;
      visited.add(next.id);
      continue;
    }
    if (target?.kind === "table") throw new Failure(`${key} is a table; name one of its keys`);
    if (target?.kind !== "param" || (target.inner.length > 0 && !holdsTables(target.param))) {
      throw unknownKey(key, path);
    }
    if (chosen !== undefined && !hasProfiles(path)) {
      throw new Failure(`${root.name} has no profiles`);
    }
    return { ...target, path, profile };
  }
}

function blamingKey<Value>(key: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw new Failure(`${key}: ${messageOf(error)}`);
  }
}

function unknownKey(key: string, path: readonly Command[]): Failure {
  const names = path.flatMap(({ leaves }) => leaves.map(({ name }) => name));
  const fix = didYouMean(key, names, "`paramtree config dump` lists the keys");
  return new Failure(`${path[0]?.name} has no parameter ${key}; ${fix}`);
}
