// How to ask a program that speaks another completion protocol, and how to read its reply.
import type { Env } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { BridgeSpec } from "../../tree/complete-spec.ts";
import type { Candidate } from "../completion.ts";
import { fromLine } from "../providers/command.ts";

interface Question {
  readonly args: readonly string[];
  readonly env?: Env;
}

export interface Reply {
  readonly items: readonly Candidate[];
  /** Files to offer as well: all of them, or those that match the patterns. */
  readonly files?: boolean | readonly string[];
  /** Offer the directories in this one. */
  readonly directoriesIn?: string;
  readonly hint?: string;
}

interface Protocol {
  /** `words` begins with the program's name. */
  ask(words: readonly string[], current: string): Question;
  read(lines: readonly string[]): Reply;
}

const DIRECTIVE = { error: 1, noSpace: 2, noFiles: 4, extensions: 8, directories: 16 } as const;
const ACTIVE_HELP = "_activeHelp_ ";
const TABTAB_FILES = "__tabtab_complete_files__";

const cobra: Protocol = {
  ask: (words, current) => ({ args: ["__complete", ...words.slice(1), current] }),
  read(lines: readonly string[]): Reply {
    const end = lines.findLastIndex((line) => /^:\d+$/.test(line));
    if (end < 0) throw new Failure("the program did not answer in cobra's protocol");
    const has = (bit: number): boolean => (Number(lines[end]?.slice(1)) & bit) !== 0;
    if (has(DIRECTIVE.error)) throw new Failure("the program could not work out its candidates");

    const body = lines.slice(0, end);
    const hint = body.find((line) => line.startsWith(ACTIVE_HELP))?.slice(ACTIVE_HELP.length);
    const values = body.filter((line) => !line.startsWith(ACTIVE_HELP));
    if (has(DIRECTIVE.directories)) return { items: [], directoriesIn: values[0] ?? ".", hint };
    if (has(DIRECTIVE.extensions)) {
      return { items: [], files: values.map((extension) => `*.${extension}`), hint };
    }
    const items = values.map((line) => ({ ...fromLine(line), partial: has(DIRECTIVE.noSpace) }));
    return { items, files: items.length === 0 && !has(DIRECTIVE.noFiles), hint };
  },
};

/** We pose as fish, the one shell for which tabtab neither filters, escapes nor drops descriptions. */
function tabtab(subcommand: string): Protocol {
  return {
    ask(words: readonly string[], current: string): Question {
      const line = [...words, current].join(" ");
      const env = {
        SHELL: "fish",
        COMP_LINE: line,
        COMP_POINT: String(line.length),
        COMP_CWORD: String(words.length),
      };
      return { args: [subcommand, "--", ...words, current], env };
    },
    read: (lines) => ({
      items: lines.filter((line) => line !== TABTAB_FILES).map(fromLine),
      files: lines.includes(TABTAB_FILES),
    }),
  };
}

const omelette: Protocol = {
  ask(words: readonly string[], current: string): Question {
    const line = [...words, current].join(" ");
    return { args: ["--compbash", "--compgen", String(words.length), words.at(-1) ?? "", line] };
  },
  // It prints `undefined` when a handler replies with something other than a list.
  read: (lines) => ({ items: lines.filter((line) => line !== "undefined").map(fromLine) }),
};

export const PROTOCOLS: Readonly<Record<BridgeSpec["protocol"], Protocol>> = {
  cobra,
  tabtab: tabtab("completion"),
  "pnpm-tabtab": tabtab("completion-server"),
  omelette,
};
