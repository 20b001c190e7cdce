import { decodeEntry, type Entry, FIELDS } from "./entry.ts";

/** One place where a pattern matched. */
interface Occurrence {
  readonly entry: number;
  readonly field: keyof Entry;
  /** The whole word round the match, in lower case. */
  readonly word: string;
}

export interface SearchIndex {
  readonly size: number;
  vocabulary(): readonly string[];
  entry(index: number): Entry;
  /** Visits the words that hold a match of the global pattern, in order. */
  scan(pattern: RegExp, visit: (occurrence: Occurrence) => void): void;
}

/** Opens what `buildSearchIndex` made. Nothing is parsed until it is found. */
export function openSearchIndex(text: string): SearchIndex {
  const starts: number[] = [];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  const startOf = (entry: number): number => starts[entry] ?? text.length + 1;
  let vocabulary: readonly string[] | undefined;

  return {
    size: starts.length,
    vocabulary() {
      vocabulary ??= text.slice(0, startOf(0) - 1).split(" ");
      return vocabulary;
    },
    entry: (index) => decodeEntry(text.slice(startOf(index), startOf(index + 1) - 1)),
    scan(pattern, visit) {
      let entry = 0;
      pattern.lastIndex = startOf(0);
      for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        while (startOf(entry + 1) <= match.index) entry++;
        let start = match.index;
        while (isAlphanumeric(text.charCodeAt(start - 1))) start--;
        while (isAlphanumeric(text.charCodeAt(pattern.lastIndex))) pattern.lastIndex++;
        const word = text.slice(start, pattern.lastIndex).toLowerCase();
        visit({ entry, field: fieldAt(text, startOf(entry), start), word });
      }
    },
  };
}

function fieldAt(text: string, lineStart: number, position: number): keyof Entry {
  let tab = lineStart;
  for (const field of FIELDS) {
    tab = text.indexOf("\t", tab + 1);
    if (tab < 0 || tab > position) return field;
  }
  return "keywords";
}

/** ASCII only: a script without spaces then matches wherever its characters stand. */
function isAlphanumeric(code: number): boolean {
  const lower = code | 0x20;
  return (code >= 0x30 && code <= 0x39) || (lower >= 0x61 && lower <= 0x7a);
}
