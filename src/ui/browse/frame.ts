// The browser as lines of text: a list, a page beside it, and a bar below.
import { term } from "../../help/rich-text.ts";
import { hitLabel } from "../../help/search/hit-row.ts";
import { type Canvas, cellsOf, type Line, paint } from "../../help/terminal/canvas.ts";
import { spaces } from "../../help/terminal/wrap.ts";
import { graphemesOf } from "../../text/fit.ts";
import { oneLine } from "../../text/printable.ts";
import { fitted } from "../fitted.ts";
import type { ScreenSize } from "../screen.ts";
import { windowTop } from "../window.ts";
import { type Browser, MOST_HITS } from "./browser.ts";
import type { Branch } from "./outline.ts";
import { type Pane, type Stretch, stretchOf } from "./pager.ts";

export type Style = Omit<Canvas, "width">;

interface Layout {
  readonly list: Pane;
  readonly page: Pane;
  /** In a narrow window, only the pane in focus is shown. */
  readonly sideBySide: boolean;
}

const NARROWEST_SPLIT = 70;
const LIST_SHARE = 0.3;
const WIDEST_LIST = 48;
const GUTTER = 2;

const HINTS = {
  list: "↑↓ move  ←→ fold  Space scroll  Tab page  / search  q quit",
  page: "↑↓ Space b scroll  Tab tree  / search  q quit",
  search: "↑↓ move  Enter open  Esc cancel",
};

export function layoutOf({ columns, rows }: ScreenSize, style: Style): Layout {
  const sideBySide = columns >= NARROWEST_SPLIT;
  const list = sideBySide ? Math.min(WIDEST_LIST, Math.floor(columns * LIST_SHARE)) : columns;
  const pane = (width: number): Pane => ({
    canvas: { ...style, width: Math.max(1, width) },
    // The bar takes the row that `ScreenSize` leaves free.
    height: rows,
  });
  return { list: pane(list), page: pane(columns - GUTTER - (sideBySide ? list : 0)), sideBySide };
}

export function drawFrame(browser: Browser, size: ScreenSize, style: Style): string[] {
  const { list, page, sideBySide } = layoutOf(size, style);
  const { reading, focus, view } = browser;
  const showsPage = sideBySide || focus === "page";
  const stretch = showsPage && reading ? stretchOf(reading, view, page) : undefined;
  const items = sideBySide || focus === "list" ? drawList(browser, list) : [];

  const body = Array.from({ length: page.height }, (_, index) => {
    const line = stretch?.lines[index];
    const isMarked = line?.row !== undefined && line.row === reading?.marked;
    const rule = isMarked ? term("title", "┃ ") : term("muted", sideBySide ? "│ " : "  ");
    const right = showsPage ? paint([rule], style.theme) + (line?.text ?? "") : "";
    return paint(items[index] ?? [], style.theme) + right;
  });
  return [
    ...body,
    paint(drawBar(browser, stretch, { ...style, width: size.columns }), style.theme),
  ];
}

function drawList({ search, listed, cursor, focus }: Browser, { canvas, height }: Pane): Line[] {
  const at = search?.cursor ?? cursor;
  const { length } = search?.hits ?? listed;
  const top = windowTop(at, length, height);
  const labels = search
    ? search.hits.slice(top, top + height).map(hitLabel)
    : listed.slice(top, top + height).map(branchLabel);

  return Array.from({ length: height }, (_, index) => {
    const label = labels[index];
    const isCursor = label !== undefined && top + index === at;
    const line = fitted([{ text: isCursor ? "› " : "  " }, ...(label ?? [])], canvas);
    return isCursor && focus === "list"
      ? [term("selected", line.map(({ text }) => text).join(""))]
      : line;
  });
}

function branchLabel({ depth, leads, unfolded, listing }: Branch): Line {
  const fold = unfolded ? "▾ " : "▸ ";
  return [
    spaces(2 * depth),
    term("muted", leads ? fold : "  "),
    term("command", oneLine(listing.name)),
  ];
}

function drawBar({ search, focus }: Browser, stretch: Stretch | undefined, canvas: Canvas): Line {
  if (!search) {
    const end = stretch && stretch.top + stretch.lines.length;
    const place = stretch ? `${stretch.top + 1}-${end} of ${stretch.length}` : "";
    return spread([term("muted", HINTS[focus])], place, canvas);
  }
  const query = graphemesOf(search.query).slice(-Math.floor(canvas.width / 2));
  const { length } = search.hits;
  const count = length < MOST_HITS ? length || "nothing" : `${length}+`;
  const found = search.answered.trim() && `${count} found  `;
  const prompt = [term("title", "/"), { text: query.join("") }, term("selected", " ")];
  return spread(prompt, found + HINTS.search, canvas);
}

/** `note` goes at the right edge, where there is room for it. */
function spread(line: Line, note: string, canvas: Canvas): Line {
  const gap = canvas.width - cellsOf(line, canvas) - canvas.measure(note);
  return gap < 2 ? fitted(line, canvas) : [...line, spaces(gap), term("muted", note)];
}
