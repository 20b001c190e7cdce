import type { Context } from "../system/context.ts";

export type Values = Record<string, unknown>;

/** Where a value came from. */
export type Source =
  | { readonly kind: "argument" | "default" | "derived" | "object" | "form" }
  | { readonly kind: "env"; readonly name: string }
  | { readonly kind: "file"; readonly file: string; readonly profile?: string };

export interface Result<Name extends string = string, Shape = Values> {
  /** `""` at the root, `"remote add"` when nested. */
  readonly command: Name;
  readonly values: Shape;
  /** Deprecated parameters that were used, and keys of files that were passed over. */
  readonly warnings: readonly string[];
  /** Where the value with this dotted name came from; undefined when it is unset. */
  sourceOf(name: string): Source | undefined;
}

/** What a `run` handler gets beside the values. */
export interface ActionContext extends Context, Pick<Result, "command" | "sourceOf"> {
  /** Leaves the handler, flushes the streams, then ends the program. */
  exit(code: number): never;
}
