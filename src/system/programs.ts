// Where a program that Tab may run is found: never through the working directory or its project.
import type { Stats } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import type { Env, Place } from "./context.ts";
import type { Footprint } from "./footprint.ts";
import { statOf } from "./paths.ts";
import { projectAt } from "./project.ts";

/** What a system searches when there is no PATH. An empty one would mean the working directory. */
const STANDARD_PATH = "/usr/bin:/bin";

/** The variables that tell a program, its interpreter or its loader where to find code. */
const CODE_PATHS: readonly string[] = [
  "PATH",
  "BASH_ENV",
  "CLASSPATH",
  "DYLD_LIBRARY_PATH",
  "GIT_EXEC_PATH",
  "LD_LIBRARY_PATH",
  "NODE_PATH",
  "PERL5LIB",
  "PYTHONPATH",
  "RUBYLIB",
];

/** The absolute path of the installed program of this name. */
export function findProgram(name: string, place: Place, footprint?: Footprint): string | undefined {
  if (name.includes("/")) return undefined;
  let isOfProject: ((path: string) => boolean) | undefined;
  for (const folder of foldersOf(place.env)) {
    if (!folder.startsWith("/")) continue;
    const candidate = `${folder}/${name}`;
    if (!isExecutable(footprint ? footprint.addFile(candidate) : statOf(candidate))) continue;
    const path = join(folder, name);
    isOfProject ??= projectAt(place);
    if (!isOfProject(folder) && !isOfProject(path)) return path;
  }
  return undefined;
}

/** Whether the shell would find it, wherever that is. */
export function isOnPath(name: string, { cwd, env }: Place): boolean {
  return foldersOf(env).some((folder) => isExecutable(statOf(resolve(cwd, folder, name))));
}

/** The variables for a child, so that what it starts or loads in turn is not the project's either. */
export function withoutProject(place: Place): Env {
  const isOfProject = projectAt(place);
  const env = { ...place.env };
  for (const name of CODE_PATHS) {
    const kept = env[name]?.split(delimiter).filter((entry) => !isOfProject(entry));
    if (kept?.length) env[name] = kept.join(delimiter);
    else delete env[name];
  }
  return { PATH: STANDARD_PATH, ...env };
}

function foldersOf({ PATH = STANDARD_PATH }: Env): string[] {
  return PATH.split(delimiter);
}

function isExecutable(stats: Stats | undefined): boolean {
  return stats?.isFile() === true && (stats.mode & 0o111) !== 0;
}
