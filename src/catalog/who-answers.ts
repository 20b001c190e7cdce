// Whether paramtree has good reason to answer a Tab before the shell's own completion does.
import { basename } from "node:path";
import { bridgeAt } from "../complete/bridged.ts";
import type { Query, Verdict } from "../complete/completion.ts";
import { takesDashedWords } from "../complete/offers/gather.ts";
import { isOwed } from "../parse/arity.ts";
import type { Scan } from "../parse/events.ts";
import { scan as scanOpened } from "../parse/scan.ts";
import { optionSpelled } from "../tree/lookup.ts";
import type { Param } from "../tree/model.ts";
import { claimOn, type Source } from "./merge/claims.ts";

/** The shell runs these itself, so the page of the program with that name is not about them. */
export const SHELL_BUILTINS: ReadonlySet<string> = new Set(
  `[ alias bg bind builtin cd command compgen complete count declare dirs disown echo enable eval exec
  export false fc fg functions getopts hash help history jobs kill let limit local log math path popd
  print printf pushd pwd random read set shopt source status string test time trap true type typeset
  ulimit umask unalias unset wait whence where`.split(/\s+/),
);

export function hasGoodReason(verdict: Verdict, scan: Scan, query: Query): boolean {
  const { candidates, match, handOff, failure } = verdict;
  if (handOff === "shell" || failure) return false;
  if (!handOff && (candidates.length === 0 || match !== "prefix")) return false;
  const builtin = SHELL_BUILTINS.has(basename(query.words[0] ?? ""));
  const trusts = (source: Source | undefined): boolean =>
    source !== undefined && (source === "overlay" || !builtin);

  const { command, next } = scan;
  const { current } = query;
  const params = paramsAt(scan, current);
  // argcomplete lists files wherever it knows nothing better, and the shell may.
  const onlyFiles = candidates.length > 0 && candidates.every(({ group }) => group === "files");
  const bridge = bridgeAt(scan);
  if (bridge) return !(onlyFiles && bridge.spec.protocol === "argcomplete");
  // After a word that we cannot place, we cannot tell what this one is either.
  const lost = scan.events.some(
    (event) => event.kind === "problem" && LOST.has(event.error) && !isSignal(scan, event.word),
  );
  if (!lost && params.some(({ spec }) => trusts(claimOn(spec).values))) {
    const byOverlay = params.some(({ spec }) => claimOn(spec).values === "overlay");
    if (byOverlay || candidates.some(({ group }) => group !== "files")) return true;
  }
  return candidates.some(({ value }) => {
    const named = /^[-+]/.test(current)
      ? optionSpelled(command, value.replace(/=$/, ""))
      : next.commands && !lost && command.commandByName.get(value);
    return named && trusts(claimOn(named.spec).name);
  });
}

const LOST: ReadonlySet<string> = new Set(["unknown-command", "unknown-option"]);

/** As in `pkill -HUP`, which no page lists among the options. */
function isSignal({ words, next }: Scan, word: number): boolean {
  return /^-[A-Z\d]+$/.test(words[word] ?? "") && next.positionals.some(takesDashedWords);
}

/** Those of which the word at the cursor would be a value. */
function paramsAt(scan: Scan, current: string): readonly Param[] {
  const { option, positionals, options } = scan.next;
  if (option && isOwed(option)) return [option.param];
  if (!options || !/^-(?![\d.])/.test(current)) return option ? [option.param] : positionals;
  const { events } = scanOpened(scan.path[0], [...scan.words, current], scan.path);
  const last = events.findLast((event) => event.kind === "option");
  const attached = last?.word === scan.words.length && last.values.length > 0 ? [last.param] : [];
  return [...attached, ...positionals.filter(takesDashedWords)];
}
