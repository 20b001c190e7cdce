// The completer that serves many specs.
import type { Completer, Completion, Query } from "../complete/completion.ts";
import { completeTree } from "../complete/engine.ts";
import { completeFiles } from "../complete/files.ts";
import { NO_CANDIDATES } from "../complete/match.ts";
import type { Scan } from "../parse/events.ts";
import { scanAsync } from "../parse/prepare.ts";
import { messageOf } from "../system/failure.ts";
import { oneLine } from "../text/printable.ts";
import { lookUp } from "./find.ts";

export const catalogCompleter: Completer = async (
  query: Query,
): Promise<Completion | undefined> => {
  try {
    const found = lookUp(query.words[0] ?? "", query);
    if (!found) return undefined;
    const root = await found.root();
    const mayBeFile = found.origin === "catalog" && !query.current.startsWith("-");
    if (mayBeFile && saysNothing(await scanAsync(root, query.words.slice(1)))) {
      const files = await completeFiles(query);
      if (files.candidates.length > 0) return files;
    }
    return await completeTree(root, query, { delegate: catalogCompleter });
  } catch (error) {
    return { ...NO_CANDIDATES, failure: oneLine(messageOf(error)) };
  }
};

/** A catalog entry may lack arguments, options or whole subcommands that the real program has. */
function saysNothing({ next, events, words }: Scan): boolean {
  if (next.option) return false;
  const lost = events.some(
    (event) =>
      event.kind === "problem" &&
      (event.error === "unknown-command" ||
        (event.error === "unknown-option" && event.word === words.length - 1)),
  );
  return lost || (next.positionals.length === 0 && !next.commands);
}
