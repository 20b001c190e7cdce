import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Place } from "../../../system/context.ts";
import { homeDirectory } from "../../../system/directories.ts";
import { quoteForSh } from "../../../text/quote.ts";
import { shValue } from "../sh-value.ts";
import type { ShellSetup, StartupFiles } from "../support.ts";
import client from "./client.bash";
import every from "./every.bash";
import everyStart from "./every-start.bash";
import named from "./named.bash";
import namedStart from "./named-start.bash";
import start from "./start.bash";

/** A login bash reads the first of these that exists, and not .bashrc. */
const LOGIN_FILES = [".bash_profile", ".bash_login", ".profile"] as const;
const MENTIONS_BASHRC = /^[^#\n]*\.bashrc\b/m;

export const setup: ShellSetup = {
  executable: "bash",
  extension: "bash",
  clients: {
    named: { start: [start, namedStart], deferred: [client, named] },
    every: { start: [start, everyStart], deferred: [client, every] },
  },
  // Plain assignments are global even when a function reads the hook.
  assign: (name, value) => `${name}=${shValue(value)}`,
  // bash skims a here-document ten times as fast as a quoted word.
  defer: (code) => `_paramtree_recall() { IFS='' builtin read -r -d '' <<'END'\n${code}\nEND\n}`,
  quote: quoteForSh,
  // .profile is read by other shells too.
  sourceLine: (file) => `if [ -n "\${BASH_VERSION-}" ] && [ -r ${file} ]; then . ${file}; fi`,
  startupFiles,
  probe: ({ prefix, line, loaded }) => [
    "-i",
    "-c",
    `${prefix}wake 2>/dev/null && echo ${loaded} && ${prefix}send ${line} && ${prefix}receive && echo "\${COMPREPLY[*]}"`,
  ],
};

function startupFiles(_: string, { env }: Place): StartupFiles {
  const inHome = (file: string): string => join(homeDirectory(env), file);
  const logins = LOGIN_FILES.map(inHome);
  const login = logins.find(existsSync) ?? inHome(LOGIN_FILES[0]);
  // On macOS every terminal window is a login shell.
  const hookLogin = process.platform === "darwin" && !readsBashrc(login);
  return { wanted: [inHome(".bashrc"), ...(hookLogin ? [login] : [])], others: logins };
}

function readsBashrc(file: string): boolean {
  return existsSync(file) && MENTIONS_BASHRC.test(readFileSync(file, "latin1"));
}
