// The frameworks that can be recognised in a program's own file.
import { clapVariables } from "../../complete/bridges/clap.ts";
import { cobra } from "./cobra.ts";
import { marksIn } from "./file-contents.ts";
import { byHelp, byHelpOption, type Interview } from "./interview.ts";
import type { Origin } from "./origin.ts";
import { pythonPrograms, startsArgcomplete, startsClick } from "./python.ts";

export interface Voucher {
  /** `listed`, or the name of a framework. */
  readonly reason: string;
  readonly interview: Interview;
}

/** Linkers drop what is never called, so a program that only imports the library has none of these. */
const COBRA = ["cobra.(*Command).ExecuteC", "__completeNoDesc"];
const CLAP = ["clap_builder", "For more information, try '"];
const OLDER_CLAP = ["/clap-", "For more information try"];
const CLAP_COMPLETE = "_CLAP_COMPLETE_INDEX";

const JS_COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

export function frameworkOf(origin: Origin): Promise<Voucher | undefined> | Voucher | undefined {
  return { native: ofNative, python: ofPython, node: ofNode }[origin.language](origin);
}

async function ofNative({ file }: Origin): Promise<Voucher | undefined> {
  const isCobra = (found: ReadonlySet<string>): boolean => COBRA.every((mark) => found.has(mark));
  const found = await marksIn(file, [...COBRA, ...CLAP, ...OLDER_CLAP, CLAP_COMPLETE], isCobra);
  if (isCobra(found)) return { reason: "cobra", interview: cobra };
  if (![CLAP, OLDER_CLAP].some((marks) => marks.every((mark) => found.has(mark)))) return undefined;
  return { reason: "clap", interview: found.has(CLAP_COMPLETE) ? clapThatCompletes : byHelp };
}

/** A program may choose any variable. With the right one set, it prints a script instead of its help. */
const clapThatCompletes: Interview = async (question) => {
  const { name, above, run } = question;
  const answer = await byHelp(question);
  if (above[0]) return { ...answer, protocol: above[0].protocol };
  const script = await run(["--help"], clapVariables(name));
  return { ...answer, protocol: script.startsWith("complete ") ? "clap" : undefined };
};

async function ofPython(origin: Origin): Promise<Voucher | undefined> {
  for await (const program of pythonPrograms(origin)) {
    if (startsClick(program)) return { reason: "click", interview: byHelpOption("click") };
    if (!startsArgcomplete(program)) continue;
    // argcomplete converts the words before the cursor, and `FileType("w")` empties a file so.
    const opensFiles = /\bFileType\b|\btype ?= ?open\b/.test(
      program.code + (program.inherited ?? ""),
    );
    const protocol = opensFiles ? undefined : "argcomplete";
    return { reason: "argcomplete", interview: byHelpOption(protocol) };
  }
  return undefined;
}

function ofNode({ source }: Origin): Voucher | undefined {
  if (!source.includes("yargs")) return undefined;
  const code = source.replace(JS_COMMENT_OR_STRING, (text) =>
    /^.(?:.*\/node_modules\/)?yargs(?:\/yargs)?.$/.test(text) ? "YARGS" : " ",
  );
  const loaded = /\brequire\(YARGS\)|\bfrom YARGS/.test(code);
  const parses = /\)\s*\.(?:argv\b|parse(?:Async|Sync)?\()|\byargs\.(?:argv\b|parse)/.test(code);
  const goesOn = /\.(?:help|exitProcess)\(false\)/.test(code);
  if (!loaded || !parses || goesOn) return undefined;
  return { reason: "yargs", interview: byHelpOption(completesAtOnce(code) ? "yargs" : undefined) };
}

/** While yargs waits for a completion function that answers later, it carries the command out. */
function completesAtOnce(code: string): boolean {
  if (/\.completion\([\s,]*\)/.test(code)) return true;
  const written = /\.completion\([\s,]*(?:function\s*)?\(\s*\w*\s*(?:,\s*\w+\s*)?\)/.test(code);
  return written && !/\basync\b|\b[Pp]romises?\b|\.then\(|\bfetch\(/.test(code);
}
