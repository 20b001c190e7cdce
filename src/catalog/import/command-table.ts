import type { CommandSpec } from "../../tree/spec.ts";
import { compact } from "../fig/fields.ts";
import type { Note } from "./param-table.ts";

/** The program is somebody else's, so it has only the options that its spec declares. */
export const NO_BUILTINS = { help: false, completion: false } as const;

/** Subcommands by name. A name wins over an alias, and otherwise the first stands. */
export function commandTable(
  commands: readonly CommandSpec[],
  note: Note,
): Record<string, CommandSpec> | undefined {
  const table = new Map<string, CommandSpec>();
  const taken = new Set(commands.map(({ name }) => name));
  for (const { name = "", ...spec } of commands) {
    if (table.has(name)) {
      note(`the command ${name} is declared twice; the first stands`);
      continue;
    }
    const aliases = [...new Set(spec.aliases)].filter((alias) => {
      if (alias === name || alias === "") return false;
      if (taken.has(alias)) note(`the alias ${alias} of ${name} already names another command`);
      return !taken.has(alias) && taken.add(alias);
    });
    table.set(name, compact({ ...spec, aliases: filled(aliases) }));
  }
  return table.size > 0 ? Object.fromEntries(table) : undefined;
}

/** The list, unless it is empty. */
export function filled<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
