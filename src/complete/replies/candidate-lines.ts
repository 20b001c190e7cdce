// A candidate on a line, as each shell's own completion scripts take it.
import type { Candidate } from "../completion.ts";
import { spell } from "../line/spell.ts";
import type { Shell } from "../shell.ts";

export const CANDIDATE_LINES: Readonly<Record<Shell, (candidate: Candidate) => string>> = {
  bash: ({ value }) => spell(value, ""),
  // For `_describe`.
  zsh: ({ value, description }) =>
    value.replace(/[\\:]/g, "\\$&") + (description ? `:${description}` : ""),
  fish: ({ value, description }) => (description ? `${value}\t${description}` : value),
};
