// What binding takes from outside the command line. It does no I/O of its own.
import type { Env } from "../system/context.ts";
import type { Param } from "../tree/model.ts";
import type { Source } from "../tree/result.ts";

/** A checked value, and where it came from. */
export interface Supplied {
  readonly value: unknown;
  readonly source: Source;
}

export interface Inputs {
  readonly env?: Env | undefined;
  /** From files and forms, by the parameter that holds the value. */
  readonly supplied?: ReadonlyMap<Param, Supplied> | undefined;
  readonly warnings?: readonly string[] | undefined;
  /** What is at a path. Without it, `exists` goes unchecked. */
  readonly pathKind?: ((path: string) => "file" | "directory" | undefined) | undefined;
}
