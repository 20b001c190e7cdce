// A hook is a shell's client, with the settings of one program written above it.
import { join } from "node:path";
import launcher from "../../shells/launch.sh";
import findMailbox from "../../shells/mailbox.sh";
import waiter from "../../shells/wait.sh";
import type { Annex, Client, Setting } from "../complete/shells/support.ts";
import { SUPPORT } from "../complete/shells/table.ts";
import type { Env } from "../system/context.ts";
import { ownDirectory } from "../system/directories.ts";
import type { Shell } from "../system/shell.ts";
import { digest } from "../text/digest.ts";
import { oneLine } from "../text/printable.ts";
import { asWord, installationOf } from "./installation.ts";
import type { Program } from "./program.ts";

/** Commands that run the rest of their line, behind which a program's own hook looks for its name. */
const WRAPPERS = " sudo doas env command exec nice nohup time timeout watch xargs ";

/** What every client has `sh` run. */
const SCRIPTS = { find_mailbox: findMailbox, launcher, waiter } as const;

/** Differs whenever a shell should read the hook again. Every request carries it. */
export async function stampFor(shell: Shell, program: Program, env: Env): Promise<string> {
  const { id } = installationOf(program.name, env);
  return digest([await clientFor(shell, program), SCRIPTS, id, program.names]);
}

export async function hookFor(shell: Shell, program: Program, env: Env): Promise<string> {
  const { name, names } = program;
  const { annex, assign, defer, settings: own } = await SUPPORT[shell].setup();
  const { id, file, command } = installationOf(name, env);
  const prefix = functionPrefix(name);
  const settings: Record<string, Setting> = {
    id,
    stamp: await stampFor(shell, program, env),
    program: [name, file, ...command],
    ...(names
      ? { names, wrappers: WRAPPERS }
      : { shelves: program.shelves?.(env) ?? [], ceded: program.ceded?.(env) ?? "" }),
    ...(annex && { [annex.setting]: annexPath(annex, program, env) }),
    ...own,
  };
  const { start, deferred = [] } = await clientFor(shell, program);
  const scripts = Object.entries(SCRIPTS).map(([key, script]) =>
    assign(`_paramtree_${key}`, withoutComments(script)),
  );
  const later = withoutComments([...scripts, ...deferred].join("\n"));
  const code = [defer?.(later) ?? later, withoutComments(start.join("\n"))].join("\n");
  return [
    `# Tab completion for ${oneLine(name)} in ${shell}, by paramtree. It is rewritten at upgrades.`,
    ...Object.entries(settings).map(([key, value]) => assign(prefix + key, value)),
    `${code.replace(/\b_paramtree_/g, prefix)}\n`,
  ].join("\n");
}

async function clientFor(shell: Shell, { names }: Program): Promise<Client> {
  return (await SUPPORT[shell].setup()).clients[names ? "named" : "every"];
}

/** What the names in a hook start with, so that the hooks of many programs can share a shell. */
export function functionPrefix(name: string): string {
  return `_paramtree_${asWord(name)}_`;
}

/** Where a program's hooks are stored. Start-up files name this place, so it must never move. */
export function hookDirectory(name: string, env: Env): string {
  return join(ownDirectory("data", env), "hooks", asWord(name));
}

export async function hookFileName(shell: Shell): Promise<string> {
  return `hook.${(await SUPPORT[shell].setup()).extension}`;
}

export function annexPath({ folder }: Annex, { name }: Program, env: Env): string {
  return join(hookDirectory(name, env), folder);
}

/** Pasted or evaluated, a comment is a command to an interactive zsh. */
function withoutComments(code: string): string {
  return code.replace(/^\s*#.*\n/gm, "").trim();
}
