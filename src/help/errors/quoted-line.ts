// The command line as a shell would take it, cut round the text at fault.
import type { UsageErrorDetails } from "../../parse/usage-error.ts";
import { fitting, graphemesOf } from "../../text/fit.ts";
import type { Canvas } from "../terminal/canvas.ts";
import { visiblyQuoted } from "../visibly-quoted.ts";

export interface QuotedLine {
  readonly before: string;
  readonly fault: string;
  readonly after: string;
}

const ELLIPSIS = "...";

export function quoteLine(
  program: string,
  words: readonly string[],
  at: UsageErrorDetails["at"],
): QuotedLine {
  const shown = [program, ...words].map((word) => visiblyQuoted(word));
  const word = at && words[at.word];
  // With nothing to point at, what is wrong is what should have come next.
  if (!at || word === undefined) return { before: shown.join(" "), fault: "", after: "" };

  const [head, fault, tail] = splitQuoted(word, at.start, at.start + at.text.length);
  return {
    before: [...shown.slice(0, at.word + 1), head].join(" "),
    fault,
    after: [tail, ...shown.slice(at.word + 2)].join(" "),
  };
}

/** Each part is quoted by itself, which a shell reads as the same one word: `--name='a b'`. */
function splitQuoted(word: string, start: number, end: number): [string, string, string] {
  const part = (text: string): string => text && visiblyQuoted(text);
  return [part(word.slice(0, start)), visiblyQuoted(word.slice(start, end)), part(word.slice(end))];
}

/** The stretch that fits in `room` cells, with as much on each side of the fault as will go. */
export function windowed(line: QuotedLine, room: number, canvas: Canvas): QuotedLine {
  const cells = (text: string): number => canvas.measure(text.slice(0, room * 4));
  const sides =
    Math.min(cells(line.before), ELLIPSIS.length) + Math.min(cells(line.after), ELLIPSIS.length);
  const fault = clipped(line.fault, Math.max(1, room - sides), "start", canvas);
  const spare = room - cells(fault);
  const forAfter = Math.min(cells(line.after), Math.max(spare - cells(line.before), spare / 2));
  const before = clipped(line.before, Math.floor(spare - forAfter), "end", canvas);
  return { before, fault, after: clipped(line.after, spare - cells(before), "start", canvas) };
}

function clipped(text: string, room: number, keep: "start" | "end", { measure }: Canvas): string {
  // Combining marks take no room, so more characters than cells may fit; but not endlessly more.
  const most = Math.max(1, room) * 4;
  if (text.length <= most && measure(text) <= room) return text;

  const graphemes =
    keep === "start" ? graphemesOf(text.slice(0, most)) : graphemesOf(text.slice(-most)).reverse();
  const kept = fitting(graphemes, room - ELLIPSIS.length, measure);
  const dots = ELLIPSIS.slice(0, Math.max(0, room));
  return keep === "start" ? kept.join("") + dots : dots + kept.reverse().join("");
}
