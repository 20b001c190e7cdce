// What a program says instead of running: help, its version, or what went wrong.
import type { ScannedLine } from "../parse/events.ts";
import { requestIn } from "../parse/requests.ts";
import { UsageError } from "../parse/usage-error.ts";
import type { Context } from "../system/context.ts";
import { Failure } from "../system/failure.ts";
import { versionOf } from "../tree/builtins.ts";
import { pathTo } from "../tree/lookup.ts";
import type { Command } from "../tree/model.ts";
import { Exit, exit } from "./exit.ts";

const USAGE_STATUS = 2;

/** Prints what the line asks for and exits; returns if it asks for nothing. */
export async function answerRequest(line: ScannedLine, context: Context): Promise<void> {
  const request = requestIn(line);
  if (!request) return;
  if (request === "version") context.stdout.write(`${versionOf(line.command)}\n`);
  else {
    const { printHelp } = await import("../help/print.ts");
    await printHelp(line.command, context, { full: request === "help+" });
  }
  exit(0);
}

/** Tells the user, and gives the exit status. Any other error is the author's, and is rethrown. */
export async function report(error: unknown, command: Command, context: Context): Promise<number> {
  if (error instanceof Exit) return error.code;
  if (!(error instanceof UsageError || error instanceof Failure)) throw error;
  const print = await import("../help/print.ts");
  if (error instanceof Failure) {
    await print.printFailure(error.message, context);
    return 1;
  }
  if (error.kind === "no-arguments") await print.printHelp(command, context, { stream: "stderr" });
  else await print.printUsageError(error, pathTo(command)[0], context);
  return USAGE_STATUS;
}

export async function warn(warnings: readonly string[], context: Context): Promise<void> {
  for (const warning of warnings) {
    await (await import("../help/print.ts")).printWarning(warning, context);
  }
}
