// Files and directories, one path segment at a time.
import type { Dirent } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { isAbsolute } from "node:path";
import type { Place } from "../system/context.ts";
import { expandHome } from "../system/directories.ts";
import type { Candidate, Completion, Query } from "./completion.ts";
import { matchOffers } from "./match.ts";
import { likeliestFirst, type Offer } from "./offer.ts";

/** Which files to offer, by name or whole path. Directories always are: the file may lie below. */
export type FileFilter = (name: string, path: string) => boolean | Promise<boolean>;

export const NO_FILES: FileFilter = () => false;

/** Every file, as after `>` or for a command that nobody knows. */
export async function completeFiles(query: Query): Promise<Completion> {
  return matchOffers([await offerFiles(query.current, query)], query.current);
}

export async function offerFiles(word: string, place: Place, keep?: FileFilter): Promise<Offer> {
  const stem = word.slice(0, word.lastIndexOf("/") + 1);
  const typed = word.slice(stem.length);
  if (word === "~") return { items: [directory(word)] };

  // Not `resolve`, which would undo `link/..` by its spelling where the system follows the link.
  const expanded = expandHome(stem, place.env);
  const folder = isAbsolute(expanded) ? expanded : `${place.cwd}/${expanded}`;
  const entries = await readdir(folder, { withFileTypes: true }).catch((): Dirent[] => []);
  const visible = typed.startsWith(".") ? entries : entries.filter(({ name }) => name[0] !== ".");

  const items = await likeliestFirst(visible, typed, (some) => describe(some, folder, keep));
  items.sort((a, b) => (a.value < b.value ? -1 : 1));
  return { stem, items: typed === ".." ? [directory(typed), ...items] : items };
}

async function describe(
  entries: readonly Dirent[],
  folder: string,
  keep: FileFilter | undefined,
): Promise<Candidate[]> {
  const links = entries.filter((entry) => entry.isSymbolicLink());
  const targets = await Promise.all(links.map(({ name }) => stat(folder + name).catch(() => null)));
  const linkedDirectories = new Set(links.filter((_, index) => targets[index]?.isDirectory()));

  const items: Candidate[] = [];
  for (const entry of entries) {
    const { name } = entry;
    if (entry.isDirectory() || linkedDirectories.has(entry)) items.push(directory(name));
    else if (!keep || (await keep(name, folder + name)))
      items.push({ value: name, group: "files" });
  }
  return items;
}

function directory(name: string): Candidate {
  return { value: `${name}/`, group: "files", partial: true };
}
