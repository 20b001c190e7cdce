// Reads all that is installed or added into search entries. No program runs, and what is unchanged
// since the last survey is not read again.
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { entriesText } from "../../help/search/build-index.ts";
import type { Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import { Footprint, MISSING } from "../../system/footprint.ts";
import { programFolders } from "../../system/paths.ts";
import { findProgram } from "../../system/programs.ts";
import { rootOf } from "../../tree/compile.ts";
import { Basis } from "../basis.ts";
import { lookUp } from "../find.ts";
import { programNames } from "../installed.ts";
import { OWN_NAME } from "../own-spec.ts";
import { addedFile, namesOn, shelfDirectory } from "../registry.ts";
import { keep, openKept } from "./kept-file.ts";

export type Progress = (done: number, total: number) => void;

export interface Survey {
  readonly text: string;
  readonly names: readonly string[];
  /** Why an added spec was left out. */
  readonly warnings: readonly string[];
  /** Few enough to check at every query. */
  readonly stamps: Footprint["stamps"];
}

interface Reading {
  /** The spec or program that the name led to, and where pages were sought. */
  readonly origin: string;
  readonly stamps: Footprint["stamps"];
  readonly text: string;
  readonly warning?: string;
}

const READINGS_FILE = "readings";
/** A cloud's client may have 15,000 pages, which would outnumber all the others. */
const MOST_PAGES = 300;
/** A package manager replaces files rather than editing them, so their folders show each change. */
const PACKAGED = /^\/(?:usr\/(?!local\/)|s?bin\/|nix\/store\/)/;
const CROWD = 8;
/** So that a survey that is interrupted need not start again. */
const SAVED_EVERY = 300;

export async function survey(place: Place, progress?: Progress): Promise<Survey> {
  const { env } = place;
  const folders = new Footprint();
  for (const folder of [...programFolders(env), shelfDirectory("added", env)])
    folders.addFile(folder);
  const names = [...new Set([OWN_NAME, ...namesOn("added", env), ...programNames(place)])].sort();

  const kept = openKept(READINGS_FILE, env);
  const readings = new Map<string, Reading>(kept && JSON.parse(kept.read(0, kept.size).toString()));
  const originOf = (name: string): string =>
    [addedFile(name, env) ?? findProgram(name, place), env.MANPATH].join("\0");
  const stale = names.filter((name) => {
    const known = readings.get(name);
    return known?.origin !== originOf(name) || !new Footprint(known.stamps).isCurrent();
  });
  const save = (): void =>
    keep(READINGS_FILE, null, Buffer.from(JSON.stringify([...readings])), env);
  for (const [done, name] of stale.entries()) {
    // Reading never waits, so a key would not be heard until the end.
    await setImmediate();
    progress?.(done, stale.length);
    readings.set(name, { origin: originOf(name), ...(await read(name, place)) });
    if ((stale.length - 1 - done) % SAVED_EVERY === 0) save();
  }

  const current = names.flatMap((name) => readings.get(name) ?? []);
  return {
    text: current.map(({ text }) => text).join("\n"),
    names,
    warnings: current.flatMap(({ warning }) => warning ?? []),
    stamps: [...condensed(new Map(current.flatMap(({ stamps }) => stamps))), ...folders.stamps],
  };
}

async function read(name: string, place: Place): Promise<Omit<Reading, "origin">> {
  const basis = new Basis();
  const found = lookUp(name, place);
  try {
    // A program that nothing describes can still be found by its name.
    const root = (await found.quietRoot(basis)) ?? rootOf({ builtins: false });
    const text = await entriesText(root, {
      name,
      ...(root.gathered && { mostLoaded: MOST_PAGES }),
    });
    return { text, stamps: basis.stamps };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const warning = `${name} was not searched: ${error.message}`;
    return { text: "", stamps: basis.stamps, ...(found.origin === "added" && { warning }) };
  }
}

/** Where a folder holds many files that can change only by coming or going, it stands for them. */
function condensed(stamps: ReadonlyMap<string, string | undefined>): Footprint["stamps"] {
  const single: Footprint["stamps"][number][] = [];
  const crowds = new Map<string, typeof single>();
  for (const [file, stamp] of stamps) {
    const folder = dirname(file);
    const crowd = crowds.get(folder) ?? [];
    if (stamp !== MISSING && !PACKAGED.test(file)) single.push([file, stamp]);
    else crowds.set(folder, crowd).get(folder)?.push([file, stamp]);
  }
  return [...crowds].reduce((all, [folder, crowd]) => {
    const whole = new Footprint();
    whole.addFile(folder);
    // A change since the reading would be hidden behind the folder's new stamp.
    const stands = crowd.length >= CROWD && new Footprint(crowd).isCurrent();
    return all.concat(stands ? whole.stamps : crowd);
  }, single);
}
