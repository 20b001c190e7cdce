/** `help` and `version` are no mistakes: they are how `parse` says that it has no values to give. */
export type UsageErrorKind =
  | "unknown-option"
  | "unknown-command"
  | "unexpected-argument"
  | "missing-value"
  | "missing-required"
  | "invalid-value"
  | "frozen-type"
  | "conflict"
  | "no-arguments"
  | "help"
  | "version";

export interface UsageErrorDetails {
  /** The command reached, as in `Result.command`. */
  readonly command?: string;
  /** The arguments as parsed, without the program's name. */
  readonly words?: readonly string[];
  /** The text at fault: its word's index in `words`, and where in that word it starts. */
  readonly at?: { readonly word: number; readonly start: number; readonly text: string };
  /** The dotted names of the parameters concerned. */
  readonly params?: readonly string[];
  /** What would have been accepted in place of the text at fault. */
  readonly alternatives?: readonly string[];
}

/** A mistake in how the program was called. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
  readonly kind: UsageErrorKind;
  readonly details: UsageErrorDetails;

  constructor(kind: UsageErrorKind, message: string, details: UsageErrorDetails = {}) {
    super(message);
    this.kind = kind;
    this.details = details;
  }
}
