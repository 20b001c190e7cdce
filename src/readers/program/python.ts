// Whether a Python program hands its arguments to click or argcomplete, from its source alone.
import type { Origin } from "./origin.ts";
import { type EntryPoint, type Module, readModule } from "./python-launcher.ts";

export interface PythonProgram {
  /** Without comments, and with every string emptied. */
  readonly code: string;
  /** The names that are called when it starts. */
  readonly started: readonly string[];
  /** Where it bears argcomplete's mark: the code of the module that its class inherits from. */
  readonly inherited?: string;
}

const COMMENT_OR_STRING =
  /#.*|"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const ENCLOSING = /^\s*(?:[@)]|(?:if|elif|else|except|for|while|match|def|async|class)\b)/;
const MAIN_BLOCK = /^if \(?(?:__name__ ?== ?""|"" ?== ?__name__)\)? ?:(.*(?:\n[ \t].*|\n)*)/m;
const MAX_IMPORTS = 4;
/** As far as argcomplete's own hook looks for its mark. */
const MARK_WITHIN = 1024;

/** The script, or the module that a launcher calls; then each module that it hands its start to. */
export async function* pythonPrograms(origin: Origin): AsyncGenerator<PythonProgram> {
  let { entry } = origin;
  if (!entry) {
    const code = codeOf(origin.source);
    const started = [code, MAIN_BLOCK.exec(code)?.[1] ?? ""].flatMap(sureCallsIn);
    yield { code, started };
    entry = started.flatMap((name) => importOf(name, code, []) ?? []).at(-1);
  }
  for (let imports = 0; entry && imports < MAX_IMPORTS; imports++) {
    const module: Module = await readModule(entry.module, origin.file);
    const code = codeOf(module.source);
    const inherited = await markedBase(entry.name, code, module, origin.file);
    yield { code, started: [entry.name], inherited };
    entry = importOf(entry.name, code, module.package);
  }
}

/** The function may start a class, as ansible's do, whose base holds the parser. */
async function markedBase(
  name: string,
  code: string,
  module: Module,
  launcher: string,
): Promise<string | undefined> {
  if (!module.source.slice(0, MARK_WITHIN).includes("PYTHON_ARGCOMPLETE_OK")) return undefined;
  const [origin] = sureCallsIn(bodyOf(name, code)).flatMap((called) => {
    const base = new RegExp(String.raw`^class ${called}\((\w+)`, "m").exec(code)?.[1];
    return importOf(base ?? called, code, module.package) ?? [];
  });
  return origin && codeOf((await readModule(origin.module, launcher)).source);
}

/** Where a name comes from, by `from .cli import main` or `from app.cli import cli as main`. */
function importOf(name: string, code: string, within: readonly string[]): EntryPoint | undefined {
  if (new RegExp(`^(?:def ${name}\\(|${name} ?=)`, "m").test(code)) return undefined;
  const from = String.raw`^ *from (\.*)([\w.]+) import (?:\w+, )*(?:(\w+) as )?${name}\b(?! as )`;
  const [, dots = "", module, original = name] = new RegExp(from, "m").exec(code) ?? [];
  const above = dots ? within.slice(0, within.length + 1 - dots.length) : [];
  return module ? { module: [...above, module].join("."), name: original } : undefined;
}

/** It starts a click command whatever its arguments are, at once or through one function. */
export function startsClick({ code, started }: PythonProgram): boolean {
  if (!/^ *(?:import|from) .*\b(?:rich_)?click\b/m.test(code)) return false;
  const isCommand = (name: string): boolean =>
    new RegExp(
      String.raw`^@(?:click\.)?(?:command|group)\b.*\n(?:(?!def |class ).*\n)*def ${name}\(|^${name} ?= ?[\w.]*(?:Group|Command)\(`,
      "m",
    ).test(code);
  return started.some((name) => isCommand(name) || sureCallsIn(bodyOf(name, code)).some(isCommand));
}

/** It calls argcomplete at the top, or in a function that it starts, or in one that this calls, or inherits the call. */
export function startsArgcomplete({ code, started, inherited = "" }: PythonProgram): boolean {
  if (inherited.includes("argcomplete.autocomplete(")) return true;
  if (!/^\s*(?:import|from) .*\bargcomplete\b/m.test(code)) return false;
  const calledBy = (name: string): string[] => callsIn(bodyOf(name, code));
  const inner = started.flatMap(calledBy);
  return [...started, ...inner, ...inner.flatMap(calledBy)].some(
    (name) => name === "argcomplete" || name === "autocomplete",
  );
}

function codeOf(source: string): string {
  return source.replace(COMMENT_OR_STRING, (text) => (text.startsWith("#") ? "" : '""'));
}

/** The first name of each call: `cli` for `cli.main()`. */
function callsIn(code: string): string[] {
  return [...new Set(code.match(/(?<![\w.])\w+(?=(?:\.\w+)?\()/g))];
}

/** The calls that no condition, loop or definition encloses. */
function sureCallsIn(block: string): string[] {
  let skippedBelow = Number.POSITIVE_INFINITY;
  const sure = block.split("\n").filter((line) => {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > skippedBelow) return false;
    const encloses = ENCLOSING.test(line);
    skippedBelow = encloses ? indent : Number.POSITIVE_INFINITY;
    return !encloses;
  });
  return callsIn(sure.join("\n"));
}

/** The body of a function at the top level. */
function bodyOf(name: string, code: string): string {
  const definition = String.raw`^def ${name}\([^)]*\).*:((?:\n[ \t].*|\n)*)`;
  return new RegExp(definition, "m").exec(code)?.[1] ?? "";
}
