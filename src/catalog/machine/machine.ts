// What this machine says of one program: its manual, and the program itself.
import { basename } from "node:path";
import { findPage, JOINTS, type ManPage } from "../../readers/man/find-page.ts";
import type { Place } from "../../system/context.ts";
import { messageOf } from "../../system/failure.ts";
import { Footprint, MISSING } from "../../system/footprint.ts";
import { mayAsk } from "../../system/isolation.ts";
import type { InstalledProgram } from "../../system/shims.ts";
import type { CommandSpec } from "../../tree/spec.ts";
import type { Basis } from "../basis.ts";
import { type Address, recall, type Stored, store } from "./store.ts";

/** A program that hung or printed rubbish is left alone for this long. */
const RETRY_MS = 60_000;

/** One command, as one source has it. All is absent where the source says nothing. */
export interface Reading {
  readonly spec?: CommandSpec | undefined;
  /** The page's file, or why the program is vouched for. */
  readonly from?: string | undefined;
  /** The options of more than a letter that a page names anywhere in its text. */
  readonly mentioned?: readonly string[];
  readonly problem?: string;
}

/** Each takes the names of the subcommands that lead to a command. */
export interface Machine {
  manual(commands: readonly string[]): Promise<Reading>;
  program(commands: readonly string[]): Promise<Reading>;
  /** Those of the catalog's flags that the program's own file shows it not to have. */
  lacks(flags: readonly string[]): Promise<readonly string[]>;
}

export interface Subject {
  readonly name: string;
  readonly program: InstalledProgram | undefined;
  /** Runs nothing and stores nothing, but uses what an earlier asking has stored. */
  readonly quiet: boolean;
}

export function machineOf(subject: Subject, place: Place, basis: Basis): Machine {
  const { name, program, quiet } = subject;
  let top: ManPage | undefined;

  function restOn(stamps: Footprint["stamps"], page: string | undefined): void {
    const isBelow = (file: string): boolean =>
      file !== page && JOINTS.some((joint) => basename(file).startsWith(name + joint));
    basis.addStamps(stamps, ([file, stamp]) => stamp === MISSING || isBelow(file));
  }

  async function kept<Value>(address: Address, read: () => Promise<Stored<Value>>): Promise<Value> {
    let stored = recall<Value>(address, place.env);
    if (!stored) {
      stored = await read();
      if (!quiet) store(address, stored, place.env);
    }
    const { spec, from }: Reading = Object(stored.value);
    restOn(stored.stamps ?? [], from);
    basis.isDescribed ||= spec !== undefined;
    basis.bytes += JSON.stringify(stored.value).length;
    basis.expires = Math.min(basis.expires, stored.expires ?? Infinity);
    return stored.value;
  }

  return {
    async manual(commands) {
      const path = [name, ...commands];
      if (commands.length === 0) {
        const search = new Footprint();
        top = findPage(path, place, search);
        restOn(search.stamps, top?.file);
      }
      return top ? kept({ subject: [top.file, ...path] }, () => readPage(path, place)) : {};
    },
    async program(commands) {
      if (!program || !mayAsk(place.env)) return {};
      const address = { subject: [program.path, name, ...commands], version: program.identity };
      return kept(address, async () => (quiet ? { value: {} } : ask(program, commands, place)));
    },
    async lacks(flags) {
      if (!program) return [];
      const address = { subject: [program.path, { lacks: name }], version: program.identity };
      return kept(address, async () => ({ value: quiet ? [] : await absent(program, flags) }));
    },
  };
}

/** Why the program may be asked, if it may. That takes reading all of its file, so it is kept. */
export async function vouching(
  program: InstalledProgram,
  { env }: Place,
): Promise<string | undefined> {
  const address = { subject: [[program.path, program.name]], version: program.identity };
  const known = recall<string | undefined>(address, env);
  if (known) return known.value;
  const { vouchFor } = await import("../../readers/program/ask-program.ts");
  const value = await vouchFor(program);
  store(address, { value }, env);
  return value;
}

async function readPage(path: readonly string[], place: Place): Promise<Stored<Reading>> {
  const [{ readManual }, { pageSource }] = await Promise.all([
    import("../../readers/man/read-manual.ts"),
    import("../../readers/man/page-source.ts"),
  ]);
  const footprint = new Footprint();
  let value: Reading;
  try {
    const manual = readManual(path, place, footprint);
    const from = manual?.page.file;
    value = from ? { spec: manual.spec, from, mentioned: optionsNamedIn(pageSource(from)) } : {};
  } catch (error) {
    value = { problem: messageOf(error) };
  }
  return { value, stamps: footprint.stamps };
}

function optionsNamedIn(roff: string): string[] {
  const text = roff.replace(/\\f(?:\(..|\[\w*\]|.)|\\[&%:]|\\(?=-)/g, "").replace(/\bFl /g, "-");
  return [...new Set(text.match(/(?<![\w-])--?\w[\w-]+/g))];
}

async function absent({ path }: InstalledProgram, flags: readonly string[]): Promise<string[]> {
  const { flagsNotIn } = await import("../../readers/program/option-names.ts");
  return flagsNotIn(path, flags).catch(() => []);
}

async function ask(
  program: InstalledProgram,
  commands: readonly string[],
  place: Place,
): Promise<Stored<Reading>> {
  let from: string | undefined;
  try {
    from = await vouching(program, place);
    if (from === undefined) return { value: {} };
    const { askProgram } = await import("../../readers/program/ask-program.ts");
    return { value: { spec: await askProgram(program, [...commands], place), from } };
  } catch (error) {
    return { value: { from, problem: messageOf(error) }, expires: Date.now() + RETRY_MS };
  }
}
