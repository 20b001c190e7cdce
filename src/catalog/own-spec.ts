// paramtree is a known command too, but its spec belongs to a layer above this one.
import type { CommandSpec } from "../tree/spec.ts";

export const OWN_NAME = "paramtree";

let declared: CommandSpec | undefined;

export function declareOwnSpec<Spec extends CommandSpec>(spec: Spec): Spec {
  declared = spec;
  return spec;
}

export function ownSpec(): CommandSpec | undefined {
  return declared;
}
