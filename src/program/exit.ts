/** Thrown to leave a handler at once; `run` catches it and ends the program. */
export class Exit extends Error {
  readonly code: number;

  constructor(code: number) {
    super(`exit with status ${code}`);
    this.code = code;
  }
}

export function exit(code: number): never {
  throw new Exit(code);
}
