// Where the keys of a valid TOML text stand. The library that reads the values keeps no positions.
import { parse } from "smol-toml";
import { isTable } from "../../values/data.ts";
import type { Keys } from "./format.ts";
import type { Range } from "./text-edits.ts";

/** A key and its value. The range is that of the value. */
export interface Assignment extends Range {
  readonly keys: Keys;
  readonly keyStart: number;
  /** The members of an inline table. */
  readonly members?: readonly Assignment[] | undefined;
}

interface Section {
  readonly keys: Keys;
  /** Where its header ends; undefined for the keys above the first header. */
  readonly headerEnd?: number;
  readonly members: Assignment[];
}

interface Token extends Range {
  readonly text: string;
}

const TOKEN =
  /#[^\n]*|"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|[[\]{}=,]|[^\s#"'[\]{}=,](?:[^\n#"'[\]{}=,]*[^\s#"'[\]{}=,])?/gs;

/** `onScalar` is told of each value that is neither a list nor a table, in order. */
export function outline(text: string, onScalar?: (token: Token) => void): Section[] {
  const tokens: Token[] = [...text.matchAll(TOKEN)]
    .filter(([token]) => !token.startsWith("#"))
    .map(({ 0: token, index }) => ({ text: token, start: index, end: index + token.length }))
    .reverse();
  const peek = (): string | undefined => tokens.at(-1)?.text;
  const take = (): Token => tokens.pop() ?? { text: "", start: text.length, end: text.length };

  function keysBefore(stop: string): Keys {
    const parts: string[] = [];
    while (tokens.length > 0 && peek() !== stop) parts.push(take().text);
    return pathIn(parse(`${parts.join("")} = 0`));
  }

  function assignment(above: Keys): Assignment {
    const keyStart = tokens.at(-1)?.start ?? 0;
    const keys = [...above, ...keysBefore("=")];
    take();
    return { keys, keyStart, ...value(keys) };
  }

  function value(keys: Keys): Pick<Assignment, "start" | "end" | "members"> {
    const first = take();
    if (first.text !== "{" && first.text !== "[") {
      onScalar?.(first);
      return { start: first.start, end: first.end };
    }
    const members: Assignment[] | undefined = first.text === "{" ? [] : undefined;
    while (tokens.length > 0 && peek() !== (members ? "}" : "]")) {
      if (peek() === ",") take();
      else if (members) members.push(assignment(keys));
      else value(keys);
    }
    return { start: first.start, end: take().end, members };
  }

  let section: Section = { keys: [], members: [] };
  const sections = [section];
  while (tokens.length > 0) {
    if (peek() !== "[") {
      section.members.push(assignment(section.keys));
      continue;
    }
    while (peek() === "[") take();
    section = { keys: keysBefore("]"), headerEnd: take().end, members: [] };
    sections.push(section);
    if (peek() === "]") take();
  }
  return sections;
}

function pathIn(data: unknown): Keys {
  const [member] = isTable(data) ? Object.entries(data) : [];
  return member ? [member[0], ...pathIn(member[1])] : [];
}
