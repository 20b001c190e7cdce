// `paramtree explain`.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { findCommand } from "../../catalog/find.ts";
import { resolveTarget } from "../../catalog/targets.ts";
import { splitLine } from "../../complete/line/split.ts";
import { explainLine, type FindProgram, type Meaning } from "../../help/explain/explain.ts";
import { meaningRow } from "../../help/explain/meaning-row.ts";
import { printTable } from "../../help/print.ts";
import type { Context, Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { Values } from "../../tree/result.ts";

/** What the splitter leaves in place of `(…)` and `$(…)`. */
const SUBSTITUTION = "…";

export async function explain(values: Values, context: Context): Promise<void> {
  const { words, format, theme } = values as { words: string[]; format: string; theme?: string };
  const commands = commandsIn(words, context);
  const parts: Meaning[] = [];
  for (const command of commands) {
    parts.push(...(await explainLine(command, finder(context, commands.length === 1))));
  }
  if (format === "json") context.stdout.write(`${JSON.stringify({ parts })}\n`);
  else await printTable(parts.map(meaningRow), context, theme);
}

/** A single word with spaces is a whole line, which may hold several commands. */
function commandsIn(words: string[], { cwd }: Place): string[][] {
  const [line = ""] = words;
  if (words.length > 1 || !/\s/.test(line) || existsSync(resolve(cwd, line))) return [words];
  const split = splitLine(`${line} `, "bash");
  if (split.word.quote) throw new Failure(`the line never closes its ${split.word.quote} quote`);
  const commands = [...split.earlier, split.words].filter((command) => command.length > 0);
  if (commands.some(([program]) => program === SUBSTITUTION)) {
    throw new Failure("a command in parentheses or backquotes is not explained; give it by itself");
  }
  return commands;
}

/** A program that stands alone is a TARGET, and must exist. Among others it may be unknown. */
function finder(place: Place, alone: boolean): FindProgram {
  let asked = 0;
  return (name) => (alone && asked++ === 0 ? resolveTarget(name, place) : findCommand(name, place));
}
