// `paramtree explain`.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { findCommand, lookUp } from "../../catalog/find.ts";
import { resolveTarget } from "../../catalog/targets.ts";
import { splitLine } from "../../complete/line/split.ts";
import { explainLine, type FindProgram, type Meaning } from "../../help/explain/explain.ts";
import { meaningRow } from "../../help/explain/meaning-row.ts";
import { printTable, printWarning } from "../../help/print.ts";
import type { Context, Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { Values } from "../../tree/result.ts";

/** What the splitter leaves in place of `(…)` and `$(…)`. */
const SUBSTITUTION = "…";

export async function explain(values: Values, context: Context): Promise<void> {
  const { words, format, theme } = values as { words: string[]; format: string; theme?: string };
  const commands = commandsIn(words, context);
  const parts: Meaning[] = [];
  const programs: string[] = [];
  const find: FindProgram = (name) => {
    // A program that stands alone is a TARGET, and must exist. Among others it may be unknown.
    const isTarget = programs.push(name) === 1 && commands.length === 1;
    return isTarget ? resolveTarget(name, context) : findCommand(name, context);
  };
  for (const command of commands) parts.push(...(await explainLine(command, find)));
  if (format === "json") context.stdout.write(`${JSON.stringify({ parts })}\n`);
  else {
    await printTable(parts.map(meaningRow), context, theme);
    for (const name of doubtfulEntries(parts, programs, context)) {
      const doubt = `the catalog may describe another version of ${name}`;
      await printWarning(`${doubt}; \`paramtree learn ${name} --add\` reads yours`, context);
    }
  }
}

/** The programs for which an unknown word is as likely the catalog's fault as the user's. */
function doubtfulEntries(
  parts: readonly Meaning[],
  programs: readonly string[],
  place: Place,
): Set<string> {
  const names = parts.flatMap(({ kind, problem }, at) => {
    if (kind !== "unknown" || !problem) return [];
    const program = parts
      .slice(0, at)
      .findLast((part) => part.kind === "command" && programs.includes(part.text));
    return program && lookUp(program.text, place)?.origin === "catalog" ? program.text : [];
  });
  return new Set(names);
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
