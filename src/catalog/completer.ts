// The completer that serves many specs.
import { basename } from "node:path";
import type { Completer, Query, Verdict } from "../complete/completion.ts";
import { LATE, PATIENCE_MS, within } from "../complete/deadline.ts";
import { completeTree } from "../complete/engine.ts";
import { NO_CANDIDATES } from "../complete/match.ts";
import type { Scan } from "../parse/events.ts";
import { scanAsync } from "../parse/prepare.ts";
import { messageOf } from "../system/failure.ts";
import { oneLine } from "../text/printable.ts";
import type { Command } from "../tree/model.ts";
import { type Found, lookUp } from "./find.ts";
import { claimOn } from "./merge/claims.ts";
import { hasPreference } from "./registry.ts";
import { hasGoodReason } from "./who-answers.ts";

/** How long a shell waits for a first reading, with a good answer at hand and without one. */
const GLANCE_MS = 60;
const WAIT_MS = 1000;

export const catalogCompleter: Completer = async (query: Query): Promise<Verdict | undefined> => {
  const [program = ""] = query.words;
  try {
    if (query.inShell && hasPreference("left-to-shell", basename(program), query.env)) {
      return undefined;
    }
    const found = lookUp(program, query);
    if (found.origin === "catalog" || found.origin === "installed") {
      return await completeGathered(found, query).catch((error) => ({
        ...failed(error),
        handOff: "shell",
      }));
    }
    const root = await found.root();
    return root && (await completeTree(root, query, { delegate: catalogCompleter }));
  } catch (error) {
    return failed(error);
  }
};

function failed(error: unknown): Verdict {
  return { ...NO_CANDIDATES, failure: oneLine(messageOf(error)) };
}

/** A first reading that is slow goes on, while this Tab offers what else there is. */
async function completeGathered(found: Found, query: Query): Promise<Verdict | undefined> {
  const started = performance.now();
  const open = (root: Command | undefined): Promise<Scan> | undefined =>
    root && scanAsync(root, query.words.slice(1));
  const answer = (scan: Scan | undefined): Promise<Verdict> | undefined =>
    scan && judged(scan, query, query.inShell ? started : performance.now());

  const reading = found.root().then(open);
  const soon = query.inShell ? await within(GLANCE_MS, reading) : await reading;
  if (soon !== LATE) return answer(soon);

  const meanwhile = await answer(await open(await found.quietRoot()));
  if (meanwhile && meanwhile.handOff !== "shell") return meanwhile;
  const later = await within(started + WAIT_MS - performance.now(), reading);
  return later === LATE ? meanwhile : answer(later);
}

async function judged(scan: Scan, query: Query, started: number): Promise<Verdict> {
  let answeredInside = false;
  const delegate: Completer = async (inner) => {
    const verdict = await catalogCompleter(inner);
    answeredInside = verdict !== undefined;
    return verdict;
  };
  const patienceMs = PATIENCE_MS - (performance.now() - started);
  const answer = await completeTree(scan.path[0], query, { delegate, patienceMs, scanned: scan });
  if (answeredInside) return answer;
  const verdict = withListedNames(answer, scan, query.current);
  if (hasGoodReason(verdict, scan, query)) return verdict;
  const preferred = hasPreference("preferred", basename(query.words[0] ?? ""), query.env);
  return preferred ? verdict : { ...verdict, handOff: "shell" };
}

/** tmux's page has `kill-session`, where the catalog's name for it is `kill-ses`. */
function withListedNames(verdict: Verdict, { command, next }: Scan, word: string): Verdict {
  if (!next.commands) return verdict;
  const candidates = verdict.candidates.map((candidate) => {
    const named = candidate.group === "commands" && command.commandByName.get(candidate.value);
    const listed = named ? claimOn(named.spec).listedAs : undefined;
    return listed?.startsWith(word) ? { ...candidate, value: listed } : candidate;
  });
  const distinct = new Map(candidates.map((candidate) => [candidate.value, candidate]));
  return { ...verdict, candidates: [...distinct.values()] };
}
