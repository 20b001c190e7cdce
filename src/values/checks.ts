import type { Rules } from "./value-type.ts";

/** One rule on a cast value. */
export interface Check {
  applies(rules: Rules): boolean;
  /** The value, corrected where the rules allow; throws the reason where they do not. */
  enforce(value: unknown, rules: Rules): unknown;
}
