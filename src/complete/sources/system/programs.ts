// What the asking shell has at hand: programs, their manual pages, and variables.
import { accessSync, constants } from "node:fs";
import { manFolders } from "../../../system/man-path.ts";
import { programFolders, statOf } from "../../../system/paths.ts";
import type { Candidate } from "../../completion.ts";
import { offerFiles } from "../../files.ts";
import type { Offer } from "../../offer.ts";
import { fromLine } from "../../providers/command.ts";
import { followedBy, named, startingWith } from "../items.ts";
import { cachedByFiles, factsFrom, type Source, type SourceRequest } from "../source.ts";

const SECTION = /^(?:\d[a-z]*|n)$/;
const PAGE_FILE = /^(.+)\.((?:\d|n$)[a-z]*)(?:\.(?:gz|bz2|xz|zst|lzma|Z))?$/;

/** Names only: a list on the screen is no place for tokens and passwords. */
export function variables({ env }: SourceRequest): Offer {
  const names = Object.keys(env).filter((name) => env[name] !== undefined);
  return { items: named(names.sort()) };
}

/** `NAME=` before a command, as env takes it, and then a path. */
export function assignments(request: SourceRequest): Offer {
  const [stem] = /^\w+=/.exec(request.word) ?? [];
  if (stem) return { stem, items: [], paths: "files" };
  return { items: request.word ? followedBy("=", variables(request).items) : [] };
}

/** The programs on the asking shell's PATH; once the word has a slash, those on that path. */
export const executables: Source = (request) => {
  const { word, env } = request;
  if (word.includes("/")) return offerFiles(word, request, (_name, path) => isExecutable(path));
  const found = listings(...programFolders(env)).flatMap(({ folder, names }) =>
    startingWith(word, names).filter((name) => isExecutable(`${folder}/${name}`)),
  );
  return { items: named(found.sort()) };
};

/** Of the section that the line names, as in `man 5 passwd`, or else of all. */
export const manPages: Source = (request) => {
  const { word, line } = request;
  if (/^[.~]|\//.test(word)) return { items: [], paths: "files" };
  const given = line.operands.findLast((it) => SECTION.test(it));
  const sections = (given ?? line.valuesOf("-s", "-S").join(",")).split(/[,:]/);
  const wanted = (section: string): boolean => sections.some((it) => section.startsWith(it));
  const { names, sectionsOf } = pagesIn(...manFolders(request));
  const pagesAfter = (lead: string): Candidate[] =>
    startingWith(lead + word, names).flatMap((name) => {
      const found = sectionsOf.get(name)?.filter(wanted) ?? [];
      const description = `section ${found.join(", ")}`;
      return found.length > 0 ? { value: name.slice(lead.length), description } : [];
    });
  // `man git commit` shows git-commit.
  const joined = line.operands.length > 0 ? pagesAfter(`${line.operands.at(-1)}-`) : [];
  return { items: joined.length > 0 ? joined : pagesAfter("") };
};

/** What gcc says that it takes, less the dash: its manual is often not installed. */
export const gccOptions: Source = async (request) => {
  const program = /^(?:gcc|g\+\+)(?:-\d+)?$/.test(request.line.program)
    ? request.line.program
    : "gcc";
  const ask = (option: string): Promise<string[]> =>
    factsFrom([program, option], request).catch((): string[] => []);
  if (request.word.startsWith("l")) {
    const listing = (await ask("-print-search-dirs")).find((it) => it.startsWith("libraries: ="));
    const folders = listing?.slice(listing.indexOf("=") + 1).split(":") ?? [];
    return { stem: "l", items: named(librariesIn(...folders)) };
  }
  const all = await ask("--completion=-");
  const [promoted] = /^W(?:no-)?error=/.exec(request.word) ?? [];
  if (promoted) {
    const warnings = startingWith(`-W${request.word.slice(promoted.length)}`, all);
    const plain = warnings.filter((it) => !/[=,]|^-Wno-/.test(it));
    return { stem: promoted, items: named(plain.map((it) => it.slice("-W".length))) };
  }
  // An option's values come once its name is whole.
  const [start = ""] = /^[^=]*=/.exec(request.word) ?? [];
  const begun = startingWith(`-${request.word}`, all).map((option) => option.slice(1));
  const names = new Set(start ? begun : begun.map((option) => option.replace(/=.*/, "=")));
  names.delete(start);
  return { items: Array.from(names, (value) => ({ value, partial: /[=,]$/.test(value) })) };
};

export const ripgrepTypes: Source = async (request) => {
  const rows = await factsFrom(["rg", "--no-config", "--type-list"], request);
  return { items: rows.map((row) => fromLine(row.replace(": ", "\t"))) };
};

const listings = cachedByFiles((files, ...folders: string[]) =>
  folders.map((folder) => ({ folder, names: files.names(folder).sort() })),
);

const librariesIn = cachedByFiles((files, ...folders: string[]) => {
  const names = folders.flatMap((folder) => files.names(folder));
  return names.flatMap((name) => /^lib(.+)\.(?:a|so|dylib)$/.exec(name)?.[1] ?? []).sort();
});

const pagesIn = cachedByFiles((files, ...roots: string[]) => {
  const sectionsOf = new Map<string, string[]>();
  for (const root of roots) {
    for (const folder of files.names(root).filter((name) => name.startsWith("man"))) {
      for (const file of files.names(`${root}/${folder}`)) {
        const [, name, section = ""] = PAGE_FILE.exec(file) ?? [];
        if (name) sectionsOf.set(name, [...new Set(sectionsOf.get(name)).add(section)]);
      }
    }
  }
  return { names: [...sectionsOf.keys()].sort(), sectionsOf };
});

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statOf(path)?.isFile() === true;
  } catch {
    return false;
  }
}
