// `complete.command`: a program that prints one candidate a line.
import { renderArguments } from "../../text/template.ts";
import type { CompleteRequest, JobLimits } from "../../tree/complete-spec.ts";
import type { Candidate } from "../completion.ts";
import type { Offer } from "../offer.ts";
import { outputOf } from "./jobs.ts";

export async function offerOutput(
  command: readonly string[],
  limits: JobLimits,
  { signal, ...scope }: CompleteRequest,
): Promise<Offer> {
  const argv = await renderArguments(command, scope);
  const output = await outputOf({ argv, limits, cwd: scope.cwd, env: scope.env }, signal);
  return { items: linesOf(output).map(fromLine) };
}

export function linesOf(output: string): string[] {
  return output.split(/\r?\n/).filter((line) => line.trim() !== "");
}

/** `value`, or `value`, a tab and its description. */
export function fromLine(line: string): Candidate {
  const tab = line.indexOf("\t");
  return tab < 0
    ? { value: line }
    : { value: line.slice(0, tab), description: line.slice(tab + 1) };
}
