// What a program's `--help` and its own file say of its long options. No code is shared with the readers.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const LONG = /(?<=^|[\s,|/])--(\[no-?\])?([a-zA-Z\d][\w.+-]*\w)/g;
/** A row's first column: it ends at a gap, or where words of prose begin. */
const TERM =
  /^(?: {0,8}|\t)(-\S.*?)(?:(?<![,\s]) {2,}(?!--?\w)|\t| [:=-] |: | [A-Za-z][a-z]* [a-z]+ |$)/gm;

/** Each long option in the help's rows, and whether it is shown with a value. */
export function listedOptions(help: string): Map<string, boolean> {
  const options = new Map<string, boolean>();
  for (const { 1: term = "", index } of help.matchAll(TERM)) {
    if (isWrappedProse(help, index)) continue;
    const takesValue = /--[\w.+-]+(?:\[?=| +(?!or\b|and\b)[^-\s,|(])/.test(term);
    for (const [, negatable, name] of term.matchAll(LONG)) {
      options.set(`--${name}`, takesValue || options.get(`--${name}`) === true);
      if (negatable) options.set(`--no-${name}`, false);
    }
  }
  return options;
}

/** A line that opens with an option only because a sentence wraps there. */
function isWrappedProse(help: string, at: number): boolean {
  const [previous = "", line = ""] = [
    help.slice(0, at).split("\n").at(-2),
    help.slice(at).split("\n", 1)[0],
  ];
  const margin = (text: string): number => text.search(/\S/);
  return (
    margin(previous) === margin(line) &&
    /^\s*[^-\s].*[a-z,]$/.test(previous) &&
    !/\S {2,}\S/.test(line)
  );
}

/** Whether the help mentions the option, or one of the program's files holds its name. */
export function realOptions(help: string, file: string): (flag: string) => boolean {
  const bytes = Buffer.concat([file, ...partsOf(file)].map((each) => readFileSync(each)));
  return (flag) => {
    if (help.includes(flag)) return true;
    const names = [flag.slice(2), flag.replace(/^--no-?/, "")];
    const spellings = names.flatMap((name) => [name, name.replaceAll("-", "_")]);
    return spellings.some((name) => ["\0", "="].some((end) => bytes.includes(name + end)));
  };
}

/** valgrind's tools, for one, each parse their own options. */
function partsOf(file: string): string[] {
  const folder = join(file, "../../libexec", basename(file));
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map(({ name }) => join(folder, name));
}
