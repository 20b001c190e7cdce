// Cutting text to the cells that a terminal has for it.
import type { Measure } from "./measure.ts";

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for characters. The segmenter is slow to start, and ASCII does not need it. */
export function graphemesOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** As many of the first pieces as fit in `cells`. */
export function fitting(pieces: readonly string[], cells: number, measure: Measure): string[] {
  let left = cells;
  const end = pieces.findIndex((piece) => {
    left -= measure(piece);
    return left < 0;
  });
  return pieces.slice(0, end < 0 ? undefined : end);
}

/** The text, or its start and `…`. It is cut between code points, so that Tab needs no segmenter. */
export function fit(text: string, cells: number, measure: Measure): string {
  if (measure(text) <= cells) return text;
  if (cells < 1) return "";
  const chars = [...text].slice(0, cells - 1);
  while (measure(chars.join("")) >= cells) chars.pop();
  return `${chars.join("")}…`;
}
