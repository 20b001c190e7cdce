// The layouts that the writers share.
import { isTable } from "../../values/data.ts";
import type { Keys, Row } from "./format.ts";

/** Rows by their first key, which is taken off. A row that ends there stands alone. */
export function branches(rows: readonly Row[]): [string, Row | Row[]][] {
  const found = new Map<string, Row | Row[]>();
  for (const row of rows) {
    const [key = "", ...keys] = row.keys;
    const siblings = found.get(key);
    if (keys.length === 0) found.set(key, row);
    else if (Array.isArray(siblings)) siblings.push({ ...row, keys });
    else found.set(key, [{ ...row, keys }]);
  }
  return [...found];
}

/** A row's line under its `#` comment. The line of an inactive row is a comment too. */
export function commented(row: Row, line: string): string {
  const comment = row.comment ? `# ${row.comment}\n` : "";
  return `${comment}${row.inactive ? `# ${line.trimEnd()}` : line}\n`;
}

/** Top-level rows, then the others under a `[header]` each. */
export function inSections(
  rows: readonly Row[],
  header: (keys: Keys) => string,
  line: (key: string, row: Row) => string,
  above: Keys = [],
): string {
  const lines: string[] = [];
  const sections: string[] = [];
  for (const [key, branch] of branches(rows)) {
    if (Array.isArray(branch)) sections.push(inSections(branch, header, line, [...above, key]));
    else lines.push(commented(branch, line(key, branch)));
  }
  if (lines.length > 0 && above.length > 0) lines.unshift(`[${header(above)}]\n`);
  return [lines.join(""), ...sections].filter(Boolean).join("\n");
}

/** A list or a table on one line, as JSON, YAML and TOML all have them; undefined for a scalar. */
export function inBrackets(
  value: unknown,
  spell: (item: unknown) => string,
  member: (key: string, item: unknown) => string = (key, item) => `${spell(key)}: ${spell(item)}`,
): string | undefined {
  if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
  if (!isTable(value)) return undefined;
  const members = Object.entries(value).map(([key, item]) => member(key, item));
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}
