import { isAbsolute, join } from "node:path";
import type { Place } from "../../../system/context.ts";
import { homeDirectory } from "../../../system/directories.ts";
import { runProcess } from "../../../system/subprocess.ts";
import { quoteForSh } from "../../../text/quote.ts";
import { shValue } from "../sh-value.ts";
import type { ShellSetup, StartupFiles } from "../support.ts";
import client from "./client.zsh";
import every from "./every.zsh";
import everyStart from "./every-start.zsh";
import named from "./named.zsh";
import namedStart from "./named-start.zsh";
import start from "./start.zsh";

export const setup: ShellSetup = {
  executable: "zsh",
  extension: "zsh",
  clients: {
    named: { start: [start, namedStart], deferred: [client, named] },
    every: { start: [start, everyStart], deferred: [client, every] },
  },
  assign: (name, value) => `typeset -g ${name}=${shValue(value)}`,
  defer: (code) => `typeset -g _paramtree_deferred=${quoteForSh(code)}`,
  quote: quoteForSh,
  sourceLine: (file) => `if [[ -r ${file} ]]; then source ${file}; fi`,
  startupFiles,
  probe: ({ prefix, line, loaded }) => [
    "-i",
    "-c",
    `${prefix}wake 2>/dev/null; (($+functions[${prefix}ask])) && echo ${loaded} && ${prefix}ask tab ${line} '' && echo $${prefix}reply`,
  ],
};

async function startupFiles(_: string, place: Place): Promise<StartupFiles> {
  const home = homeDirectory(place.env);
  const folder = (await zdotdir(place)) ?? home;
  return { wanted: [join(folder, ".zshrc")], others: [join(home, ".zshrc")] };
}

/** ZDOTDIR is usually set in a zshenv file, often without being exported, so zsh itself is asked. */
async function zdotdir({ cwd, env }: Place): Promise<string | undefined> {
  const ask = ["zsh", "-c", "print -rn -- $'\\0'\"$ZDOTDIR\"$'\\0'"];
  const answer = await runProcess(ask, { cwd, env, timeoutMs: 5000 }).catch(() => undefined);
  const folder = answer?.stdout.split("\0")[1] ?? env.ZDOTDIR;
  return folder && isAbsolute(folder) ? folder : undefined;
}
