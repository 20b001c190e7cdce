// `paramtree learn PROGRAM`.
import type { Context, Output } from "../../system/context.ts";
import { oneLine } from "../../text/printable.ts";
import type { Values } from "../../tree/result.ts";
import { type Delivery, deliver } from "../import/deliver.ts";
import { askHelp } from "./ask-help.ts";
import { type HelpSource, learnProgram } from "./crawl.ts";

interface Request extends Delivery {
  readonly program: string;
  readonly depth: number;
  readonly timeout: number;
}

const CLEAR_LINE = "\r\x1b[K";

export async function runLearn(values: Values, context: Context): Promise<void> {
  const request = values as unknown as Request;
  const { program, depth, timeout } = request;
  const { stderr } = context;
  const redraws = Boolean(stderr.isTTY) && context.env.TERM !== "dumb";
  let runs = 0;

  const ask: HelpSource = (commands) => {
    const argv = [program, ...commands];
    const running = oneLine(`Running ${argv.join(" ")} --help`);
    if (redraws) redraw(`[${++runs}] ${running}`, stderr);
    else if (++runs === 1) stderr.write(`${running}\n`);
    return askHelp(argv, context, timeout * 1000);
  };
  const learned = await learnProgram(program, ask, depth).finally(() => {
    if (redraws) stderr.write(CLEAR_LINE);
  });
  await deliver(learned, request, context);
}

/** A line that wrapped could not be drawn over. */
function redraw(line: string, terminal: Output): void {
  terminal.write(CLEAR_LINE + line.slice(0, (terminal.columns || 80) - 1));
}
