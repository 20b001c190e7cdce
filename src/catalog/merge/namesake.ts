// A catalog entry may be about another program of the same name: `nu` is a shell, and an updater.
import { compact } from "../../readers/conversion.ts";
import type { CommandSpec, ParamSpec } from "../../tree/spec.ts";
import { positionalsIn } from "./positionals.ts";
import { commandKeys, isLong, optionsIn, paramsOf } from "./spellings.ts";

/** Any two programs have these in common. */
const USUAL = /^-*(?:h|help|v|verbose|version|q|quiet|debug)$/i;
/** A page with fewer is a mere summary, and may well be of the same program. */
const FEWEST_NAMES = 3;
const FILLER = /^(?:comm|line|prog|tool|util|from|that|with|your|file)/;

/** They share no word of their summaries, no long name, and hardly a letter. */
export function isNamesake(catalog: CommandSpec, installed: CommandSpec): boolean {
  const [old, current] = [namesIn(catalog), namesIn(installed)];
  const shared = old.filter((name) => current.includes(name));
  const [said, says] = [stemsIn(catalog), stemsIn(installed)];
  if (current.length < FEWEST_NAMES || said.length === 0 || says.length === 0) return false;
  const isAlike = shared.some(isLong) || shared.length > Math.max(1, old.length / 3);
  return !isAlike && !said.some((stem) => says.includes(stem));
}

function namesIn(command: CommandSpec): string[] {
  const flags = optionsIn(paramsOf(command)).flatMap(({ flags }) => flags);
  return [...flags, ...commandKeys(command).keys()].filter((name) => !USUAL.test(name));
}

function stemsIn({ description = "" }: CommandSpec): string[] {
  const stems = description.toLowerCase().match(/\b[a-z]{4}/g) ?? [];
  return stems.filter((stem) => !FILLER.test(stem));
}

/** Only its keys and their types, on which scripts rely. It offers and describes nothing. */
export function keysAlone(catalog: CommandSpec, installed: CommandSpec): CommandSpec {
  const operands = [...positionalsIn(paramsOf(installed)).values()];
  const params = [...paramsOf(catalog)].map(([key, spec]) => {
    const { description, metavar, complete } = (spec.positional && operands.shift()) || {};
    const type = spec.type && String(spec.type).replace("choice", "str");
    const hidden = !spec.positional || undefined;
    const blank: ParamSpec = { choices: undefined, required: undefined };
    return [key, compact({ ...spec, ...blank, type, hidden, description, metavar, complete })];
  });
  const commands = Object.entries(catalog.commands ?? {}).map(([name, spec]) => [
    name,
    { ...spec, hidden: true },
  ]);
  return {
    params: Object.fromEntries(params),
    ...(commands.length > 0 && { commands: Object.fromEntries(commands), standalone: true }),
  };
}
