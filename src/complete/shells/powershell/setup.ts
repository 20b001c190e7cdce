import { join } from "node:path";
import { xdgDirectory } from "../../../system/directories.ts";
import { quoted } from "../../line/whole-words.ts";
import type { ShellSetup } from "../support.ts";
import client from "./client.ps1";
import { QUOTING } from "./quoting.ts";

const OLDEST = "7.4";

const quote = (text: string): string => quoted(text, QUOTING);

export const setup: ShellSetup = {
  executable: "pwsh",
  oldest: OLDEST,
  extension: "ps1",
  // The hook for every command is the one that has no names.
  clients: {
    named: { start: [client] },
    every: { start: ["$global:_paramtree_names = @()", client] },
  },
  settings: { oldest: OLDEST },
  annex: { folder: "powershell-notices", setting: "notices" },
  assign: (name, value) =>
    `$global:${name} = ${typeof value === "string" ? quote(value) : `@(${value.map(quote).join(", ")})`}`,
  quote,
  quoteInHome: (path) => `($HOME + ${quote(`/${path}`)})`,
  // Test-Path would load a module.
  sourceLine: (file) => `if ([IO.File]::Exists(${file})) { . ${file} }`,
  startupFiles: (_, { env }) => ({
    wanted: [join(xdgDirectory("config", env), "powershell/Microsoft.PowerShell_profile.ps1")],
    others: [],
  }),
  probe: ({ prefix, line, loaded }) => [
    "-Command",
    `if (Test-Path function:${prefix}ask) { '${loaded}'; (TabExpansion2 ${line} ${line}.Length).CompletionMatches.CompletionText }`,
  ],
};
