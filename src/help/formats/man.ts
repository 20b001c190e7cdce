import { oneLine } from "../../text/printable.ts";
import type { Page, RichText, Row, Sample, Section } from "../../tree/page.ts";
import { blocksOf } from "../prose.ts";
import { capitalized, plainText } from "../rich-text.ts";
import { filled, quoted, tag, unfilled } from "./roff.ts";

interface ManHeader {
  /** The program and its version, for the footer. */
  readonly source: string;
  readonly date: Date;
}

/** The headings that readers and indexers of manuals expect. */
const MAN_TITLES: ReadonlyMap<string, string> = new Map([
  ["usage", "Synopsis"],
  ["description", "Description"],
  ["epilog", "Notes"],
]);

/** One manual in man(7). The first page is its body, and each of the others a section. */
export function manOf([first, ...others]: readonly [Page, ...Page[]], header: ManHeader): string {
  const name = first.name.replaceAll(" ", "-");
  const day = header.date.toISOString().slice(0, 10);
  const synopsisFirst = first.sections.toSorted(
    (a, b) => Number(b.id === "usage") - Number(a.id === "usage"),
  );
  const lines = [
    `.TH ${quoted(name.toUpperCase())} 1 ${day} ${quoted(header.source)} "User Commands"`,
    // A flag must not be hyphenated.
    ".nh",
    ".ad l",
    ".SH NAME",
    ...filled(`${name} - ${oneLine(first.summary) || "no description"}`),
    ...synopsisFirst.flatMap((section) =>
      linesOfSection(section, ".SH", MAN_TITLES.get(section.id) ?? section.title),
    ),
    ...others.flatMap((page) => [
      `.SH ${quoted(page.name.toUpperCase())}`,
      ...filled(page.summary),
      ...page.sections.flatMap((section) =>
        linesOfSection(section, ".SS", section.title ?? (section.id === "epilog" ? "Notes" : "")),
      ),
    ]),
  ];
  return `${lines.filter((line, index) => !isNeedless(line, lines[index - 1])).join("\n")}\n`;
}

/** A heading already starts a paragraph. */
function isNeedless(line: string, before = ""): boolean {
  return line === ".PP" && /^\.S[HS] /.test(before);
}

function linesOfSection(section: Section, macro: ".SH" | ".SS", title?: RichText): string[] {
  return [
    ...(title
      ? [`${macro} ${quoted(macro === ".SH" ? capitalized(title) : plainText(title))}`]
      : []),
    ...blocksOf(section.text ?? "").flatMap(({ kind, text }) =>
      kind === "code" ? [".PP", ".RS 4", ...unfilled(text), ".RE"] : paragraph(text),
    ),
    ...(section.samples ?? []).flatMap(sample),
    ...(section.rows ?? []).flatMap(item),
    ...(section.notes ?? []).flatMap(paragraph),
  ];
}

function paragraph(text: RichText): string[] {
  const lines = filled(text);
  return lines.length > 0 ? [".PP", ...lines] : [];
}

function sample({ command, description }: Sample): string[] {
  if (!description) return paragraph(command);
  return [...paragraph(description), ".RS 4", ...unfilled(command), ".RE"];
}

function item({ label, text = "", rows = [] }: Row): string[] {
  const nested = rows.length > 0 ? [".RS", ...rows.flatMap(item), ".RE"] : [];
  return [".TP", tag(label), ...filled(text), ...nested];
}
