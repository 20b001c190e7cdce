// From the text before the cursor to a completion.
import { rootOf } from "../tree/compile.ts";
import type { CommandSpec } from "../tree/spec.ts";
import type { CompleteOptions, Completer, Completion } from "./completion.ts";
import { completeTree } from "./engine.ts";
import { completeFiles } from "./files.ts";
import { withAssignments } from "./line/assignments.ts";
import { splitLine } from "./line/split.ts";
import type { Answer, Tab } from "./line/tab.ts";
import type { OpenWord } from "./line/words.ts";
import { NO_CANDIDATES } from "./match.ts";

const MAX_LINE_LENGTH: number = 2 ** 20;
const NOT_TEXT = "\ufffd";

/** What may stand before a program's name and leave it a command of its own. */
const PREAMBLE =
  /^(?:[A-Za-z_]\w*\+?=.*|[!{]|if|then|elif|else|while|until|do|and|or|not|begin|time|command|builtin|exec|noglob)$/s;

/** Undefined where the shell's own completion knows better: a command, a variable, a stranger. */
export async function completeLine(tab: Tab, completer: Completer): Promise<Answer | undefined> {
  const { shell, line, cwd, env, signal } = tab;
  if (line.length > MAX_LINE_LENGTH) {
    const failure = `the line is longer than the limit of ${MAX_LINE_LENGTH} characters`;
    return { ...NO_CANDIDATES, failure, word: splitLine("", shell).word, words: [] };
  }
  const { words: all, word, redirected, inComment } = splitLine(line, shell, env);
  const program = programIn(all);
  if (program < 0 || inComment || isShellsOwn(word, tab)) return undefined;

  const words = all.slice(program);
  const typed = tab.buffer === undefined ? [] : splitLine(tab.buffer, shell, env).words;
  const preamble = [...typed.slice(0, Math.max(0, programIn(typed))), ...all.slice(0, program)];
  const query = {
    ...tab.manner,
    words,
    current: word.text,
    cwd,
    env: withAssignments(env, preamble),
    signal,
  };
  const completion = await (redirected ? completeFiles : completer)(query);
  return completion && { ...completion, word, words };
}

function programIn(words: readonly string[]): number {
  const isOwnOption = (text: string, at: number): boolean =>
    text === "-p" && ["time", "command"].includes(words[at - 1] ?? "");
  return words.findIndex((text, at) => !PREAMBLE.test(text) && !isOwnOption(text, at));
}

/** Also a user's name after `~`, and bytes that are no text, which we could not give back. */
function isShellsOwn({ opaque, start, text }: OpenWord, { line, manner }: Tab): boolean {
  const isUser = manner?.inShell && /^~[^/]*$/.test(line.slice(start));
  return opaque || isUser || text.includes(NOT_TEXT);
}

export async function completeSpec(
  spec: CommandSpec,
  line: string,
  options: CompleteOptions,
): Promise<Completion> {
  const {
    shell = "bash",
    cwd = process.cwd(),
    env = process.env,
    signal = new AbortController().signal,
  } = options;
  const root = rootOf(spec);
  return withoutLine(
    await completeLine({ shell, line, cwd, env, signal }, (query) => completeTree(root, query)),
  );
}

export function withoutLine(answer: Answer | undefined): Completion {
  if (!answer) return NO_CANDIDATES;
  const { word: _, words: __, handOff: ___, ...completion } = answer;
  return completion;
}
