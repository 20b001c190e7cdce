import type { Shell } from "../complete/shell.ts";
import type { Env } from "../system/context.ts";
import { homeDirectory } from "../system/directories.ts";
import { quoteForFish, quoteForSh } from "../text/quote.ts";

// Each leaves a status of 0 when the hook is gone. .profile is read by other shells than bash.
const LINES: Readonly<Record<Shell, (file: string) => string>> = {
  bash: (file) => `if [ -n "\${BASH_VERSION-}" ] && [ -r ${file} ]; then . ${file}; fi`,
  zsh: (file) => `if [[ -r ${file} ]]; then source ${file}; fi`,
  fish: (file) => `if status is-interactive; and test -r ${file}; source ${file}; end`,
};

/** The line that loads a stored hook. It says `~`, so that it can be shared between machines. */
export function sourceLine(shell: Shell, hook: string, env: Env): string {
  return LINES[shell](withTilde(hook, env, shell === "fish" ? quoteForFish : quoteForSh));
}

export function withTilde(
  path: string,
  env: Env,
  quote: (text: string) => string = String,
): string {
  const home = `${homeDirectory(env).replace(/\/+$/, "")}/`;
  return path.startsWith(home) ? `~/${quote(path.slice(home.length))}` : quote(path);
}
