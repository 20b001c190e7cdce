// Which values belong to which profile, and in what order they are laid.
import type { Entry, Keys } from "./formats/format.ts";
import { folded } from "./keys.ts";
import type { Layer } from "./layer.ts";

export const DEFAULT_PROFILE = "default";

/** An entry, with its profile's name taken off its keys. */
export interface Setting {
  readonly entry: Entry;
  readonly keys: Keys;
  readonly profile?: string | undefined;
}

export interface Part {
  readonly layer: Layer;
  readonly settings: readonly Setting[];
}

export function sameProfile(a: string | undefined, b: string | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && folded(a) === folded(b));
}

/** In the order first met, each as it was first spelled, but for `[DEFAULT]`. */
export function profilesIn(parts: readonly Part[]): string[] {
  const names = new Map<string, string>();
  for (const { profile } of parts.flatMap(({ settings }) => settings)) {
    if (profile === undefined || names.has(folded(profile))) continue;
    names.set(folded(profile), sameProfile(profile, DEFAULT_PROFILE) ? DEFAULT_PROFILE : profile);
  }
  return [...names.values()];
}

/** Why this profile cannot be chosen, if it cannot. */
export function whyNotProfile(
  chosen: string,
  base: string,
  names: readonly string[],
): string | undefined {
  if ([base, ...names].some((name) => sameProfile(name, chosen))) return undefined;
  const known =
    names.length > 0 ? `the profiles are ${names.join(", ")}` : "the configuration has none";
  return `there is no profile ${chosen}; ${known}`;
}

/**
 * What counts, lowest first. The chosen profile lies over the base of every source that has
 * profiles, but a source with none, such as a file named on the line, lies over all before it.
 */
export function inOrder(parts: readonly Part[], base: string, chosen: string | undefined): Part[] {
  const ordered: Part[] = [];
  const waiting: Part[] = [];
  for (const { layer, settings } of parts) {
    const only = (name: string | undefined): Part => ({
      layer,
      settings: settings.filter(({ profile }) => sameProfile(profile, name)),
    });
    const shared = only(undefined);
    if (settings.length > 0 && shared.settings.length === settings.length)
      ordered.push(...waiting.splice(0));
    ordered.push(shared, only(base));
    if (chosen !== undefined) waiting.push(only(chosen));
  }
  return [...ordered, ...waiting];
}
