// `paramtree parse` and `paramtree run`: the parser, for programs in any language.
import { resolve } from "node:path";
import { NO_TREE } from "../../parse/parse.ts";
import { UsageError } from "../../parse/usage-error.ts";
import { answerRequest, report, warn } from "../../program/answer.ts";
import { contextOver } from "../../program/process-context.ts";
import { readLine, resultOf } from "../../program/resolve.ts";
import { attempt } from "../../program/run.ts";
import { variablesOf } from "../../program/variables.ts";
import type { Context, Output } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import { rootOf } from "../../tree/compile.ts";
import type { Command } from "../../tree/model.ts";
import type { ActionContext, Values } from "../../tree/result.ts";
import { DIALECTS, type Dialect } from "./dialects.ts";

export async function parse(values: Values, context: ActionContext): Promise<void> {
  const { spec, format, words } = values as { spec?: string; format: string; words: string[] };
  const dialect: Dialect | undefined = DIALECTS[format];
  // Help goes into the script as text, and is drawn for the terminal that stderr shows.
  const help = dialect && capturing(context.stderr);
  const inner = Object.assign(contextOver(context), { argv: words });
  let command = rootOf(NO_TREE);
  try {
    if (spec !== undefined) command = await targetTree(spec, context);
    const line = await readLine(command, words, inner);
    command = line.command;
    await answerRequest(line, help ? { ...inner, stdout: help } : inner);
    const result = await resultOf(line, inner);
    await warn(result.warnings, context);
    const json = (): string =>
      `${JSON.stringify({ command: result.command, values: result.values })}\n`;
    context.stdout.write(dialect ? dialect.assign(variablesOf(command, result)) : json());
  } catch (error) {
    const status = await report(error, command, context);
    if (dialect) context.stdout.write(dialect.stop(status, help?.text() ?? ""));
    else if (error instanceof UsageError) {
      context.stdout.write(
        `${JSON.stringify({ error: { kind: error.kind, message: error.message } })}\n`,
      );
    }
    context.exit(status);
  }
}

export async function run(values: Values, context: ActionContext): Promise<void> {
  const { file, words } = values as { file: string; words: string[] };
  const { readTree } = await import("../../catalog/find.ts");
  const root = await readTree(resolve(context.cwd, file));
  const outcome = await attempt(root, Object.assign(contextOver(context), { argv: words }));
  if (typeof outcome === "number") context.exit(outcome);
  const name = `${root.name} ${outcome.command}`.trim();
  throw new Failure(`${file}: ${name} has nothing to run; give it "exec" or "script"`);
}

async function targetTree(target: string, context: Context): Promise<Command> {
  return (await import("../../catalog/targets.ts")).resolveTarget(target, context);
}

function capturing({ isTTY, columns }: Output): Output & { text(): string } {
  const parts: string[] = [];
  return { isTTY, columns, write: (text) => parts.push(text), text: () => parts.join("") };
}
