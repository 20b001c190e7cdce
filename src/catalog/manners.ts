// Which commands the shells hand to paramtree, and whether over a completion of their own.
import type { Place } from "../system/context.ts";
import { type KnownCommand, knownCommands } from "./targets.ts";

export interface HookedCommands {
  /** Always ours. */
  readonly claimed: string[];
  /** Ours only where the shell has nothing. */
  readonly fallback: string[];
}

export async function hookedCommands(place: Place): Promise<HookedCommands> {
  const hooked: HookedCommands = { claimed: [], fallback: [] };
  for (const command of knownCommands(place)) {
    hooked[alwaysWins(command) ? "claimed" : "fallback"].push(command.name);
  }
  return hooked;
}

function alwaysWins({ origin, preferred }: KnownCommand): boolean {
  return origin !== "catalog" || preferred;
}
