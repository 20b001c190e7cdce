// One real Tab, in a new interactive shell that has read the user's own start-up files.
import type { Shell } from "../complete/shell.ts";
import { functionPrefix } from "../daemon/hook.ts";
import type { Place } from "../system/context.ts";
import { runProcess } from "../system/subprocess.ts";
import { quoteForSh } from "../text/quote.ts";

const PROBE_MS = 20_000;
const LOADED = "hook-is-loaded";

/** `line` is quoted for the shell already. Each says whether it has the hook, then what Tab gives. */
const PROBES: Readonly<Record<Shell, (ask: string, line: string) => string>> = {
  bash: (ask, line) =>
    `declare -F ${ask} >/dev/null && echo ${LOADED} && ${ask} ${line} && echo "\${COMPREPLY[*]}"`,
  zsh: (ask, line) => `(($+functions[${ask}])) && echo ${LOADED} && ${ask} ${line} && echo $answer`,
  fish: (ask, line) => `functions -q ${ask}; and echo ${LOADED}; and complete -C ${line}`,
};

export type ProbeResult = "answered" | "unanswered" | "not loaded";

/** Completes all but the last letter of `NAME WORD`, and looks for the whole word. */
export async function probe(
  shell: Shell,
  path: string,
  [name, word]: readonly [string, string],
  place: Place,
): Promise<ProbeResult> {
  const script = PROBES[shell](
    `${functionPrefix(name)}ask`,
    quoteForSh(`${name} ${word.slice(0, -1)}`),
  );
  const { stdout } = await runProcess([path, "-i", "-c", script], {
    ...place,
    timeoutMs: PROBE_MS,
  });
  const [, reply] = stdout.split(`${LOADED}\n`);
  if (reply === undefined) return "not loaded";
  return reply.includes(word) ? "answered" : "unanswered";
}
