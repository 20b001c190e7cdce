import type { Place } from "../system/context.ts";
import type { CommandSpec } from "../tree/spec.ts";
import type { Completion } from "./completion.ts";

/** The directory and variables are the process's own unless given. */
export interface CompleteOptions extends Partial<Place> {
  /** Whose quoting the line uses; bash when absent. */
  readonly shell?: "bash" | "zsh" | "fish";
  readonly signal?: AbortSignal;
}

/** What Tab offers at the end of a line, which starts with the program's name. */
export async function complete(
  spec: CommandSpec,
  line: string,
  options: CompleteOptions = {},
): Promise<Completion> {
  return (await import("./complete-line.ts")).completeSpec(spec, line, options);
}
