// Small changes to a text that leave the rest of it alone.

export interface Range {
  readonly start: number;
  readonly end: number;
}

export function splice(text: string, { start, end }: Range, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** The blanks that open the line at this offset. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? "";
}

export function indented(lines: string, indent: string): string {
  return lines.replace(/(^|\n)(?=[^\n])/g, `$1${indent}`);
}

/** Adds lines below the one at this offset. */
export function insertBelow(text: string, offset: number, lines: string): string {
  const end = endOfLine(text, offset);
  return splice(text, { start: end, end }, `\n${lines}`);
}

export function appendLines(text: string, lines: string): string {
  return `${text}${text === "" || text.endsWith("\n") ? "" : "\n"}${lines}\n`;
}

/** Adds a member to a `{ … }`, on a line of its own where the last one has that. */
export function appendMember(
  text: string,
  braces: Range,
  last: Range | undefined,
  member: string,
): string {
  if (!last) return splice(text, { start: braces.start + 1, end: braces.start + 1 }, ` ${member} `);
  const after = { start: last.end, end: last.end };
  if (endOfLine(text, last.end) >= braces.end) return splice(text, after, `, ${member}`);
  const line = indentAt(text, last.start) + member;
  // A comma goes right after the value, and the new line below any comment that follows it.
  if (/^[ \t]*,/.test(text.slice(last.end, braces.end)))
    return insertBelow(text, last.end, `${line},`);
  return splice(insertBelow(text, last.end, line), after, ",");
}
