// All that paramtree needs to know of one shell. Each has a folder here, and a row in table.ts.
import type { Env, Place } from "../../system/context.ts";
import type { Candidate } from "../completion.ts";
import type { Split } from "../line/words.ts";
import type { Encoder, ShellTab } from "../replies/reply.ts";

export type Details = Pick<ShellTab, "details">;

/** What a Tab needs. */
export interface ShellSupport {
  readonly split: Split;
  /** Writes the reply that its client reads. */
  readonly encode: Encoder;
  /** A candidate as the shell's own completion scripts take it, for `complete --format`. */
  candidateLine(candidate: Candidate): string;
  /** Whether its list will show each candidate's `display`, and so can give one row to `-q, --quiet`. */
  showsLabels?(tab: Details): boolean;
  ignoresCase?(tab: Details): boolean;
  /** The whole line as far as the cursor, where the client's own lacks the leading assignments. */
  bufferOf?(tab: Details): string | undefined;
  /** The line as typed, where the client cannot send exactly that. */
  lineIn?(sent: string): string;
  /** Reads the variables in a request, unless they are statements that end in a word NAME=VALUE. */
  variablesIn?(listing: string): Env;
  setup(): Promise<ShellSetup>;
}

export type Setting = string | readonly string[];

/** What making, installing and checking a hook need. */
export interface ShellSetup {
  /** The name of the shell's own program. */
  readonly executable: string;
  /** The first version that the client works in, for `install` and `doctor` to compare. */
  readonly oldest?: string;
  /** The ending of its scripts' names. */
  readonly extension: string;
  /**
   * The code of a program's own hook, which completes the setting `names`, and of paramtree's, which
   * asks about every command. `_paramtree_` in it becomes a prefix of the program's own.
   */
  readonly clients: { readonly named: Client; readonly every: Client };
  /** What its client needs besides the settings that every client has. */
  readonly settings?: Readonly<Record<string, Setting>>;
  readonly annex?: Annex;
  /** The statement that gives the client one of its settings. */
  assign(name: string, value: Setting): string;
  /** The statement that keeps a client's deferred code as text. */
  defer?(code: string): string;
  quote(text: string): string;
  /** Quotes a path below the home directory, where `~/` before the quoted rest will not do. */
  quoteInHome?(path: string): string;
  /** Loads the hook at this quoted path, and leaves a status of 0 when it is gone. */
  sourceLine(file: string): string;
  startupFiles(program: string, place: Place): StartupFiles | Promise<StartupFiles>;
  /** Arguments that have a new shell, with the user's start-up files, complete a line. */
  probe(probe: Probe): string[];
}

export interface Client {
  /** What every new shell runs. */
  readonly start: readonly string[];
  /** What it parses only when that is needed, as at the first Tab. */
  readonly deferred?: readonly string[];
}

/** A folder beside the stored hook, for what else the shell keeps on disk. It goes with the hook. */
export interface Annex {
  readonly folder: string;
  /** The setting that gives the client its path. */
  readonly setting: string;
  /** `names` are those of a program's own hook. */
  fill?(path: string, names: readonly string[] | undefined): void;
}

export interface StartupFiles {
  /** Where the block belongs. */
  readonly wanted: readonly string[];
  /** Where else an earlier installation may have put it. */
  readonly others: readonly string[];
}

export interface Probe {
  /** What the names in the hook start with. */
  readonly prefix: string;
  /** Quoted for the shell already. */
  readonly line: string;
  /** A word to print, on a line of its own before the candidates, if the hook is there. */
  readonly loaded: string;
}
