// Where the running program is installed, and how to start it again.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Env } from "../system/context.ts";
import { homeDirectory } from "../system/directories.ts";
import { programFolders, realPathOf } from "../system/paths.ts";
import { singleBinary } from "../system/single-binary.ts";
import { digest } from "../text/digest.ts";

export interface Installation {
  /** The script, or the single binary. */
  readonly file: string;
  readonly command: readonly string[];
  /** Names its mailbox. Each installation has a daemon of its own, for each home directory. */
  readonly id: string;
}

const require = createRequire(process.execPath);

export function installationOf(name: string, env: Env): Installation {
  const isBinary = singleBinary() !== undefined;
  const real = realpathSync(isBinary ? process.execPath : require.resolve(process.argv[1] ?? ""));
  const file = linkOnPath(name, real, env) ?? real;
  return {
    file,
    command: isBinary ? [file] : [process.execPath, ...nodeFlags(), "--", file],
    id: `${asWord(name)}-${digest([real, homeDirectory(env)])}`,
  };
}

/** The program is started again from its own directory, so relative paths must not stay so. */
function nodeFlags(): string[] {
  const flags = process.execArgv.filter((flag) => !/^--(?:inspect.*|watch.*)?$/.test(flag));
  return flags.map((flag, index) => {
    const [, option = "", value = ""] = /^(-[^=]*=)?(.*)$/s.exec(flag) ?? [];
    const namesEnvFile = /^--env-file(?:-if-exists)?$/.test(
      option.slice(0, -1) || (flags[index - 1] ?? ""),
    );
    return namesEnvFile || /^\.\.?\//.test(value) ? option + resolve(value) : flag;
  });
}

/** The name as it may stand in that of a file or of a shell's function. */
export function asWord(name: string): string {
  const word = name.replace(/[^A-Za-z\d]/g, "_");
  return word === name ? word : `${word}_${digest(name)}`;
}

/** A link on PATH follows an upgrade, where the file behind it would stay the old one. */
function linkOnPath(name: string, real: string, env: Env): string | undefined {
  const folders = programFolders(env);
  return folders.map((folder) => join(folder, name)).find((link) => realPathOf(link) === real);
}
