export type Env = Readonly<Record<string, string | undefined>>;

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** The directory and variables of whoever asks: a daemon serves many shells at once. */
export interface Place {
  readonly cwd: string;
  readonly env: Env;
}

/** All that a program takes from its process, so that a test can supply its own. */
export interface Context extends Place {
  readonly argv: readonly string[];
  readonly stdin: AsyncIterable<string | Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  exit(code: number): unknown;
}
