import type { Page, Sample, Section } from "../../tree/page.ts";
import { blocksOf } from "../prose.ts";
import { capitalized, term, termsOf } from "../rich-text.ts";
import { type Canvas, type Line, paint } from "./canvas.ts";
import { type Columns, columnsFor, drawRow } from "./table.ts";
import { wrap } from "./wrap.ts";

export interface PageLine {
  /** Styled, and no wider than the canvas. */
  readonly text: string;
  /** The id of the row that it belongs to, so that a screen can scroll to an option. */
  readonly row?: string | undefined;
}

const INDENT = 2;
const CODE_INDENT = 4;
const BLANK: PageLine = { text: "" };

export function drawPage(page: Page, canvas: Canvas): PageLine[] {
  const rows = page.sections.flatMap((section) => section.rows ?? []);
  const columns = columnsFor(rows, canvas, { indent: INDENT, gap: 4 });
  const heading = [term("prog", page.name), ...(page.summary ? [" - ", page.summary] : [])];
  return spaced([
    painted(wrap(termsOf(heading), canvas, { indent: 0 }), canvas),
    ...page.sections.map((section) => drawSection(section, columns, canvas)),
  ]);
}

export function pageText(page: Page, canvas: Canvas): string {
  return drawPage(page, canvas)
    .map((line) => `${line.text}\n`)
    .join("");
}

function drawSection(section: Section, columns: Columns, canvas: Canvas): PageLine[] {
  const title = capitalized(section.title ?? "");
  const indent = title ? INDENT : 0;
  const prose = blocksOf(section.text ?? "").map(({ kind, text }) =>
    kind === "code"
      ? wrap([term("code", text)], canvas, { indent: indent + CODE_INDENT, hang: INDENT })
      : wrap(termsOf(text), canvas, { indent }),
  );
  const rows = (section.rows ?? []).flatMap((row) =>
    painted(drawRow(row, columns, canvas), canvas, row.id),
  );
  const notes = (section.notes ?? []).flatMap((note) =>
    wrap(termsOf(note, "muted"), canvas, { indent, hang: INDENT }),
  );
  const parts = [...prose, ...drawSamples(section.samples ?? [], canvas)];
  return [
    ...painted(title ? wrap([term("title", title)], canvas, { indent: 0 }) : [], canvas),
    ...spaced([...parts.map((lines) => painted(lines, canvas)), rows, painted(notes, canvas)]),
  ];
}

/** Samples with descriptions stand apart; bare ones stay together. */
function drawSamples(samples: readonly Sample[], canvas: Canvas): Line[][] {
  const drawn = samples.map(({ command, description }) => {
    const comment = termsOf([term("muted", description?.trim().replace(/^/gm, "# ") ?? "")]);
    return [
      ...(description ? wrap(comment, canvas, { indent: INDENT, hang: INDENT }) : []),
      ...wrap(termsOf(command), canvas, { indent: INDENT, hang: CODE_INDENT }),
    ];
  });
  return samples.some((sample) => sample.description) ? drawn : [drawn.flat()];
}

function painted(lines: readonly Line[], canvas: Canvas, row?: string): PageLine[] {
  return lines.map((line) => ({ text: paint(line, canvas.theme), row }));
}

function spaced(parts: readonly PageLine[][]): PageLine[] {
  return parts
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : [BLANK, ...lines]));
}
