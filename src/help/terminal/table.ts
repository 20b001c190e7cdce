// Rows as two columns, or stacked where the terminal is too narrow for that.
import type { Row } from "../../tree/page.ts";
import { plainText, termsOf } from "../rich-text.ts";
import { type Canvas, cellsOf, type Line } from "./canvas.ts";
import { spaces, wrap } from "./wrap.ts";

export interface Columns {
  /** Where labels start. */
  readonly indent: number;
  /** Where texts start; undefined when each goes beneath its label. */
  readonly text: number | undefined;
  /** Whether long flags leave room for a short one, so that they line up. */
  readonly shortFlags: boolean;
}

const LEAST_GAP = 2;
const LEAST_TEXT_CELLS = 24;
const LABELS_SHARE = 0.45;
/** In lines. A label on a line of its own is harder to read than a text that wraps. */
const OVERHANG_COST = 2.5;
const STACKED_INDENT = 4;
const SHORT_FLAG = /^[-+][^-]$/;
const SHORT_FLAG_CELLS = "-x, ".length;

/** The columns that make `rows` shortest: a few long labels do not squeeze every text. */
export function columnsFor(
  rows: readonly Row[],
  canvas: Canvas,
  { indent, gap }: { readonly indent: number; readonly gap: number },
): Columns {
  const labels = rows.map((row) => termsOf(row.label));
  const shortFlags = labels.some(
    ([first, next]) => isShortFlag(first?.text) && next?.text === ", ",
  );
  const limit = indent + Math.floor((canvas.width - indent) * LABELS_SHARE);
  const ends = labels.map((label) => startOf(label, indent, shortFlags) + cellsOf(label, canvas));
  const fitting = ends.filter((end) => end + LEAST_GAP <= limit);
  const lengths = rows.map((row) => plainText(row.text ?? "").length);
  const height = (start: number): number =>
    ends.filter((end) => end + LEAST_GAP > start).length * OVERHANG_COST +
    lengths.reduce((lines, length) => lines + Math.ceil(length / (canvas.width - start)), 0);
  const [text = limit] = [...new Set(fitting.map((end) => Math.min(limit, end + gap)))]
    .map((start) => ({ start, height: height(start) }))
    .sort((a, b) => a.height - b.height || b.start - a.start)
    .map(({ start }) => start);

  const cramped = canvas.width - text < LEAST_TEXT_CELLS || fitting.length * 2 < ends.length;
  return cramped ? { indent, text: undefined, shortFlags: false } : { indent, text, shortFlags };
}

export function drawRow(row: Row, columns: Columns, canvas: Canvas): Line[] {
  const label = termsOf(row.label);
  const indent = startOf(label, columns.indent, columns.shortFlags);
  const labelLines = wrap(label, canvas, { indent, hang: LEAST_GAP });

  const textStart = columns.text ?? columns.indent + STACKED_INDENT;
  const text = termsOf(row.text ?? "", "optdesc");
  const textLines = [
    ...(text.length > 0 ? wrap(text, canvas, { indent: textStart }) : []),
    ...drawTable(row.rows ?? [], canvas, textStart + (text.length > 0 ? LEAST_GAP : 0)),
  ];

  const lastLabel = labelLines.at(-1) ?? [];
  const [margin, ...firstText] = textLines[0] ?? [];
  const gap = (margin?.text.search(/[^ ]|$/) ?? 0) - cellsOf(lastLabel, canvas);
  if (!margin || columns.text === undefined || gap < LEAST_GAP) {
    return [...labelLines, ...textLines];
  }
  const shared = [...lastLabel, spaces(gap), { text: margin.text.trimStart() }, ...firstText];
  return [...labelLines.slice(0, -1), shared, ...textLines.slice(1)];
}

/** Rows in columns of their own. */
export function drawTable(rows: readonly Row[], canvas: Canvas, indent: number): Line[] {
  if (rows.length === 0) return [];
  const columns = columnsFor(rows, canvas, { indent, gap: LEAST_GAP });
  return rows.flatMap((row) => drawRow(row, columns, canvas));
}

function startOf([first]: Line, indent: number, shortFlags: boolean): number {
  const longFlag = first?.role === "optname" && first.text.startsWith("--");
  return indent + (shortFlags && longFlag ? SHORT_FLAG_CELLS : 0);
}

function isShortFlag(text = ""): boolean {
  return SHORT_FLAG.test(text);
}
