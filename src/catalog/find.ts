// Which spec wins for a name: the user's, then paramtree's own, then all that can be gathered.
import { basename, isAbsolute } from "node:path";
import type { Env, Place } from "../system/context.ts";
import { mayAsk } from "../system/isolation.ts";
import { realPathOf } from "../system/paths.ts";
import { findProgram } from "../system/programs.ts";
import { identityOf, locateProgram } from "../system/shims.ts";
import { rootOf } from "../tree/compile.ts";
import type { Command } from "../tree/model.ts";
import { Basis } from "./basis.ts";
import type { Gather } from "./extended-tree.ts";
import { gatheredSpec } from "./gather.ts";
import { machineOf, type Subject } from "./machine/machine.ts";
import { mendedTree } from "./merge/mend.ts";
import { OWN_NAME, ownSpec } from "./own-spec.ts";
import { packedCommands } from "./pack.ts";
import { addedFile } from "./registry.ts";
import { readTree } from "./spec-tree.ts";
import { cachedTree } from "./tree-cache.ts";

/** `catalog` ships with paramtree, though the machine may correct it; `installed` does not. */
export type Origin = "added" | "own" | "catalog" | "installed";

export interface Found {
  readonly origin: Origin;
  /** Undefined where the machine turns out to say nothing of it. */
  root(): Promise<Command | undefined>;
  /** The same without running any program: from files, and from what was asked before. */
  quietRoot(basis?: Basis): Promise<Command | undefined>;
}

/** A spec goes by the name, never the directory: `./app` and `/usr/bin/app` are `app`. */
export function lookUp(program: string, { cwd, env }: Place): Found {
  const place = { cwd, env };
  const name = basename(program);
  const file = addedFile(name, env);
  if (file !== undefined) {
    const key = keyOf(file, env);
    return {
      origin: "added",
      root: () => cachedTree(key, (basis) => readTree(file, basis, gatherer(place, basis))),
      quietRoot: (basis = new Basis()) => readTree(file, basis, gatherer(place, basis, true)),
    };
  }
  const own = name === OWN_NAME ? ownSpec() : undefined;
  if (own) {
    const root = async (): Promise<Command> => rootOf(own);
    return { origin: "own", root, quietRoot: root };
  }

  const foreign = name !== program && !isInstalledAt(program, place);
  async function tree(subject: Subject, basis: Basis): Promise<Command | undefined> {
    const machine = foreign ? undefined : machineOf(subject, place, basis);
    const spec = await gatheredSpec(name, machine, basis);
    return spec && mendedTree(spec);
  }
  return {
    origin: packedCommands().has(name) ? "catalog" : "installed",
    root() {
      const key = keyOf(`${name} ${foreign} ${identityOf(name, place)}`, env);
      return cachedTree(key, (basis) => tree(subjectOf(name, place), basis));
    },
    quietRoot: (basis = new Basis()) => tree(subjectOf(name, place, true), basis),
  };
}

export async function findCommand(name: string, place: Place): Promise<Command | undefined> {
  return lookUp(name, place).root();
}

/** Gathers what a user's spec `extends`. */
export function gatherer(place: Place, basis = new Basis(), quiet = false): Gather {
  return (name) => {
    const subject = subjectOf(name, place, quiet);
    if (subject.program) basis.watch(subject.program.path);
    return gatheredSpec(name, machineOf(subject, place, basis), basis);
  };
}

export function subjectOf(name: string, place: Place, quiet = false): Subject {
  return { name, program: locateProgram(name, place), quiet };
}

function keyOf(what: string, env: Env): string {
  return `${what}\0${env.PATH}\0${env.MANPATH}\0${mayAsk(env)}`;
}

/** The page of `install` says nothing about a project's `./install`. */
function isInstalledAt(path: string, place: Place): boolean {
  if (!isAbsolute(path)) return false;
  const installed = findProgram(basename(path), place);
  return installed ? realPathOf(installed) === realPathOf(path) : /^(?:\/usr)?\/s?bin\//.test(path);
}
