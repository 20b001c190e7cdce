// TARGET on paramtree's command line: a spec file, or the name of a known command.
import { extname, resolve } from "node:path";
import { SPEC_EXTENSIONS } from "../config/spec-file.ts";
import type { Place } from "../system/context.ts";
import { Failure } from "../system/failure.ts";
import { statOf } from "../system/paths.ts";
import { didYouMean } from "../text/nearest.ts";
import type { Command } from "../tree/model.ts";
import { lookUp, type Origin, readTree } from "./find.ts";
import { OWN_NAME, ownSpec } from "./own-spec.ts";
import { packedCommands } from "./pack.ts";
import { addedFile, namesOn } from "./registry.ts";

export interface KnownCommand {
  readonly name: string;
  readonly origin: Origin;
  /** Absent for an added spec, which is not read just to be listed. */
  readonly description?: string;
  readonly file?: string;
  readonly preferred: boolean;
}

/** A file's extension decides, so that a program `./tar` beside the user does not hide `tar`. */
export async function resolveTarget(target: string, place: Place): Promise<Command> {
  const path = resolve(place.cwd, target);
  const looksLikeSpec = SPEC_EXTENSIONS.includes(extname(target).toLowerCase());
  const known = looksLikeSpec && isReadable(path) ? undefined : lookUp(target, place);
  if (known) return known.root();
  if (looksLikeSpec || target.includes("/") || isReadable(path)) return readTree(path);
  throw unknownCommand(target, place);
}

export function knownCommands({ env }: Place): KnownCommand[] {
  const preferred = new Set(namesOn("preferred", env));
  const known = new Map<string, KnownCommand>();
  function enter(name: string, origin: Origin, more: Partial<KnownCommand>): void {
    known.set(name, { name, origin, ...more, preferred: preferred.has(name) });
  }

  for (const [name, { description }] of packedCommands()) enter(name, "catalog", { description });
  const own = ownSpec();
  if (own) enter(OWN_NAME, "own", { description: own.description });
  for (const name of namesOn("added", env)) {
    const file = addedFile(name, env);
    if (file !== undefined) enter(name, "added", { file });
  }
  return [...known.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function unknownCommand(name: string, place: Place): Failure {
  const names = knownCommands(place).map((command) => command.name);
  const fix = didYouMean(
    name,
    names,
    "see `paramtree list`, or make a spec with `paramtree learn`",
  );
  return new Failure(`there is no spec for "${name}"; ${fix}`);
}

/** Anything but a directory: a pipe will do. */
function isReadable(path: string): boolean {
  return statOf(path)?.isDirectory() === false;
}
