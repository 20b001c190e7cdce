// A work tree's files by their state: a few changes by their whole paths, the rest a folder at a time.
import { relative } from "node:path";
import { setImmediate as yieldTurn } from "node:timers/promises";
import { pathAt, pathKindAt } from "../../../system/paths.ts";
import type { Candidate } from "../../completion.ts";
import { commonPrefix } from "../../replies/reply.ts";
import { boundary, segmentOf, startingWith, stemOf } from "../items.ts";
import { cachedOutput, Files, type Source } from "../source.ts";
import { changeOf } from "./compare.ts";
import { configOf } from "./config.ts";
import { type IndexEntry, indexEntries, indexPath } from "./index-file.ts";
import { refFiles } from "./refs.ts";
import { inRepository, type Repository, startingFolder } from "./repository.ts";
import { plumbing } from "./run.ts";

/** Other shells get their turn after this many files. */
const FILES_IN_A_TURN = 2000;
const FOLDERS_IN_A_LOOK = 30;
const MOST_WHOLE_PATHS = 20;

/** The paths to look at: those in `folder` that begin with `typed`. */
interface Search {
  readonly repository: Repository;
  readonly workTree: string;
  /** From the top of the work tree, with its slash. */
  readonly folder: string;
  readonly typed: string;
  readonly signal: AbortSignal;
}

/** Gives paths from the top of the work tree, each with a word for its state. */
type State = (search: Search) => Promise<Candidate[]>;

const tracked: State = async (search) => {
  return (await entriesFor(search)).map(({ path }) => ({ value: path }));
};

const conflicts: State = async (search) => {
  const entries = (await entriesFor(search)).filter(({ mark }) => mark === "conflict");
  return entries.map(({ path }) => ({ value: path, description: "conflict" }));
};

const modified: State = async (search) => {
  const { repository, workTree, signal } = search;
  const heedsMode = configOf(repository).get("core.filemode") !== "false";
  const found: Candidate[] = [];
  let settled: string | undefined;
  for (const [count, entry] of (await entriesFor(search)).entries()) {
    if (count % FILES_IN_A_TURN === FILES_IN_A_TURN - 1) await yieldTurn(undefined, { signal });
    if (settled?.endsWith("/") && entry.path.startsWith(settled)) continue;
    const description = changeOf(entry, workTree, heedsMode);
    if (!description || entry.path === found.at(-1)?.value) continue;
    found.push({ value: entry.path, description });
    // In a list that will be folded, one change is enough to offer a folder.
    if (found.length > MOST_WHOLE_PATHS) settled = stepTo(entry.path, sharedFolder(found));
  }
  return found;
};

const staged: State = async ({ repository, folder, typed }) => {
  const files = [indexPath(repository), ...refFiles(repository)];
  const paths = await cachedOutput(["staged", ...files], files, async () => {
    const args = ["--name-only", "-z", "--no-renames", "--ignore-submodules=dirty", "HEAD", "--"];
    const listing = plumbing(repository, ["diff-index", "--cached", ...args]);
    return (await listing.catch((error) => allIfUnborn(repository, error))).sort();
  });
  return startingWith(folder + typed, paths).map((value) => ({ value, description: "staged" }));
};

const untracked: State = async ({ repository, workTree, folder, typed, signal }) => {
  const known = await entriesFor({ repository, folder, typed });
  if (!holdsUnknown(workTree, folder, typed, new Set(known.map(({ path }) => path)))) return [];
  const pattern = `:(top)${(folder + typed).replace(/[\\*?[]/g, "\\$&")}*`;
  const args = ["--exclude-standard", "--full-name", "-z"];
  // Inside a new folder, git would name that folder alone.
  const inside = (await entriesFor({ repository, folder, typed: "" })).length === 0 && folder;
  const brief = inside ? [] : ["--directory", "--no-empty-directory"];
  const paths = await plumbing(
    repository,
    ["ls-files", "--others", ...args, ...brief, "--", pattern],
    signal,
  );
  return paths.map((value) => ({ value, description: "untracked" }));
};

/** Whether git need be asked. It need not where a short look shows only tracked files. */
function holdsUnknown(
  workTree: string,
  start: string,
  typed: string,
  tracked: ReadonlySet<string>,
): boolean {
  const folders = [start];
  for (const folder of folders) {
    for (const entry of new Files().entries(`${workTree}/${folder}`)) {
      const path = folder + entry.name;
      if (!path.startsWith(start + typed) || path === ".git" || tracked.has(path)) continue;
      if (!entry.isDirectory() || folders.push(`${path}/`) > FOLDERS_IN_A_LOOK) return true;
    }
  }
  return false;
}

/** Before the first commit there is no HEAD to compare with, and all that is tracked is staged. */
async function allIfUnborn(repository: Repository, error: unknown): Promise<string[]> {
  const commits = await plumbing(repository, ["rev-list", "-1", "--ignore-missing", "HEAD", "--"]);
  if (commits.length > 0) throw error;
  return (await indexEntries(repository)).map(({ path }) => path);
}

async function entriesFor(
  search: Pick<Search, "repository" | "folder" | "typed">,
): Promise<readonly IndexEntry[]> {
  const prefix = search.folder + search.typed;
  const entries = await indexEntries(search.repository);
  return entries.slice(
    boundary(entries, ({ path }) => path < prefix),
    boundary(entries, ({ path }) => path < prefix || path.startsWith(prefix)),
  );
}

/** The deepest that holds all of these sorted paths. */
function sharedFolder(files: readonly Candidate[]): string {
  return stemOf(commonPrefix([files[0]?.value ?? "", files.at(-1)?.value ?? ""]), "/");
}

/** Where a list that is too long for whole paths is folded. */
function forkOf(files: readonly Candidate[]): string | undefined {
  return files.length > MOST_WHOLE_PATHS ? sharedFolder(files) : undefined;
}

/** The path as far as one level below the folder. */
function stepTo(path: string, folder: string): string {
  return folder + segmentOf(path, folder);
}

function filesThatAre(...states: readonly State[]): Source {
  return inRepository(async (repository, { word, signal }) => {
    const { workTree } = repository;
    if (!workTree) return { items: [] };
    const stem = stemOf(word, "/");
    const absolute = pathAt(
      stem.replace(/^:\//, () => `${workTree}/`),
      repository,
    );
    const folder = `${relative(workTree, absolute)}/`.replace(/^\/$/, "");
    if (folder.startsWith("../")) return { items: [] };

    const search = { repository, workTree, folder, typed: word.slice(stem.length), signal };
    const files = (await Promise.all(states.map((state) => state(search))))
      .flat()
      .sort((a, b) => Number(a.value > b.value) - Number(a.value < b.value));
    // Tracked files are named by the folder as often as one by one.
    const fork = forkOf(files) ?? (states.includes(tracked) ? folder : undefined);
    const items = new Map<string, Candidate>();
    for (const file of files) {
      const value = (fork === undefined ? file.value : stepTo(file.value, fork)).slice(
        folder.length,
      );
      // A name that is not UTF-8 cannot be given back as it is.
      if (!value || items.has(value) || value.includes("\ufffd")) continue;
      const partial = value.endsWith("/");
      const description = partial ? undefined : file.description;
      items.set(value, { value, description, group: "files", partial });
    }
    return { stem, items: [...items.values()] };
  });
}

export const gitTracked: Source = filesThatAre(tracked);
export const gitModified: Source = filesThatAre(modified);
export const gitStaged: Source = filesThatAre(staged);
export const gitUntracked: Source = filesThatAre(untracked);
export const gitConflicts: Source = filesThatAre(conflicts);
export const gitChanges: Source = filesThatAre(modified, staged);

/** What `diff`, `checkout`, `reset` or `restore` would find to differ, by what the line compares. */
export const gitDiffering: Source = (request) => {
  const { line } = request;
  const [first] = line.operands;
  const followsDashes = line.words[line.words.indexOf(first ?? "") - 1] === "--";
  const place = { cwd: startingFolder(request), env: request.env };
  const namesRevision = first !== undefined && !followsDashes && !pathKindAt(first, place);
  if (line.commands[0] === "reset") {
    return (namesRevision && first !== "HEAD" ? gitTracked : gitStaged)(request);
  }
  // Which files differ from any commit is more than a Tab should work out.
  if (namesRevision || line.has("--source")) return gitTracked(request);
  if (line.has("--staged", "--cached")) {
    return (line.has("--worktree") ? gitChanges : gitStaged)(request);
  }
  // `--staged` may yet follow, and a branch must not win because a file was left out.
  const isOpen = line.commands[0]?.startsWith("diff") && !line.has("--");
  return (isOpen ? gitChanges : gitModified)(request);
};
