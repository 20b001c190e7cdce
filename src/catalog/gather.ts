// One tree from all that describes a program: overlay, the program itself, manual and catalog.
import { NO_BUILTINS } from "../readers/conversion.ts";
import type { CommandSpec } from "../tree/spec.ts";
import type { Basis } from "./basis.ts";
import type { Machine } from "./machine/machine.ts";
import { installedSpec } from "./merge/installed.ts";
import { layOverlay } from "./merge/overlay.ts";
import { packedEntry, packedOverlay } from "./pack.ts";
import type { PackEntry } from "./pack-format.ts";

/** Undefined if nothing describes it. The spec is yet to be mended. */
export async function gatheredSpec(
  name: string,
  machine: Machine | undefined,
  basis: Basis,
): Promise<CommandSpec | undefined> {
  const catalog = unpacked(packedEntry(name), basis);
  const overlay = unpacked(packedOverlay(name), basis);
  const known = machine ? await installedSpec(catalog, machine) : catalog;
  if (!known && !overlay) return undefined;
  const below = { builtins: NO_BUILTINS, ...known, name, gathered: true };
  return overlay ? layOverlay(below, overlay, catalog) : below;
}

export function unpacked(
  entry: PackEntry | undefined,
  size: { bytes: number },
): CommandSpec | undefined {
  const text = entry?.read();
  size.bytes += text?.length ?? 0;
  return text === undefined ? undefined : JSON.parse(text);
}
