// `paramtree explain`.
import { findCommand } from "../../catalog/find.ts";
import { resolveTarget } from "../../catalog/targets.ts";
import { explainLine, type FindProgram } from "../../help/explain/explain.ts";
import { meaningRow } from "../../help/explain/meaning-row.ts";
import { printTable } from "../../help/print.ts";
import type { Context } from "../../system/context.ts";
import type { Values } from "../../tree/result.ts";

export async function explain(values: Values, context: Context): Promise<void> {
  const { words, format, theme } = values as { words: string[]; format: string; theme?: string };
  const parts = await explainLine(words, finder(context));
  if (format === "json") context.stdout.write(`${JSON.stringify({ parts })}\n`);
  else await printTable(parts.map(meaningRow), context, theme);
}

/** The first program is a TARGET, and must exist. One that it runs may be unknown. */
function finder(context: Context): FindProgram {
  let asked = 0;
  return (name) => (asked++ === 0 ? resolveTarget(name, context) : findCommand(name, context));
}
