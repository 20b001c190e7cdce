// Which files each shell reads when it starts.
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Shell } from "../complete/shell.ts";
import type { Place } from "../system/context.ts";
import { homeDirectory, xdgDirectory } from "../system/directories.ts";
import { runProcess } from "../system/subprocess.ts";

export interface StartupFiles {
  /** Where the block belongs. */
  readonly wanted: readonly string[];
  /** Where else an earlier installation may have put it. */
  readonly others: readonly string[];
}

type Finder = (name: string, place: Place) => StartupFiles | Promise<StartupFiles>;

/** A login bash reads the first of these that exists, and not .bashrc. */
const LOGIN_FILES = [".bash_profile", ".bash_login", ".profile"] as const;
const MENTIONS_BASHRC = /^[^#\n]*\.bashrc\b/m;

const FINDERS: Readonly<Record<Shell, Finder>> = {
  bash(_, { env }) {
    const inHome = (file: string): string => join(homeDirectory(env), file);
    const logins = LOGIN_FILES.map(inHome);
    const login = logins.find(existsSync) ?? inHome(LOGIN_FILES[0]);
    // On macOS every terminal window is a login shell.
    const hookLogin = process.platform === "darwin" && !readsBashrc(login);
    return { wanted: [inHome(".bashrc"), ...(hookLogin ? [login] : [])], others: logins };
  },
  async zsh(_, place) {
    const home = homeDirectory(place.env);
    const folder = (await zdotdir(place)) ?? home;
    return { wanted: [join(folder, ".zshrc")], others: [join(home, ".zshrc")] };
  },
  fish(name, { env }) {
    const file = `${encodeURIComponent(name)}-completion.fish`;
    return { wanted: [join(xdgDirectory("config", env), "fish/conf.d", file)], others: [] };
  },
};

export async function startupFiles(
  shell: Shell,
  name: string,
  place: Place,
): Promise<StartupFiles> {
  return FINDERS[shell](name, place);
}

function readsBashrc(file: string): boolean {
  return existsSync(file) && MENTIONS_BASHRC.test(readFileSync(file, "latin1"));
}

/** ZDOTDIR is usually set in a zshenv file, often without being exported, so zsh itself is asked. */
async function zdotdir({ cwd, env }: Place): Promise<string | undefined> {
  const ask = ["zsh", "-c", "print -rn -- $'\\0'\"$ZDOTDIR\"$'\\0'"];
  const answer = await runProcess(ask, { cwd, env, timeoutMs: 5000 }).catch(() => undefined);
  const folder = answer?.stdout.split("\0")[1] ?? env.ZDOTDIR;
  return folder && isAbsolute(folder) ? folder : undefined;
}
