import { resolveTarget } from "../../catalog/targets.ts";
import type { ScannedLine } from "../../parse/events.ts";
import { UsageError } from "../../parse/usage-error.ts";
import { answerRequest, report } from "../../program/answer.ts";
import { readLine } from "../../program/resolve.ts";
import type { ActionContext, Values } from "../../tree/result.ts";

/** Works on another program's command line, whose mistakes point to that program's help. */
export async function withTargetLine(
  values: Values,
  context: ActionContext,
  work: (line: ScannedLine) => Promise<void>,
): Promise<void> {
  const { target, words, profile } = values as {
    target: string;
    words: string[];
    profile?: string;
  };
  const root = await resolveTarget(target, context);
  // After the subcommands, since the one reached is what takes the option.
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const all = profile === undefined ? words : words.toSpliced(end, 0, `--profile=${profile}`);
  try {
    const line = await readLine(root, all, context);
    await answerRequest(line, context);
    await work(line);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    context.exit(await report(error, root, context));
  }
}
