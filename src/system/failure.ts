/** Something a user can mend. It is shown as its message, with no stack trace, and exits with 1. */
export class Failure extends Error {
  override readonly name: string = "Failure";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
