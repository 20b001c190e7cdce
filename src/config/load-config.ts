import { Failure } from "../system/failure.ts";
import type { ConfigOptions, ConfigSource } from "../tree/config-spec.ts";
import type { Values } from "../tree/result.ts";
import type { Layer } from "./layer.ts";
import { merged, profileParts, wholePart } from "./merge.ts";
import { DEFAULT_PROFILE, inOrder, profilesIn, whyNotProfile } from "./profiles.ts";
import { readSources } from "./sources.ts";

/** Merges files, `PREFIX.osenv` and plain objects deeply, later over earlier. */
export async function loadConfig(
  sources: ConfigSource | readonly ConfigSource[],
  options: ConfigOptions = {},
): Promise<Values> {
  const { cwd = process.cwd(), env = process.env } = options;
  return mergeLayers(await readSources([sources].flat(), { cwd, env }, true), options);
}

export function mergeLayers(layers: readonly Layer[], options: ConfigOptions): Values {
  const { profile = options.base, base = DEFAULT_PROFILE } = options;
  if (profile === undefined) return merged(layers.map(wholePart));

  const parts = profileParts(layers, [base, profile]);
  const names = profilesIn(parts);
  const problem =
    whyNotProfile(base, DEFAULT_PROFILE, names) ?? whyNotProfile(profile, base, names);
  if (problem) throw new Failure(problem);
  return merged(inOrder(parts, base, profile));
}
