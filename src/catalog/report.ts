// What `paramtree which` tells: each source of a command's tree, and who answers its Tab.
import type { Place } from "../system/context.ts";
import { mayAsk } from "../system/isolation.ts";
import { findProgram } from "../system/programs.ts";
import { counted } from "../text/words.ts";
import type { CommandSpec } from "../tree/spec.ts";
import { Basis } from "./basis.ts";
import { lookUp, subjectOf } from "./find.ts";
import { unpacked } from "./gather.ts";
import { machineOf, type Reading } from "./machine/machine.ts";
import { isNamesake } from "./merge/namesake.ts";
import { packedEntry, packedOverlay } from "./pack.ts";
import { addedFile, hasPreference } from "./registry.ts";
import { SHELL_BUILTINS } from "./who-answers.ts";

export interface SourceReport {
  readonly source: "added" | "own" | "overlay" | "program" | "manual" | "catalog";
  readonly used: boolean;
  readonly file?: string | undefined;
  /** What it gives, or why it gives nothing. */
  readonly note: string;
}

export interface Report {
  readonly name: string;
  /** Where it is installed. */
  readonly program?: string | undefined;
  /** The highest first. */
  readonly sources: readonly SourceReport[];
  readonly tab: "paramtree" | "shell" | "both";
  readonly reason: string;
}

export async function reportOn(name: string, place: Place): Promise<Report> {
  const sources = await sourcesOf(name, place);
  const [tab, reason] = whoAnswers(name, sources, place);
  return { name, program: findProgram(name, place), sources, tab, reason };
}

export async function readingsOf(
  name: string,
  place: Place,
): Promise<Record<"program" | "manual", Reading>> {
  const machine = machineOf(subjectOf(name, place), place, new Basis());
  return { program: await machine.program([]), manual: await machine.manual([]) };
}

async function sourcesOf(name: string, place: Place): Promise<SourceReport[]> {
  const file = addedFile(name, place.env);
  const found = lookUp(name, place);
  if (found.origin !== "added" && found.origin !== "own") return gatheredSources(name, place);
  const root = await found.root();
  const own: SourceReport = { source: found.origin, used: true, file, note: sizeOf(root?.spec) };
  const { readSpecData } = await import("../config/spec-file.ts");
  const base = file && (await readSpecData(file)).extends;
  return base ? [own, ...(await gatheredSources(base, place))] : [own];
}

async function gatheredSources(name: string, place: Place): Promise<SourceReport[]> {
  const { program, manual } = await readingsOf(name, place);
  const overlay = packedOverlay(name) !== undefined;
  const entry = unpacked(packedEntry(name), new Basis());
  const installed = program.spec ?? manual.spec;
  const foreign = entry && installed && isNamesake(entry, installed);
  return [
    { source: "overlay", used: overlay, note: overlay ? "live values" : "none" },
    {
      source: "program",
      used: Boolean(program.spec),
      note: programNote(program, manual, name, place),
    },
    {
      source: "manual",
      used: Boolean(manual.spec),
      file: manual.from,
      note: manual.spec ? sizeOf(manual.spec) : (manual.problem ?? "no page"),
    },
    {
      source: "catalog",
      used: Boolean(entry) && !foreign,
      note: foreign ? "about another program of this name" : catalogNote(entry, installed),
    },
  ];
}

function catalogNote(entry: CommandSpec | undefined, installed: CommandSpec | undefined): string {
  if (!entry) return "no entry";
  return installed ? "gaps in descriptions and values" : sizeOf(entry);
}

function programNote(
  { spec, from, problem }: Reading,
  manual: Reading,
  name: string,
  place: Place,
): string {
  const vouched = from === "listed" ? "on the list of checked programs" : `built on ${from}`;
  if (spec) return `${sizeOf(spec)}${spec.bridge ? ", live values" : ""}; ${vouched}`;
  if (problem) return problem;
  if (!findProgram(name, place)) return "not on PATH";
  if (!mayAsk(place.env)) return "not asked, since PARAMTREE_NO_ASK is set";
  if (from) return `${vouched}, but it gave no answer`;
  const advice = manual.spec ? "" : `; \`paramtree learn ${name} --add\` would`;
  return `not run, since nothing vouches for it${advice}`;
}

function sizeOf({ params = {}, commands = {} }: CommandSpec = {}): string {
  const options = Object.values(params).filter(({ positional }) => !positional).length;
  const subcommands = Object.keys(commands).length;
  const parts = [counted(options, "option"), subcommands > 0 && counted(subcommands, "command")];
  return parts.filter(Boolean).join(", ");
}

function whoAnswers(
  name: string,
  sources: readonly SourceReport[],
  { env }: Place,
): [Report["tab"], reason: string] {
  const used = new Set(sources.filter((each) => each.used).map(({ source }) => source));
  if (hasPreference("left-to-shell", name, env)) return ["shell", "you left it to the shell"];
  if (used.has("own")) return ["paramtree", "it is paramtree"];
  if (used.has("added")) return ["paramtree", "you added its spec"];
  if (used.size === 0) return ["shell", "nothing describes it"];
  if (hasPreference("preferred", name, env)) return ["paramtree", "you prefer it"];
  const trusted = SHELL_BUILTINS.has(name) ? ["overlay"] : ["overlay", "program", "manual"];
  const grounds = [...used].filter((source) => trusted.includes(source));
  if (grounds.length > 0) {
    return [
      "both",
      `paramtree for what is in the ${grounds.join(" or the ")}, else the shell first`,
    ];
  }
  const doubt = SHELL_BUILTINS.has(name)
    ? "it is built into the shell"
    : "the catalog may be of another version";
  return ["shell", `${doubt}; paramtree answers where the shell has nothing`];
}
