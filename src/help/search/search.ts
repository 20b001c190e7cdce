import type { Entry } from "./entry.ts";
import { type KeywordMatches, matchKeyword } from "./keyword.ts";
import type { SearchIndex } from "./search-index.ts";
import { keywordsOf, WORD } from "./words.ts";

export interface Hit extends Omit<Entry, "parent" | "keywords"> {
  /** The command whose page shows it, from the root's name down: `git commit`. */
  readonly command: string;
}

interface SearchResult {
  /** Best first. */
  readonly hits: readonly Hit[];
  /** The words that matched, in lower case, for highlighting. */
  readonly words: ReadonlySet<string>;
}

export interface SearchSource {
  readonly index: SearchIndex;
  /** Scales the scores in the tree with this root's name. 0 leaves it out. */
  weightOf?(root: string): number;
}

const MOST_KEYWORDS = 8;
/** How many of the entries that match best are read, to rank them finely. */
const SHORTLIST = 2000;
/** What scores less than this share of the best hit is noise. */
const CUTOFF = 0.2;
/** A description of this many characters holds words by chance, and counts half. */
const WORDY = 600;

/** While a query is typed, only its last word changes. */
const lastMatches = new WeakMap<readonly SearchSource[], ReadonlyMap<string, KeywordMatches>>();

/** Finds commands and parameters by name or meaning, despite typos. */
export function search(
  query: string,
  sources: readonly SearchSource[],
  limit: number,
): SearchResult {
  const indexes = sources.map((source) => source.index);
  const keywords = keywordsOf(query).slice(0, MOST_KEYWORDS);
  const before = lastMatches.get(sources);
  const byKeyword = new Map(
    keywords.map((keyword) => [keyword, before?.get(keyword) ?? matchKeyword(keyword, indexes)]),
  );
  lastMatches.set(sources, byKeyword);
  const matches = [...byKeyword.values()];
  const words = new Set(matches.flatMap((match) => match.words));
  const size = indexes.reduce((sum, index) => sum + index.size, 0);

  const ranked = sources
    .flatMap(({ index, weightOf = () => 1 }, source) =>
      shortlist(matches, source, size, Math.max(SHORTLIST, limit))
        .map(({ at, score }) => ({ entry: index.entry(at), score }))
        .map(({ entry, score }) => ({
          entry,
          score: score * weightOf(programOf(entry)) * standingOf(entry, query, words),
        })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);

  const least = (ranked[0]?.score ?? 0) * CUTOFF;
  const best = ranked.filter(({ score }) => score >= least).slice(0, limit);
  return { hits: best.map(({ entry }) => hitOf(entry)), words };
}

/** A rare keyword counts for more than a common one, and having them all counts most. */
function shortlist(
  matches: readonly KeywordMatches[],
  source: number,
  size: number,
  length: number,
): { at: number; score: number }[] {
  const columns = matches.map(({ strengths, count }) => ({
    strengths: strengths[source] ?? [],
    rarity: Math.log(2 + size / (count + 1)),
  }));
  const scored: { at: number; score: number }[] = [];
  for (let at = 0; at < (columns[0]?.strengths.length ?? 0); at++) {
    let sum = 0;
    let found = 0;
    for (const { strengths, rarity } of columns) {
      sum += (strengths[at] ?? 0) * rarity;
      if (strengths[at]) found++;
    }
    if (found > 0) scored.push({ at, score: sum * found });
  }
  return scored.sort((a, b) => b.score - a.score).slice(0, length);
}

/** Favours what is named as typed, what says little else, and what stands high in its tree. */
function standingOf(entry: Entry, query: string, matched: ReadonlySet<string>): number {
  const typed = query.trim().split(/\s+/);
  const spellings = entry.label.split(/[ ,=[]+/);
  const isFlag = typed.some((word) => /^[-+]./.test(word) && spellings.includes(word));
  const isName = [entry.name, `${entry.parent} ${entry.name}`].includes(typed.join(" "));
  const depth = entry.parent ? entry.parent.split(" ").length : 0;
  return (
    (isFlag ? 3 : 1) *
    (isName ? 1.2 : 1) *
    (entry.kind === "command" ? 1.25 : 1) *
    (1 + 0.2 * shareMatched(entry.name, matched) + 0.4 * shareMatched(entry.description, matched)) *
    (1 + 0.5 / (1 + depth)) *
    (WORDY / (WORDY + entry.description.length))
  );
}

function programOf({ parent, name }: Entry): string {
  return parent.split(" ", 1)[0] || name;
}

function shareMatched(text: string, matched: ReadonlySet<string>): number {
  const words: readonly string[] = text.toLowerCase().match(WORD) ?? [];
  return words.filter((word) => matched.has(word)).length / Math.max(1, words.length);
}

function hitOf({ kind, parent, name, label, description }: Entry): Hit {
  const command = kind === "command" ? `${parent} ${name}`.trim() : parent;
  return { kind, command, name, label, description };
}
