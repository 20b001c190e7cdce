// Wraps terms, not escape codes, so that a line can hang and a note such as `[env: X]` stays whole.
import { graphemesOf } from "../../text/fit.ts";
import type { Role, Term } from "../../tree/page.ts";
import { linesOf } from "../rich-text.ts";
import { type Canvas, cellsOf, type Line } from "./canvas.ts";

interface Margins {
  readonly indent: number;
  /** The further indent of a line's continuations. */
  readonly hang?: number;
}

/** Terms that no line break should part, and the spaces before them. */
interface Word {
  readonly gap: Term[];
  readonly terms: Term[];
}

const KEPT_WHOLE: ReadonlySet<Role | undefined> = new Set(["default", "env", "code", "choice"]);
// Chinese and Japanese have no spaces, and may break after any character but before no punctuation.
const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const PIECE = new RegExp(` +|[${IDEOGRAPH}][\\p{M}ー、。，！？）」]*|[^ ${IDEOGRAPH}]+`, "gu");
const STARTS_WITH_IDEOGRAPH = new RegExp(`^[${IDEOGRAPH}]`, "u");
const LEAD = /^ *(?:(?:[-*•]|\d+[.)]) +)?/;

/** Lines that fit the canvas. Newlines stay, and an indented line or list item hangs under itself. */
export function wrap(terms: readonly Term[], canvas: Canvas, margins: Margins): Line[] {
  return linesOf(terms).flatMap((line) => wrapLine(line, canvas, margins));
}

export function spaces(count: number): Term {
  return { text: " ".repeat(Math.max(0, count)) };
}

function wrapLine(source: Line, canvas: Canvas, { indent, hang = 0 }: Margins): Line[] {
  const lead = LEAD.exec(source[0]?.text ?? "")?.[0] ?? "";
  if (lead === "" && source.at(-1)?.text.endsWith(" ") === false) {
    if (indent + cellsOf(source, canvas) <= canvas.width) return [[spaces(indent), ...source]];
  }

  // However deep the indent, some room is left for the text.
  const deepest = Math.max(0, canvas.width - Math.max(8, Math.floor(canvas.width / 4)));
  const firstMargin = Math.min(deepest, indent + lead.length - lead.trimStart().length);
  const nextMargin = Math.min(deepest, indent + hang + lead.length);

  const lines: Term[][] = [];
  let used = 0;
  for (const { gap, terms } of wordsOf(source, canvas, canvas.width - nextMargin)) {
    const cells = cellsOf(terms, canvas);
    const grown = used + cellsOf(gap, canvas) + cells;
    const last = lines.at(-1);
    if (last && grown <= canvas.width) {
      for (const piece of [...gap, ...terms]) append(last, piece);
      used = grown;
    } else {
      const margin = last ? nextMargin : firstMargin;
      lines.push([spaces(margin), ...terms]);
      used = margin + cells;
    }
  }
  return lines.length > 0 ? lines : [[]];
}

/** Words no wider than `room`. */
function wordsOf(line: Line, canvas: Canvas, room: number): Word[] {
  const words: Word[] = [];
  let gap: Term[] = [];
  for (const { text, role } of line) {
    const whole = KEPT_WHOLE.has(role) && text === text.trim() && canvas.measure(text) < room;
    for (const piece of whole ? [text] : (text.match(PIECE) ?? [])) {
      const last = words.at(-1);
      if (piece.startsWith(" ")) gap.push({ text: piece, role });
      else if (last && gap.length === 0 && !STARTS_WITH_IDEOGRAPH.test(piece)) {
        last.terms.push({ text: piece, role });
      } else {
        words.push({ gap, terms: [{ text: piece, role }] });
        gap = [];
      }
    }
  }
  return words.flatMap((word) =>
    cellsOf(word.terms, canvas) > room ? cut(word, canvas, room) : word,
  );
}

function cut(word: Word, canvas: Canvas, room: number): Word[] {
  const parts: Word[] = [{ gap: word.gap, terms: [] }];
  let used = 0;
  for (const { text, role } of word.terms) {
    for (const grapheme of graphemesOf(text)) {
      const cells = canvas.measure(grapheme);
      if (used > 0 && used + cells > room) {
        parts.push({ gap: [], terms: [] });
        used = 0;
      }
      append((parts.at(-1) as Word).terms, { text: grapheme, role });
      used += cells;
    }
  }
  return parts;
}

/** Neighbours in one role become one term, and so get one pair of escapes. */
function append(line: Term[], next: Term): void {
  const last = line.at(-1);
  if (!last || last.role !== next.role) line.push(next);
  else line[line.length - 1] = { ...last, text: last.text + next.text };
}
