// What a form asks and how it judges the answers. The screen knows no more than this.
import type { Draft } from "../../parse/draft.ts";
import type { Scan } from "../../parse/events.ts";
import { UsageError } from "../../parse/usage-error.ts";
import type { Param } from "../../tree/model.ts";

/** A field's text, and the checked value that it stands for. */
export interface Answer {
  readonly text: string;
  readonly value: unknown;
}

/** Of the fields that are filled in. */
export type Answers = ReadonlyMap<Param, Answer>;

export interface Review {
  /** What every parameter would be; absent when the answers conflict. */
  readonly draft?: Draft | undefined;
  /** Why the form cannot end yet. */
  readonly problem?: UsageError | undefined;
  /** What ending it would bring about, in one line. */
  readonly preview?: string | undefined;
}

export interface Form {
  readonly title: string;
  readonly fields: readonly Param[];
  /** The line with these answers on it, for the sources of candidates to look at. */
  lineWith(answers: Answers): Scan;
  review(answers: Answers): Review;
}

/** Turns a refusal into the review's problem. */
export function reviewing(review: () => Review): Review {
  try {
    return review();
  } catch (error) {
    if (error instanceof UsageError) return { problem: error };
    throw error;
  }
}
