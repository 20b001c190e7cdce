import { existsSync } from "node:fs";
import { join } from "node:path";
import { indexTree } from "../help/search/build-index.ts";
import type { SearchSource } from "../help/search/search.ts";
import { openSearchIndex } from "../help/search/search-index.ts";
import type { Place } from "../system/context.ts";
import { Failure } from "../system/failure.ts";
import { programFolders } from "../system/paths.ts";
import { addedSearchIndex } from "./added-index.ts";
import { packedSearchIndex } from "./pack.ts";
import { knownCommands, resolveTarget } from "./targets.ts";

interface KnownSources {
  readonly sources: readonly SearchSource[];
  /** Why an added spec was left out. */
  readonly warnings: readonly string[];
}

/** Of the hundreds of programs in the catalog, the user likely means one that they have. */
const NOT_INSTALLED = 0.7;

/** Every known command: the catalog by its packed index, and the others as they now are. */
export async function knownSearchSources(place: Place): Promise<KnownSources> {
  const others = knownCommands(place).filter(({ origin }) => origin !== "catalog");
  const weights = new Map(others.map(({ name }) => [name, 0]));
  function weightOf(root: string): number {
    const weight = weights.get(root) ?? (isInstalled(root, place) ? 1 : NOT_INSTALLED);
    weights.set(root, weight);
    return weight;
  }

  const sources: SearchSource[] = [{ index: openSearchIndex(packedSearchIndex()), weightOf }];
  const warnings: string[] = [];
  for (const { name, file } of others) {
    try {
      const index = file
        ? openSearchIndex(await addedSearchIndex(name, file, place.env))
        : await indexTree(await resolveTarget(name, place));
      sources.push({ index });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warnings.push(`${name} was not searched: ${error.message}`);
    }
  }
  return { sources, warnings };
}

function isInstalled(program: string, { env }: Place): boolean {
  return programFolders(env).some((folder) => existsSync(join(folder, program)));
}
