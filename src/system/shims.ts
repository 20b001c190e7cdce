// The file that really runs when a name is typed, behind links and version managers' shims.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Env, Place } from "./context.ts";
import { homeDirectory, xdgDirectory } from "./directories.ts";
import { Footprint } from "./footprint.ts";
import { realPathOf, statOf } from "./paths.ts";
import { findProgram } from "./programs.ts";
import { projectAt } from "./project.ts";

export interface InstalledProgram {
  readonly name: string;
  /** What to run. Links are not followed, since a program may act by the name it is called. */
  readonly path: string;
  /** Changes when another version would run. */
  readonly identity: string;
}

/** The managers that keep `shims/NAME` beside `versions/VERSION/bin/NAME`, and their projects' files. */
const VERSION_FILES: ReadonlyMap<string, string> = new Map([
  ["pyenv", ".python-version"],
  ["rbenv", ".ruby-version"],
  ["nodenv", ".node-version"],
  ["goenv", ".go-version"],
]);
/** A project may name a version, but never a path to one of its own. */
const VERSION = /^\w[\w.+-]*$/;
const MAX_SETTING_BYTES: number = 2 ** 16;

interface Search {
  readonly identity: string | undefined;
  readonly footprint: Footprint;
}

/** For a shell's variables, by name and directory. To search again costs a tenth of a warm Tab. */
const searches = new WeakMap<Env, Map<string, Search>>();

/** That of the program which `locateProgram` would find. */
export function identityOf(name: string, place: Place): string | undefined {
  const known = searches.get(place.env) ?? new Map<string, Search>();
  const key = `${name}/${place.cwd}`;
  const last = known.get(key);
  if (last?.footprint.isCurrent()) return last.identity;
  const footprint = new Footprint();
  const identity = locateProgram(name, place, footprint)?.identity;
  searches.set(place.env, known.set(key, { identity, footprint }));
  return identity;
}

export function locateProgram(
  name: string,
  place: Place,
  footprint: Footprint = new Footprint(),
): InstalledProgram | undefined {
  const found = findProgram(name, place, footprint);
  if (!found) return undefined;
  const path =
    behindVersionShim(found, place, footprint) ?? behindRustup(found, place, footprint) ?? found;
  if (path !== found && projectAt(place)(path)) return undefined;
  const real = realPathOf(path) ?? path;
  const files = [real, ...corepackChoice(real, place), ...plugInFolders(found, place)];
  for (const file of files.slice(1)) footprint.addFile(file);
  return { name, path, identity: stampOf(files) };
}

/** Changes when one of the files is written, replaced, made or removed. */
export function stampOf(files: readonly string[]): string {
  const stamps = files.map((file) => {
    const stats = statOf(file);
    return [file, stats?.ino, stats?.size, stats?.mtimeMs].join(":");
  });
  return stamps.join("\n");
}

function behindVersionShim(shim: string, place: Place, footprint: Footprint): string | undefined {
  const root = dirname(dirname(shim));
  const manager = basename(root).replace(/^\./, "");
  const file = VERSION_FILES.get(manager);
  if (!file || basename(dirname(shim)) !== "shims") return undefined;
  const chosen =
    place.env[`${manager.toUpperCase()}_VERSION`] ||
    nearestSetting(file, place.cwd, footprint) ||
    settingIn(join(root, "version"), footprint);
  return chosen
    .split(/[\s:]+/)
    .filter((version) => VERSION.test(version))
    .map((version) => join(root, "versions", version, "bin", basename(shim)))
    .find((file) => footprint.addFile(file));
}

/** The user's toolchain. A project's own might have to be downloaded first. */
function behindRustup(proxy: string, { env }: Place, footprint: Footprint): string | undefined {
  const rustup = statOf(join(dirname(proxy), "rustup"));
  if (!rustup || rustup.ino !== statOf(proxy)?.ino) return undefined;
  const home = env.RUSTUP_HOME || join(homeDirectory(env), ".rustup");
  const settings = settingIn(join(home, "settings.toml"), footprint);
  return [env.RUSTUP_TOOLCHAIN, /^default_toolchain = "(.+)"/m.exec(settings)?.[1]]
    .filter((toolchain) => toolchain && VERSION.test(toolchain))
    .map((toolchain) => join(home, "toolchains", toolchain ?? "", "bin", basename(proxy)))
    .find((file) => footprint.addFile(file));
}

/** Corepack's `yarn` and `pnpm` run whichever versions this file names. */
function corepackChoice(real: string, { env }: Place): string[] {
  if (!real.includes("/corepack/")) return [];
  const home = env.COREPACK_HOME || join(xdgDirectory("cache", env), "node/corepack");
  return [join(home, "lastKnownGood.json")];
}

/** A plug-in that comes or goes changes what the program lists. */
function plugInFolders(program: string, { env }: Place): string[] {
  if (basename(program) === "cargo") return [dirname(program)];
  if (basename(program) !== "docker") return [];
  const own = env.DOCKER_CONFIG || join(homeDirectory(env), ".docker");
  return [own, "/usr/libexec/docker", "/usr/local/lib/docker"].map((each) => `${each}/cli-plugins`);
}

function nearestSetting(name: string, folder: string, footprint: Footprint): string {
  const above = dirname(folder);
  return (
    settingIn(join(folder, name), footprint) ||
    (above === folder ? "" : nearestSetting(name, above, footprint))
  );
}

/** Empty unless it is a small, plain file: a stranger's may be a link to a device. */
function settingIn(file: string, footprint: Footprint): string {
  const stats = footprint.addFile(file);
  try {
    return stats?.isFile() && stats.size < MAX_SETTING_BYTES ? readFileSync(file, "utf8") : "";
  } catch {
    return "";
  }
}
