// Ways to name commits and objects, as gitrevisions(7) has them.
import type { Candidate } from "../../completion.ts";
import type { Offer } from "../../offer.ts";
import { fromLine } from "../../providers/command.ts";
import { anyBegins, named, stemOf } from "../items.ts";
import { cachedOutput, Files, type Source, type SourceRequest } from "../source.ts";
import { allRefs } from "./branches.ts";
import { gitTracked } from "./files.ts";
import { hasReftable, refFiles } from "./refs.ts";
import { inRepository, type Repository } from "./repository.ts";
import { plumbing } from "./run.ts";

const RECENT_COMMITS = 30;
const SEARCHED_COMMITS = 1000;

const TRACKING: Candidate[] = [
  { value: "@{upstream}", description: "what the branch tracks" },
  { value: "@{push}", description: "where the branch is pushed" },
];

/** Enough of an id that it is unlikely to be the start of a file's name. */
const COMMIT_ID = /^(?:[\da-f]{3,}|[a-f]*\d[\da-f]*)$/;

/** One commit: a ref, or else an id or an entry of a reflog that has been begun. */
export const gitRefs: Source = inRepository(async (repository, request) => ({
  items: await commitsNamed(request.word, repository, request.signal),
}));

/** Also `A..B`, `A...B`, `^A`, `REV:path` and `:path`. */
export const gitRevisions: Source = inRepository(async (repository, request) => {
  const { word, signal } = request;
  if (/^[^:-][^:]*:/.test(word)) return pathsInTree(repository, request);
  const [stage] = /^:(?:[0-3]:)?(?!\/)/.exec(word) ?? [];
  if (stage) return inIndex(stage, request);
  const [stem = ""] = /^(?:.*?\.\.\.?(?!\/)|\^)/.exec(word) ?? [];
  // A bare `..` is far more often the folder above.
  if (word === "..") return { items: [] };
  return { stem, items: await commitsNamed(word.slice(stem.length), repository, signal) };
});

/** The current branch's latest, each with its subject. */
export const gitCommits: Source = inRepository(async (repository, { word }) => {
  if (!/^[\da-f]*$/.test(word)) return { items: [] };
  return { items: (await history(repository, "%h%x09%s", RECENT_COMMITS)).map(fromLine) };
});

export const gitAuthors: Source = inRepository(async (repository) => ({
  items: named(new Set(await history(repository, "%aN", SEARCHED_COMMITS))),
}));

const stashes: Source = inRepository(async (repository) => ({
  items: await reflog(repository, "stash"),
}));

export const gitStashes: Source = (request) =>
  "stash".startsWith(request.word.slice(0, "stash".length)) ? stashes(request) : { items: [] };

async function commitsNamed(
  typed: string,
  repository: Repository,
  signal: AbortSignal,
): Promise<Candidate[]> {
  const refs = await allRefs(repository, typed);
  if (anyBegins(typed, refs)) return refs;
  if (/^sta/.test(typed)) return [...refs, ...(await reflog(repository, "stash"))];
  if (typed.startsWith("HEAD@")) return reflog(repository, "HEAD");
  if (typed.startsWith("@{")) return TRACKING;
  return COMMIT_ID.test(typed) ? commitsWithId(typed, repository, signal) : refs;
}

async function commitsWithId(
  typed: string,
  repository: Repository,
  signal: AbortSignal,
): Promise<Candidate[]> {
  const walk = [`--max-count=${SEARCHED_COMMITS}`, "--ignore-missing", "HEAD", "--branches", "--"];
  const rows = await plumbing(repository, ["rev-list", "--format=%H %h%x09%s", ...walk], signal);
  const begun = withoutHeaders(rows).filter((row) => row.startsWith(typed));
  return begun.map(fromLine).map(({ value: ids, description }) => {
    const [whole = "", short = ""] = ids.split(" ");
    return { value: short.startsWith(typed) ? short : whole, description };
  });
}

function history(repository: Repository, format: string, count: number): Promise<string[]> {
  const args = [`--max-count=${count}`, `--format=${format}`, "--ignore-missing", "HEAD", "--"];
  return cachedOutput([repository.gitDir, format], refFiles(repository), async () =>
    withoutHeaders(await plumbing(repository, ["rev-list", ...args])),
  );
}

function withoutHeaders(lines: readonly string[]): string[] {
  return lines.filter((line) => !/^commit [\da-f]{40,}$/.test(line));
}

/** `NAME@{0}` and on, each with what moved the ref there. */
async function reflog(repository: Repository, name: "HEAD" | "stash"): Promise<Candidate[]> {
  const [folder, ref] =
    name === "HEAD" ? [repository.gitDir, name] : [repository.commonDir, "refs/stash"];
  const walk = ["--walk-reflogs", "--format=%gs", "--ignore-missing", ref, "--"];
  const subjects = hasReftable(repository)
    ? withoutHeaders(await plumbing(repository, ["rev-list", ...walk]))
    : new Files()
        .lines(`${folder}/logs/${ref}`)
        .filter(Boolean)
        .map((line) => fromLine(line).description)
        .reverse();
  const latest = name === "HEAD" ? subjects.slice(0, RECENT_COMMITS) : subjects;
  return latest.map((description, index) => ({ value: `${name}@{${index}}`, description }));
}

/** `:path` and `:2:path` count from the top of the work tree. */
async function inIndex(stage: string, request: SourceRequest): Promise<Offer> {
  const path = request.word.slice(stage.length);
  const { items } = await gitTracked({ ...request, word: `:/${path}` });
  return { stem: stage + stemOf(path, "/"), items };
}

async function pathsInTree(repository: Repository, request: SourceRequest): Promise<Offer> {
  const { word, signal } = request;
  const revision = word.slice(0, word.indexOf(":") + 1);
  const stem = revision + stemOf(word.slice(revision.length), "/");
  // A revision or a folder that does not exist is no fault worth a message.
  const rows = await plumbing(repository, ["ls-tree", "-z", "--full-tree", stem], signal).catch(
    (): string[] => [],
  );
  const items = rows.map(fromLine).map(({ value: entry, description: name = "" }) => {
    return entry.includes(" tree ") ? { value: `${name}/`, partial: true } : { value: name };
  });
  return { stem, items };
}
