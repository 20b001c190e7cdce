import type { Completer } from "../complete/completion.ts";
import type { Env, Place } from "../system/context.ts";

/** Which commands a hook hands to its program. */
export interface Commands {
  /** Ours whatever the shell has. */
  readonly claimed: readonly string[];
  /** Ours only where the shell has nothing. */
  readonly fallback: readonly string[];
  /** What a line must hold for a fallback to apply. */
  readonly cue?: string;
  /** A directory with a link for each command that has been claimed since the hook was read. */
  readonly registry?: string;
}

/** What a daemon serves: one author's tree, or all that paramtree knows. */
export interface Program {
  readonly name: string;
  readonly completer: Completer;
  /** Asked at every Tab. It gives the same object for as long as nothing has changed. */
  commands(env: Env): Commands;
  /** Whether Tab runs an author's code, which may loop for ever or be edited. */
  readonly hasCallbacks: boolean;
  /** Files beside its code whose change outdates a daemon. */
  readonly files?: readonly string[];
  /** Loads what a command needs, ahead of its next Tab. */
  prepare?(command: string, place: Place): Promise<unknown>;
}
