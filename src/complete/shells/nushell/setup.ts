import { join } from "node:path";
import type { Env } from "../../../system/context.ts";
import { homeDirectory, xdgDirectory } from "../../../system/directories.ts";
import { quoted } from "../../line/whole-words.ts";
import type { ShellSetup } from "../support.ts";
import client from "./client.nu";
import { QUOTING } from "./quoting.ts";

const OLDEST = "0.107";

const quote = (text: string): string => quoted(text, QUOTING);

export const setup: ShellSetup = {
  executable: "nu",
  oldest: OLDEST,
  extension: "nu",
  // The hook for every command is the one that has no names.
  clients: {
    named: { start: [client] },
    every: { start: ["const _paramtree_names = []", "const _paramtree_wrappers = ''", client] },
  },
  settings: { oldest: OLDEST, user: String(process.getuid?.()) },
  annex: { folder: "nushell-notices", setting: "notices" },
  assign: (name, value) =>
    `const ${name} = ${typeof value === "string" ? quote(value) : `[${value.map(quote).join(" ")}]`}`,
  quote,
  quoteInHome: (path) => quote(`~/${path}`),
  // `source` reads its file while the line is parsed, so it cannot stand under a condition.
  sourceLine: (file) => `source (if (${file} | path exists) { ${file} } else { '/dev/null' })`,
  startupFiles(program, { env }) {
    const file = `${encodeURIComponent(program)}-completion.nu`;
    return { wanted: [join(dataDirectory(env), "nushell/vendor/autoload", file)], others: [] };
  },
  probe: ({ prefix, line, loaded }) => [
    "--execute",
    `let ask = $env.__paramtree?.askers?.${prefix}ask?
    if $ask == null { exit }
    print ${loaded}
    if $env.__paramtree.attend in $env.config.hooks.pre_prompt { print (do $ask (${line} | split row ' ') | to json) }
    exit`,
  ],
};

function dataDirectory(env: Env): string {
  return process.platform === "darwin" && !env.XDG_DATA_HOME
    ? join(homeDirectory(env), "Library/Application Support")
    : xdgDirectory("data", env);
}
