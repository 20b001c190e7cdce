// The index is plain text, because scanning a few megabytes is quicker than parsing them.
// Its first line holds every distinct word; each other line is an entry, with tabs between fields.

/** Something that can be found. */
export interface Entry {
  readonly kind: "command" | "option" | "argument";
  /** The command that it belongs to, from the root's name down; empty for a root. */
  readonly parent: string;
  /** A command's name, or a parameter's dotted name. */
  readonly name: string;
  /** As on the help page: `-m, --message <STR>`. */
  readonly label: string;
  readonly description: string;
  /** A parameter's choices and variable. They are searched but not shown. */
  readonly keywords: string;
}

export const FIELDS = ["kind", "parent", "name", "label", "description", "keywords"] as const;
const KINDS: readonly Entry["kind"][] = ["command", "option", "argument"];

/** The kind goes as a mark, which no query can match. */
const MARKS = ">-<";

export function encodeEntry(entry: Entry): string {
  const mark = MARKS.charAt(KINDS.indexOf(entry.kind));
  return FIELDS.map((field) => (field === "kind" ? mark : entry[field])).join("\t");
}

export function decodeEntry(line: string): Entry {
  const [mark = "", parent = "", name = "", label = "", description = "", keywords = ""] =
    line.split("\t");
  return {
    kind: KINDS[MARKS.indexOf(mark)] ?? "option",
    parent,
    name,
    label,
    description,
    keywords,
  };
}
