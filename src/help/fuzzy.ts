import Fuse from "fuse.js/basic";

/** One slip in three letters. Two swapped letters count as one slip. */
const MOST_SLIPS = 0.34;
const MOST_LENGTH_DIFFERENCE = 2;

/** The words that `typed` may be a misspelling of, likeliest first. Letter case is ignored. */
export function nearestWords(typed: string, words: readonly string[]): string[] {
  const letters = lettersOf(typed);
  const plausible = words.filter(
    (word) => Math.abs(word.length - typed.length) <= MOST_LENGTH_DIFFERENCE,
  );
  return matches(typed, plausible)
    .map(({ word, slips }) => {
      // fuse.js finds a pattern anywhere in a text, so whole words are compared both ways.
      const back = matches(word, [typed])[0]?.slips ?? 1;
      const swapped = word.length === typed.length && lettersOf(word) === letters;
      return { word, slips: Math.max(slips, back) / (swapped ? 2 : 1), sum: slips + back };
    })
    .filter(({ slips }) => slips <= MOST_SLIPS)
    .sort((a, b) => a.slips - b.slips || a.sum - b.sum)
    .map(({ word }) => word);
}

function matches(pattern: string, words: readonly string[]): { word: string; slips: number }[] {
  const options = { includeScore: true, ignoreLocation: true, ignoreFieldNorm: true };
  return new Fuse(words, { ...options, threshold: 2 * MOST_SLIPS })
    .search(pattern)
    .map(({ item, score = 1 }) => ({ word: item, slips: score }));
}

function lettersOf(word: string): string {
  return [...word.toLowerCase()].sort().join("");
}
