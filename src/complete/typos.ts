// The last resort of matching: what the typed text was probably meant to be.
import Fuse from "fuse.js/basic";
import type { Candidate } from "./completion.ts";
import type { Offer } from "./offer.ts";

/** Shorter text resembles everything; longer text is beyond one pass of fuse.js. */
const TYPED_LENGTH = { min: 3, max: 32 } as const;
const MAX_SEARCHED = 2000;
const MAX_SHOWN = 8;

// A score is about the share of typed letters that are wrong, plus 1/distance for each skipped.
const SEARCH = { includeScore: true, threshold: 0.35, distance: 30, ignoreFieldNorm: true };
const SWAP_SCORE = 0.05;
const CLEAR_LEAD = 0.1;

interface Guess {
  readonly item: Candidate;
  readonly offer: Offer;
  readonly score: number;
}

/** The one clear winner, or else the few that come close, best first. */
export function likeliestMeant(
  offers: readonly Offer[],
  typedIn: (offer: Offer) => string,
): Guess[] {
  const guesses = offers
    .flatMap((offer) => guessesIn(offer, bare(typedIn(offer))))
    .sort((a, b) => a.score - b.score);
  const limit = (guesses[0]?.score ?? 0) + CLEAR_LEAD;
  return guesses.filter(({ score }) => score < limit).slice(0, MAX_SHOWN);
}

/** Dashes would make every option resemble every other. */
function bare(text: string): string {
  return text.replace(/^-+/, "").toLowerCase();
}

function guessesIn(offer: Offer, typed: string): Guess[] {
  if (typed.length < TYPED_LENGTH.min || typed.length > TYPED_LENGTH.max) return [];
  const items = affordable(offer.items, typed);
  const names = items.map(({ value }) => bare(value));

  const scores = new Map<number, number>();
  for (const { refIndex, score = 0 } of new Fuse(names, SEARCH).search(typed)) {
    scores.set(refIndex, score);
  }
  // To fuse.js two swapped letters are two mistakes, too many for a short word such as `psuh`.
  const swaps = swapsOf(typed);
  names.forEach((name, index) => {
    if (swaps.has(name.slice(0, typed.length))) scores.set(index, SWAP_SCORE);
  });
  return items.flatMap((item, index) => {
    const score = scores.get(index);
    return score === undefined ? [] : [{ item, offer, score }];
  });
}

/** Among very many items the first letter is trusted. Searching only some could crown the wrong one. */
function affordable(items: readonly Candidate[], typed: string): readonly Candidate[] {
  if (items.length <= MAX_SEARCHED) return items;
  const alike = items.filter(({ value }) => bare(value)[0] === typed[0]);
  return alike.length <= MAX_SEARCHED ? alike : [];
}

function swapsOf(text: string): Set<string> {
  const swapAt = (_: unknown, at: number): string =>
    text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2);
  return new Set(Array.from({ length: text.length - 1 }, swapAt));
}
