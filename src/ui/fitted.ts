import { type Canvas, cellsOf, type Line } from "../help/terminal/canvas.ts";
import { spaces } from "../help/terminal/wrap.ts";
import { graphemesOf } from "../text/fit.ts";
import type { Term } from "../tree/page.ts";

/** Cut or padded to exactly the canvas's width. */
export function fitted(line: Line, canvas: Canvas): Line {
  const spare = canvas.width - cellsOf(line, canvas);
  if (spare >= 0) return [...line, spaces(spare)];
  let room = canvas.width - 1;
  const kept = line.map(({ text, role }): Term => {
    const fitting = graphemesOf(text).filter((grapheme) => {
      room -= canvas.measure(grapheme);
      return room >= 0;
    });
    return { text: fitting.join(""), role };
  });
  return [...kept, { text: "…" }, spaces(canvas.width - 1 - cellsOf(kept, canvas))];
}
