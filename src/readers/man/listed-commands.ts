// The subcommands that a page describes itself, as those of systemctl and git-stash do.
import { splitOutsideBrackets } from "../../text/brackets.ts";
import { MAX_COMMANDS } from "./limits.ts";
import { notation } from "./notation.ts";
import { type Passage, plain } from "./outline.ts";
import { titleOf } from "./prose.ts";
import { ITALIC } from "./roff/fonts.ts";
import { type Row, rowsIn } from "./rows.ts";
import { hasCommandSlot, NAME, spelledCommands } from "./spelled-commands.ts";
import type { Form } from "./synopsis.ts";

export interface CommandItem {
  readonly name: string;
  readonly aliases: string[];
  readonly group?: string;
  /** What follows its name, in each of its terms and in the synopsis. */
  readonly calls: string[];
  readonly body: readonly Passage[];
}

const COMMANDS_TITLE = /(?:commands?(?![ -](?:line|elements))|verbs|actions|operations)\b/i;
const OTHER_TITLE =
  /\b(?:interactive|command[ -]line$|examples?|see also|environment|configuration|files)\b/i;
const ALIAS_NOTE = /^\(alias(?:es)?: ([\w, -]+)\)\s*/;

export function commandItems(
  sections: readonly Passage[],
  calls: readonly Form[],
  path: readonly string[],
): CommandItem[] {
  const spelled = spelledCommands(calls);
  const slot = hasCommandSlot(calls);
  if (!slot && spelled.size === 0) return [];

  const items = new Map<string, CommandItem>();
  const inner = new Set(commandSections(sections, path));
  for (const [section, list] of listsOf(sections).filter(([, { below }]) => !inner.has(below))) {
    const group = list === section ? undefined : titleOf(list);
    const titled = [section, list].some((heading) => COMMANDS_TITLE.test(plain(heading)));
    for (const { lead, rows } of runsOfRows(list.below)) {
      const found = withoutPlaceholders(rows).flatMap((row) => itemsOf(row, path, group));
      const named = found.filter(({ name }) => {
        return titled ? spelled.has(name) : spelled.get(name)?.italic === false;
      }).length;
      const aliased = found.some(({ body }) => body[0] && ALIAS_NOTE.test(plain(body[0])));
      const isList =
        named > 1 ||
        (slot && (aliased || /\bcommands:$/.test(lead))) ||
        (titled && (slot || named > 0));
      for (const item of isList ? found : []) {
        const earlier = items.get(item.name);
        if (earlier) earlier.calls.push(...item.calls);
        else if (items.size < MAX_COMMANDS) items.set(item.name, withoutAliasNote(item));
      }
    }
  }
  // Bare words in a synopsis may be mere placeholders, unless the page describes some of them,
  // or they open most forms of a page that sets its placeholders in italics.
  const opens = (call: Form): boolean => spelled.get(call.words[0] ?? "")?.italic === false;
  const areSpelled =
    spelled.size > 2 &&
    calls.filter(opens).length > calls.length * 0.75 &&
    calls.some(({ words }) => words.join().includes("<"));
  const byName = new Map([...items.values()].flatMap((it) => it.aliases.map((name) => [name, it])));
  for (const [name, { forms, italic }] of items.size > 0 || areSpelled ? spelled : []) {
    const item = items.get(name) ?? byName.get(name);
    if (item) item.calls.push(...forms);
    else if (!italic) items.set(name, { name, aliases: [], calls: forms, body: [] });
  }
  return [...items.values()].slice(0, MAX_COMMANDS);
}

/** What stands under each heading that names a command and goes on to show a call of it. */
export function commandSections(
  sections: readonly Passage[],
  path: readonly string[],
): (readonly Passage[])[] {
  const parts = sections.flatMap(({ below }) => below.filter(({ kind }) => kind === "subheading"));
  const isCalled = (part: Passage): boolean => {
    const call = `${path.join(" ")} ${plain(part)} `;
    return part.below.some((it) => it.kind === "code" && `${plain(it)} `.startsWith(call));
  };
  return parts.filter(isCalled).map(({ below }) => below);
}

function listsOf(sections: readonly Passage[]): [section: Passage, list: Passage][] {
  return sections.flatMap((section) => {
    if (OTHER_TITLE.test(plain(section)) || /^synopsis$/i.test(plain(section))) return [];
    const parts = section.below.filter(({ kind }) => kind === "subheading");
    const lists = [section, ...parts.filter((part) => !/\bsyntax$/i.test(plain(part)))];
    return lists.map((list): [Passage, Passage] => [section, list]);
  });
}

/** Prose parts one list from the next, which may be set in below the sentence that leads to it. */
function runsOfRows(passages: readonly Passage[]): { lead: string; rows: Row[] }[] {
  const runs = [{ lead: "", passages: [] as Passage[] }];
  for (const passage of passages) {
    const { kind, below } = passage;
    const lead = kind === "text" ? plain(passage) : "";
    if (lead.endsWith(":") || (lead.endsWith(".") && below.length === 0)) {
      runs.push({ lead, passages: [...below] });
    } else runs.at(-1)?.passages.push(passage);
  }
  return runs.map(({ lead, passages: run }) => ({ lead, rows: rowsIn(run) }));
}

/** Among terms in other fonts, one in italics stands for any word. */
function withoutPlaceholders(rows: readonly Row[]): readonly Row[] {
  const literal = rows.filter(({ term }) => !term.startsWith(ITALIC));
  return literal.filter(({ tagged }) => tagged).length > rows.length / 2 ? literal : rows;
}

/** Reads `add [-f] <name>`, `remove, rm`, and the same after the program's own name. */
function itemsOf(
  { term, body, tagged }: Row,
  path: readonly string[],
  group?: string,
): CommandItem[] {
  const text = notation(term)
    .replace(/^<([a-z][\w -]*)>/, "$1")
    .replace(/ - .*| \((?!.*\|)[^-<].*\)$/, "");
  const own = text.startsWith(`${path.join(" ")} `) ? text.slice(path.join(" ").length + 1) : text;
  const [head = "", ...rest] = splitOutsideBrackets(own, /(?<![,|])\s+(?!\|)/);
  const [name = "", ...aliases] = head.split(/\s*[,|]\s*/).map((it) => it.replace(/^<|>$/g, ""));
  if (!tagged || body.length === 0 || ![name, ...aliases].every((it) => NAME.test(it))) return [];
  // A term such as "dpkg-deb actions" heads a list.
  if (COMMANDS_TITLE.test(rest.join()) && /^[A-Z]?[a-z]+s$/.test(rest.join())) return [];
  const call = rest.join(" ");
  if (/^(?:[a-z]+ ){3}/.test(call)) return [];
  // Several names may be several commands under one text. A short one is an alias.
  const isAlias = (other: string): boolean => other.length < 4 || name.startsWith(other);
  const others = splitOutsideBrackets(call, /,\s+/).slice(1);
  return [
    { name, aliases: aliases.filter(isAlias), group, calls: [call.split(", ")[0] ?? ""], body },
    ...[...aliases.filter((it) => !isAlias(it)).map((it) => `${it} ${call}`), ...others].flatMap(
      (other) => itemsOf({ term: other, body, tagged }, path, group),
    ),
  ];
}

function withoutAliasNote(item: CommandItem): CommandItem {
  const [first, ...body] = item.body;
  const note = first && ALIAS_NOTE.exec(plain(first));
  if (!first || !note) return item;
  const text = plain(first).slice(note[0].length);
  const aliases = [...item.aliases, ...(note[1]?.split(/,\s*/) ?? [])];
  return { ...item, aliases, body: text ? [{ ...first, text }, ...body] : body };
}
