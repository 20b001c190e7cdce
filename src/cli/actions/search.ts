// `paramtree search`.
import { knownSearchSources } from "../../catalog/search-sources.ts";
import { resolveTarget } from "../../catalog/targets.ts";
import { printTable, printWarning } from "../../help/print.ts";
import { indexTree } from "../../help/search/build-index.ts";
import { hitRow } from "../../help/search/hit-row.ts";
import { search as findHits, type SearchSource } from "../../help/search/search.ts";
import type { Context } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { Values } from "../../tree/result.ts";

type SearchValues = { query: string[]; in?: string; limit: number; format: string; theme?: string };

export async function search(values: Values, context: Context): Promise<void> {
  const { query, in: target, limit, format, theme } = values as SearchValues;
  const { hits, words } = findHits(query.join(" "), await sourcesFor(target, context), limit);
  if (format === "json") return void context.stdout.write(`${JSON.stringify({ hits })}\n`);
  if (hits.length === 0) {
    throw new Failure(`nothing${target ? ` in ${target}` : ""} matches "${query.join(" ")}"`);
  }
  const rows = hits.map((hit) => hitRow(hit, words));
  await printTable(rows, context, theme);
}

async function sourcesFor(
  target: string | undefined,
  context: Context,
): Promise<readonly SearchSource[]> {
  if (target !== undefined)
    return [{ index: await indexTree(await resolveTarget(target, context)) }];
  const { sources, warnings } = await knownSearchSources(context);
  for (const warning of warnings) await printWarning(warning, context);
  return sources;
}
