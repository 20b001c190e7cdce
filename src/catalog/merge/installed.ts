// The asked program over its manual over the catalog, a command at a time.
import { compact, filled } from "../../readers/conversion.ts";
import { COMMAND_SLOT } from "../../readers/help/command-headings.ts";
import type { CommandSpec } from "../../tree/spec.ts";
import type { Machine } from "../machine/machine.ts";
import { claimed } from "./claims.ts";
import { mergeCommand } from "./command.ts";
import { isNamesake, keysAlone } from "./namesake.ts";
import { listedValues } from "./option.ts";
import { lacking } from "./options.ts";
import { inPromisedShapes } from "./promises.ts";
import { isLong, type Option, optionsIn, paramsOf } from "./spellings.ts";
import { type Layers, type Listed, pairSubcommands, type Subcommand } from "./subcommands.ts";

/** The catalog's entry as the machine corrects it; undefined where neither says anything. */
export async function installedSpec(
  catalog: CommandSpec | undefined,
  machine: Machine,
): Promise<CommandSpec | undefined> {
  const top = { path: [], spec: {} };
  const layers = await read({ program: top, manual: top }, machine);
  if (!layers.program && !layers.manual) return catalog && lessAbsent(catalog, machine);
  const installed = ownSpec(layers, []);
  const spec = catalog && isNamesake(catalog, installed) ? keysAlone(catalog, installed) : catalog;
  return merged({ ...layers, catalog: spec && { path: [], spec } }, [], machine);
}

/** With no page and no help, the program's file may still show that Fig's gcc is clang. */
async function lessAbsent(catalog: CommandSpec, machine: Machine): Promise<CommandSpec> {
  const options = optionsIn(paramsOf(catalog));
  const absent = new Set(await machine.lacks(options.flatMap(({ flags }) => flags.filter(isLong))));
  if (absent.size === 0) return catalog;
  const params = { ...catalog.params };
  for (const { key, flags, spec } of options) {
    if (flags.every((flag) => absent.has(flag))) params[key] = lacking(spec, "program");
  }
  return { ...catalog, params };
}

/** The layers with their stubs read. A listing that has `params` is whole already. */
async function read(layers: Layers, machine: Machine): Promise<Layers> {
  const [program, manual] = await Promise.all(
    (["program", "manual"] as const).map(async (source): Promise<Listed | undefined> => {
      const listed = layers[source];
      if (!listed) return undefined;
      const { spec, mentioned } = listed.spec.params ? listed : await machine[source](listed.path);
      for (const param of Object.values(spec?.params ?? {})) {
        claimed(param, { name: source, values: listedValues(param) && source });
      }
      return spec && { path: listed.path, spec, mentioned };
    }),
  );
  return { ...layers, program, manual };
}

/** What the program and its manual say together. */
function ownSpec({ program, manual }: Layers, inherited: readonly Option[]): CommandSpec {
  if (!program || !manual) return (program ?? manual)?.spec ?? {};
  const commands = { ...manual.spec.commands, ...program.spec.commands };
  return { ...mergeCommand(manual.spec, program.spec, { inherited }), commands };
}

function merged(layers: Layers, inherited: readonly Option[], machine: Machine): CommandSpec {
  const { manual, catalog } = layers;
  const installed = ownSpec(layers, inherited);
  const mentioned = manual?.mentioned ?? [];
  const own = mergeCommand(catalog?.spec ?? {}, installed, { inherited, mentioned });

  const holding = optionsIn(paramsOf(installed)).filter(({ spec }) => !spec.local);
  const below = [...inherited, ...holding];
  const children = pairSubcommands(layers);
  const thorough = listsAll(layers, children);
  // `npm audit [fix|signatures]` names its commands only there.
  const inUsage = String(installed.usage ?? "").split(/[^\w<>-]+/);
  const commands = children.map((child) => {
    const isDoubted = thorough && !inUsage.includes(child.name);
    return [child.name, stubOf(child, isDoubted, below, machine)];
  });
  // What the catalog took without a subcommand is still taken.
  const isNewBranch = catalog && !catalog.spec.commands && commands.length > 0;
  return compact({
    ...own,
    params: inPromisedShapes(own, { ...catalog?.above, ...catalog?.spec.params }),
    ...(isNewBranch && { standalone: true }),
    commands: filled(commands) && Object.fromEntries(commands),
  });
}

/** A manual may leave subcommands to pages that are not installed, or to prose. */
function listsAll({ program, manual }: Layers, children: readonly Subcommand[]): boolean {
  if (program?.spec.commands) return true;
  // Fig makes subcommands of the letters of sed's scripts.
  const { usage, commands } = manual?.spec ?? {};
  if (usage && !commands && !COMMAND_SLOT.test(String(usage))) return true;
  const old = children.filter(({ layers }) => layers.catalog);
  return old.filter(({ layers }) => layers.manual).length > old.length * 0.75;
}

function stubOf(
  { aliases, layers }: Subcommand,
  isDoubted: boolean,
  inherited: readonly Option[],
  machine: Machine,
): CommandSpec {
  const { program, manual, catalog } = layers;
  const names = { aliases: filled(aliases) };
  const top = program ?? manual;
  if (!top) return compact({ ...catalog?.spec, ...names, ...(isDoubted && { hidden: true }) });

  const { group, hidden, deprecated } = top.spec;
  const description = [program, manual, catalog].find((it) => it?.spec.description)?.spec
    .description;
  const listing = { ...names, group, hidden, deprecated };
  const load = async (): Promise<CommandSpec> =>
    compact({ ...merged(await read(layers, machine), inherited, machine), ...listing });
  const stub = compact({ ...listing, description, load });
  return claimed(stub, { name: program ? "program" : "manual", listedAs: top.path.at(-1) });
}
