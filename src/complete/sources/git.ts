// A git work tree's changed files. The repository may have come from anyone, and comparing files
// makes git run what its configuration names, so all such hooks are turned off first.
import { relative, resolve } from "node:path";
import type { Env } from "../../system/context.ts";
import { pathAt } from "../../system/paths.ts";
import type { Candidate } from "../completion.ts";
import type { Offer } from "../offer.ts";
import { outputOf } from "../providers/jobs.ts";
import type { Source, SourceRequest } from "./source.ts";

type Setting = readonly [key: string, value: string];

const FILTER_KEY = /^(filter\..*)\.(?:clean|process)$/s;

/** Tracked files that differ from the last commit, staged or not. */
export const gitChanges: Source = (request) =>
  offerPaths(request, [
    ["ls-files", "--modified"],
    ["diff", "--cached", "--name-only", "--relative", "--no-renames", "--ignore-submodules"],
  ]);

/** What `git add` would take: modified, deleted and untracked files. */
export const gitUnstaged: Source = (request) =>
  offerPaths(request, [["ls-files", "--modified", "--others", "--exclude-standard"]]);

/** One path segment at a time, like files. */
async function offerPaths(request: SourceRequest, listings: readonly string[][]): Promise<Offer> {
  const stem = request.word.slice(0, request.word.lastIndexOf("/") + 1);
  const folder = pathAt(stem, request);
  const env = disarmed(request.env, await filtersOff(request));
  const lists = await Promise.all(
    listings.map((args) => git([...args, "-z", "--", folder], { ...request, env })),
  );

  const items = new Map<string, Candidate>();
  for (const path of lists.flat()) {
    const [value = ""] = /^[^/]*\/?/.exec(relative(folder, resolve(request.cwd, path))) ?? [];
    if (value) items.set(value, { value, group: "files", partial: value.endsWith("/") });
  }
  return { stem, items: [...items.values()] };
}

async function filtersOff(request: SourceRequest): Promise<Setting[]> {
  const keys = await git(["config", "--list", "--name-only", "-z"], request);
  const filters = new Set(keys.flatMap((key) => FILTER_KEY.exec(key)?.[1] ?? []));
  return [...filters].flatMap((filter): Setting[] => [
    [`${filter}.clean`, ""],
    [`${filter}.process`, ""],
    [`${filter}.required`, "false"],
  ]);
}

/** Settings go in variables, since `git -c` cannot spell a filter with `=` in its name. */
function disarmed(env: Env, settings: readonly Setting[]): Env {
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return {
    ...env,
    ...Object.fromEntries(variables),
    GIT_CONFIG_COUNT: String(first + settings.length),
    // A partial clone fetches missing objects through a helper that its configuration chooses.
    GIT_ALLOW_PROTOCOL: "none",
    GIT_OPTIONAL_LOCKS: "0",
    GIT_LITERAL_PATHSPECS: "1",
  };
}

async function git(args: readonly string[], request: SourceRequest): Promise<string[]> {
  const { cwd, env, signal } = request;
  const argv = ["git", "-c", "core.fsmonitor=", ...args];
  return (await outputOf({ argv, cwd, env, limits: {} }, signal)).split("\0").filter(Boolean);
}
