// Sorts a help text's lines into headings, option rows and other entries, by indentation alone.

import { type OptionRow, readOptionRow } from "../listing/option-row.ts";
import type { Line } from "./help-lines.ts";

export interface Entry extends Line {
  /** The nearest heading above, without its colon. */
  readonly heading: string;
  readonly option?: OptionRow;
  /** The lines that hang below it. An empty one parts paragraphs. */
  readonly below: string[];
  /** Whether it opens a paragraph. */
  readonly afterBreak: boolean;
  /** Where its description starts, once that is known. */
  column?: number;
}

/** Long options are often set in by the width of `-x, `, so a row may start this much further. */
const ROW_INDENT_SLACK = 6;
/** Further in than this lie descriptions and code samples. */
const MAX_ROW_INDENT = 8;

/** What tsc says of an option below its description. */
export const PROPERTY: RegExp = /^(type|one of|one or more|default):(?: +|$)(.*)/;

export function outline(lines: readonly Line[]): Entry[] {
  const entries: Entry[] = [];
  let heading = "";
  let open: Entry | undefined;
  let afterBreak = true;
  for (const [index, line] of lines.entries()) {
    if (!line.text) {
      open?.below.push("");
      afterBreak = true;
      continue;
    }
    const row = line.text.startsWith("-") ? readOptionRow(line.text) : undefined;
    if (open && !row && holdsCommands(open, line)) {
      heading = "commands";
      open = undefined;
    }
    if (open && hangsBelow(open, line, row, afterBreak)) {
      open.below.push(line.text);
      open.column = Math.min(open.column ?? line.indent, line.indent);
    } else if (!row && isHeading(line, lines[index + 1], afterBreak)) {
      heading = wholeHeading(line, afterBreak ? undefined : lines[index - 1]);
      open = undefined;
      afterBreak = true;
      continue;
    } else {
      const previous = afterBreak ? undefined : entries.at(-1);
      const option = row && !isProse(row, line, previous) ? row : undefined;
      const entry = {
        ...line,
        heading,
        option,
        afterBreak,
        below: [],
        column: columnOf(line, option),
      };
      entries.push(entry);
      open = option || line.indent > 0 ? entry : undefined;
    }
    afterBreak = false;
  }
  return entries;
}

/** With the line above, where it is the end of a wrapped sentence. */
function wholeHeading({ text, indent }: Line, above: Line | undefined): string {
  const wrapped =
    above?.indent === indent && /^[a-z]/.test(text) && /^[^-].* [a-z]+,?$/.test(above.text);
  return (wrapped ? `${above.text} ${text}` : text).replace(/:$/, "");
}

/** argparse sets its commands in by two below the positional that stands for them. */
function holdsCommands({ option, indent, heading, text }: Entry, line: Line): boolean {
  const slot =
    /^positional arguments$/i.test(heading) ||
    /^(?:\{\S+\}|<?(?:sub)?command>?)(?: {2}|$)/i.test(text);
  return slot && !option && indent === 2 && line.indent === 4;
}

function hangsBelow(
  open: Entry,
  line: Line,
  row: OptionRow | undefined,
  afterBreak: boolean,
): boolean {
  if (line.indent === open.indent) return !row && !afterBreak && awaitsDescription(open, line);
  if (line.indent < open.indent) return false;
  const tabulated = row !== undefined && row.rest !== "" && !row.runsOn;
  if (!open.option) {
    // Names that are aligned to the right start anywhere, but their descriptions in one column.
    const column = columnOf(line, undefined);
    return !row && (column === undefined || (open.column ?? column) !== column);
  }
  if (open.column !== undefined && line.indent >= open.column) return true;
  if (!row) return !afterBreak || open.column === undefined;
  return line.indent > open.indent + ROW_INDENT_SLACK && !tabulated;
}

/** Some put the description straight under the option, with no indentation, and then its type. */
function awaitsDescription({ option, afterBreak, below }: Entry, { text }: Line): boolean {
  const alone = afterBreak && option?.rest === "" && option.options.length === 1;
  return alone && (below.length === 0 || below.at(-1)?.endsWith(",") || PROPERTY.test(text));
}

function isHeading({ text, indent }: Line, next: Line | undefined, afterBreak: boolean): boolean {
  if (text.length > 100 || /\S {3,}\S/.test(text)) return false;
  if (text.endsWith(":")) return indent <= 4 && (afterBreak || indent <= 1 || /^[A-Z]/.test(text));
  if (indent > 1 || !afterBreak) return false;
  if (/^[A-Z][A-Z /&-]+$/.test(text)) return true;
  const short = /^[A-Z][\w-]*(?: [\w-]+){0,3}$/.test(text);
  return short && (/\b(?:options|commands|examples?)$/i.test(text) || next?.text[0] === "-");
}

/** A sentence may wrap so that a line opens with an option that it only mentions. */
function isProse(row: OptionRow, line: Line, previous: Entry | undefined): boolean {
  if (row.rest !== "" && !row.runsOn) return false;
  const inParagraph = previous && !previous.option && previous.indent + line.indent === 0;
  if (inParagraph && /[,.]$/.test(line.text)) return true;
  if (!previous || previous.option) return line.indent === 0 && row.options.length > 2;
  if (row.runsOn && line.indent > MAX_ROW_INDENT) return true;
  const inTable = previous.indent > 0 && previous.column !== undefined;
  return previous.indent === line.indent && !inTable && row.runsOn;
}

function columnOf({ indent, text }: Line, option: OptionRow | undefined): number | undefined {
  const rest = option ? option.rest : /\s{2,}(\S.*)$/.exec(text)?.[1];
  return rest ? indent + text.length - rest.length : undefined;
}

/** An entry's whole description, given the part on its first line, as paragraphs. */
export function paragraphsOf(entry: Entry, rest: string): string[] {
  return [rest, ...entry.below]
    .join("\n")
    .replace(/^\n= /, "")
    .replace(/(?<=\S)\n(?=Examples?: )/, "\n\n")
    .split(/\n{2,}/)
    .map((paragraph) =>
      paragraph
        .replace(/(?<=[a-z]-)\n(?=[a-z])/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    )
    .filter(Boolean);
}
