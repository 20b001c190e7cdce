import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { setOwn, setPath, type Table } from "../../values/data.ts";
import { FileError } from "../file-error.ts";
import { MAX_DEPTH, TOO_DEEP } from "../limits.ts";
import { Literal, nest, plain, writtenNumber } from "../literal.ts";
import { entriesOf, type Format, type Keys, type Row, type Slot } from "./format.ts";
import { inBrackets } from "./rows.ts";
import { appendLines, appendMember, type Range } from "./text-edits.ts";

// Comments and trailing commas are read too: editors accept them in settings files.
const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

export const format: Format = {
  typed: true,
  comment: /\/[/*]/,
  read: (text) => entriesOf(parse(text), (keys) => locate(text, keys)),
  write,
  insert,
};

export function parse(text: string): unknown {
  const top: unknown[] = [];
  const open: (Table | unknown[])[] = [top];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else setOwn(parent, key, value);
  };
  const begin = (container: Table | unknown[], line: number): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH + 1) throw new FileError(TOO_DEEP, line + 1);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        if (Object.hasOwn(open.at(-1) ?? top, name)) {
          throw new FileError(`the key ${name} is there twice`, line + 1);
        }
        key = name;
      },
      onLiteralValue(value: unknown, offset, length) {
        add(
          typeof value === "number"
            ? writtenNumber(value, text.slice(offset, offset + length))
            : value,
        );
      },
      onError(code, offset, length, line) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const near =
          length > 0 ? `at ${text.slice(offset, offset + Math.min(length, 30))}` : "at the end";
        throw new FileError(`${cause} ${near}`, line + 1);
      },
    },
    OPTIONS,
  );
  return top[0];
}

function spell(value: unknown): string {
  if (value instanceof Literal) return value.text;
  return inBrackets(value, spell) ?? JSON.stringify(value);
}

function rangeOf({ offset, length }: Node): Range {
  return { start: offset, end: offset + length };
}

function locate(text: string, keys: Keys): Slot | undefined {
  const root = parseTree(text, [], OPTIONS);
  const node = root && findNodeAtLocation(root, [...keys]);
  return node && { ...rangeOf(node), spell };
}

function write(rows: readonly Row[]): string {
  const top: Table = {};
  for (const { keys, value, inactive } of rows) if (!inactive) setPath(top, keys, plain(value));
  return `${JSON.stringify(top, null, 2)}\n`;
}

function insert(text: string, row: Row): string {
  const root = parseTree(text, [], OPTIONS);
  if (!root) return appendLines(text, write([row]).trimEnd());
  let [parent, depth] = [root, 0];
  for (const key of row.keys.slice(0, -1)) {
    const child = findNodeAtLocation(parent, [key]);
    if (child?.type !== "object") break;
    [parent, depth] = [child, depth + 1];
  }
  const member = `${spell(row.keys[depth])}: ${spell(nest(row.keys.slice(depth + 1), row.value))}`;
  const last = parent.children?.at(-1);
  return appendMember(text, rangeOf(parent), last && rangeOf(last), member);
}
