// The changes that a user makes to the registry.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Place } from "../system/context.ts";
import { Failure, messageOf } from "../system/failure.ts";
import { didYouMean } from "../text/nearest.ts";
import { checkSpec } from "./check.ts";
import { lookUp } from "./find.ts";
import { catalogProgram } from "./program.ts";
import { addedFile, addLink, addPreference, isCommandName, namesOn, takeOff } from "./registry.ts";
import { unknownCommand } from "./targets.ts";

/** Registers the file where it lies, as `name` or else under its own name and aliases. */
export async function registerSpec(file: string, place: Place, name?: string): Promise<string[]> {
  const path = resolve(place.cwd, file);
  const { root } = await checkSpec(path);
  if (!statSync(path).isFile()) {
    throw new Failure(`${file} cannot be read again at each Tab; save the spec in a file first`);
  }
  const names = name === undefined ? [root.name, ...(root.spec.aliases ?? [])] : [name];
  const unfit = names.find((each) => !isCommandName(each));
  if (unfit !== undefined) {
    throw new Failure(
      `"${unfit}" cannot name a command: use up to 60 letters, digits and _.+@:-, ` +
        "in the spec or with --name",
    );
  }
  for (const each of names) addLink(each, path, place.env);
  await tellShells(place);
  return names;
}

/** Forgets an added spec under all of its names. Its file stays. */
export async function unregisterSpec(
  name: string,
  place: Place,
): Promise<{ file: string; names: string[] }> {
  const { env } = place;
  const added = namesOn("added", env);
  const path = resolve(place.cwd, name);
  const file = addedFile(name, env) ?? path;
  const names = added.filter((each) => addedFile(each, env) === file);
  if (names.length === 0) {
    const fix = lookUp(name, place)
      ? "it comes with paramtree"
      : didYouMean(name, added, "`paramtree list --added` shows those that were");
    throw new Failure(`no spec was added for "${name}"; ${fix}`);
  }
  for (const each of names) takeOff("added", each, env);
  await tellShells(place);
  return { file, names };
}

export async function setPreferred(
  names: readonly string[],
  preferred: boolean,
  place: Place,
): Promise<void> {
  const before = namesOn("preferred", place.env);
  for (const name of names) {
    const known = isCommandName(name) && (before.includes(name) || lookUp(name, place));
    if (!known) throw unknownCommand(name, place);
  }
  for (const name of names) {
    if (preferred) addPreference(name, place.env);
    else takeOff("preferred", name, place.env);
  }
  await tellShells(place);
}

/** New shells read the stored hooks. Those that are open hear at their next Tab. */
async function tellShells({ env }: Place): Promise<void> {
  const { refreshHooks } = await import("../daemon/stored-hook.ts");
  try {
    refreshHooks(catalogProgram, env);
  } catch (error) {
    throw new Failure(`the change is saved, but not in the shells' hooks: ${messageOf(error)}`);
  }
}
