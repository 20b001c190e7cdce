// `paramtree parse` and `paramtree run`: the parser, for programs in any language.
import { resolve } from "node:path";
import { UsageError } from "../../parse/usage-error.ts";
import { answerRequest, report, warn } from "../../program/answer.ts";
import { dispatch } from "../../program/dispatch.ts";
import { withChanges } from "../../program/process-context.ts";
import { readLine, resultOf } from "../../program/resolve.ts";
import { variablesOf } from "../../program/variables.ts";
import type { Context, Output, Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import { rootOf } from "../../tree/compile.ts";
import type { Command } from "../../tree/model.ts";
import type { ActionContext } from "../../tree/result.ts";
import { NO_TREE } from "../../tree/undeclared.ts";
import { DIALECTS, type Dialect } from "./dialects.ts";
import { refuseUndecodable } from "./undecodable.ts";

interface ParseRequest {
  readonly spec?: string;
  readonly format: string;
  readonly words: readonly string[];
}

export async function parse(
  { spec, format, words }: ParseRequest,
  context: ActionContext,
): Promise<void> {
  const dialect: Dialect | undefined = DIALECTS[format];
  // Help goes into the script as text, and is drawn for the terminal that stderr shows.
  const help = dialect && capturing(context);
  let command = rootOf(NO_TREE);
  try {
    refuseUndecodable(words);
    if (spec !== undefined) command = await targetTree(spec, context);
    const line = await readLine(command, words, context);
    command = line.command;
    await answerRequest(line, help ? withChanges(context, { stdout: help }) : context);
    const result = await resultOf(line, context);
    await warn(result.warnings, context);
    if (dialect) context.stdout.write(dialect.assign(variablesOf(command, result)));
    else printJson({ command: result.command, values: result.values }, context);
  } catch (error) {
    const status = await report(error, command, context);
    if (dialect) context.stdout.write(dialect.stop(status, help?.text() ?? ""));
    else if (error instanceof UsageError) {
      printJson({ error: { kind: error.kind, message: error.message } }, context);
    }
    context.exit(status);
  }
}

export async function run(
  { file, words }: { file: string; words: readonly string[] },
  context: ActionContext,
): Promise<void> {
  refuseUndecodable(words);
  const root = await fileTree(file, context);
  const outcome = await dispatch(root, withChanges(context, { argv: words }), file);
  if (typeof outcome === "number") context.exit(outcome);
  const name = `${root.name} ${outcome.command}`.trim();
  throw new Failure(`${file}: ${name} has nothing to run; give it "exec" or "script"`);
}

function printJson(data: object, { stdout }: Context): void {
  stdout.write(`${JSON.stringify(data)}\n`);
}

async function fileTree(file: string, { cwd }: Place): Promise<Command> {
  return (await import("../../catalog/spec-tree.ts")).readTree(resolve(cwd, file));
}

async function targetTree(target: string, place: Place): Promise<Command> {
  return (await import("../../catalog/targets.ts")).resolveTarget(target, place);
}

/** Leaves stderr unopened unless help is drawn. */
function capturing(context: Context): Output & { text(): string } {
  const parts: string[] = [];
  return {
    get isTTY(): boolean | undefined {
      return context.stderr.isTTY;
    },
    get columns(): number | undefined {
      return context.stderr.columns;
    },
    write: (text) => parts.push(text),
    text: () => parts.join(""),
  };
}
