// Which subcommands of the layers are the same one.
import type { CommandSpec } from "../../tree/spec.ts";

export const LAYERS = ["program", "manual", "catalog"] as const;

export type Layer = (typeof LAYERS)[number];

/** A command as one layer lists it, and the names that lead to it there. */
export interface Listed {
  readonly path: readonly string[];
  readonly spec: CommandSpec;
  readonly mentioned?: readonly string[] | undefined;
  /** The parameters of the commands above, whose keys its results hold too. */
  readonly above?: CommandSpec["params"];
}

export type Layers = { [Each in Layer]?: Listed | undefined };

export interface Subcommand {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly layers: Layers;
}

/** In the order of the highest layer, and under the catalog's names, which results hold. */
export function pairSubcommands(parents: Layers): Subcommand[] {
  const paired: Layers[] = [];
  for (const layer of LAYERS) {
    const byName = indexOf(paired);
    const { path = [], spec: parent = {}, mentioned, above } = parents[layer] ?? {};
    const inherited = { ...above, ...parent.params };
    const listed = Object.entries(parent.commands ?? {}).map(([name, spec]) => ({
      path: [...path, name],
      spec: spec ?? {},
      mentioned,
      above: inherited,
    }));
    const isNamesake = (child: Listed): boolean =>
      paired.some((it) => mainName(it) === nameOf(child));
    // Those with the very same name go first, so that no alias takes their partner.
    for (const child of [...listed.filter(isNamesake), ...listed.filter((it) => !isNamesake(it))]) {
      const partner = namesOf(child).flatMap((name) => byName.get(name) ?? [])[0];
      if (partner && !partner[layer]) partner[layer] = child;
      else paired.push({ ...partner, [layer]: child });
    }
  }

  const taken = new Set(paired.map(mainName));
  return paired.map((layers) => ({
    name: mainName(layers),
    aliases: allNames(layers).filter((name) => !taken.has(name) && taken.add(name)),
    layers,
  }));
}

function indexOf(paired: readonly Layers[]): Map<string, Layers> {
  return new Map([
    ...paired.flatMap((layers) => allNames(layers).map((name) => [name, layers] as const)),
    ...paired.map((layers) => [mainName(layers), layers] as const),
  ]);
}

function mainName({ catalog, program, manual }: Layers): string {
  return nameOf(catalog ?? program ?? manual);
}

function allNames(layers: Layers): string[] {
  return LAYERS.flatMap((layer) => (layers[layer] ? namesOf(layers[layer]) : []));
}

function nameOf(listed: Listed | undefined): string {
  return listed?.path.at(-1) ?? "";
}

function namesOf(listed: Listed): string[] {
  return [nameOf(listed), ...(listed.spec.aliases ?? [])];
}
