// Apart from `screen.ts`, so that a caller with no terminal never loads ink.
import type { Context } from "../system/context.ts";

/** Whether keys can be read, and a screen drawn on this stream. */
export function isInteractive(
  context: Pick<Context, "env" | "stdin" | "stdout" | "stderr">,
  stream: "stdout" | "stderr" = "stdout",
): boolean {
  return Boolean(context[stream].isTTY && context.stdin.isTTY) && context.env.TERM !== "dumb";
}
