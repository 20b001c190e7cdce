// From a query to a completion: scan the line, collect what may come next, match it.
import type { Scan } from "../parse/events.ts";
import { scanAsync } from "../parse/prepare.ts";
import { scan as scanAsItIs } from "../parse/scan.ts";
import { impliedWords } from "../tree/lookup.ts";
import type { Command } from "../tree/model.ts";
import type { Awaitable } from "../tree/spec.ts";
import { bridgeAt, completeBridged } from "./bridged.ts";
import type { Completer, Query, Verdict } from "./completion.ts";
import { type Deadline, inTime, PATIENCE_MS } from "./deadline.ts";
import { matchOffers } from "./match.ts";
import { completeNested, deeper, nestedLine, withoutAlias, withoutEndedLine } from "./nested.ts";
import { failedWith } from "./offer.ts";
import { offerNext } from "./offers/next.ts";
import { fitsInOtherCase } from "./other-case.ts";
import { verdictOn } from "./verdict.ts";

interface EngineOptions {
  /** Answers for a command line inside this one, as after `sudo`. Without it, files complete. */
  readonly delegate?: Completer;
  /** How long to wait for providers. */
  readonly patienceMs?: number;
  /** The scan of the words after the program's name, if the caller has it. */
  readonly scanned?: Scan;
}

/** Never rejects: whatever goes wrong is the completion's `failure`. */
export async function completeTree(
  root: Command,
  query: Query,
  { delegate, patienceMs = PATIENCE_MS, scanned }: EngineOptions = {},
): Promise<Verdict> {
  const due = query.outer?.due ?? performance.now() + patienceMs;
  const deadline = { due, cancelled: query.signal };
  try {
    const implied = impliedWords(root, query.words[0]);
    const scan =
      (implied.length === 0 && scanned) ||
      (await scanInTime(root, [...implied, ...query.words.slice(1)], deadline));
    const expanded = withoutEndedLine(scan, query) ?? (await withoutAlias(scan, query));
    if (expanded) {
      const again = { ...query, words: expanded, outer: deeper(query, deadline) };
      return (await delegate?.(again)) ?? (await completeTree(root, again));
    }
    const cursor = { scan, query, deadline };
    const nested = nestedLine(scan);
    if (nested) return await completeNested(nested, cursor, delegate);
    const bridge = bridgeAt(scan);
    if (bridge) return await completeBridged(bridge, cursor);
    const offers = await offerNext(cursor);
    const verdict = await verdictOn(offers, cursor);
    return (await fitsInOtherCase(offers, cursor)) ? { handOff: "shell", ...verdict } : verdict;
  } catch (error) {
    return matchOffers([failedWith(error)], query.current);
  }
}

/** Most lines reach no `load` or `preParse`, and so need no timer. */
function scanInTime(root: Command, words: readonly string[], deadline: Deadline): Awaitable<Scan> {
  const unopened = scanAsItIs(root, words);
  if (!unopened.path.some(({ spec }) => spec.load || spec.preParse)) return unopened;
  return inTime(`loading ${root.name}`, deadline, () => scanAsync(root, words));
}
