import { guessValue } from "./literals.ts";
import type { StandardSchema, ValueType } from "./value-type.ts";

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** Not part of the standard: how zod and valibot class an issue. */
  readonly code?: string;
  readonly kind?: string;
}

interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

/** A validator as a type. It is shown the text and, if it refuses that, what the text stands for. */
export function typeOfSchema(schema: StandardSchema): ValueType {
  function judge(data: unknown): Verdict {
    const verdict = schema["~standard"].validate(data);
    if (!(verdict instanceof Promise)) return verdict as Verdict;
    verdict.catch(() => {});
    throw new Error("its validator is asynchronous, and a type must answer at once");
  }

  // Not part of the standard, but both zod and valibot list an enum's members here.
  const { options } = schema as { readonly options?: unknown };
  const members = Array.isArray(options) ? options.filter((each) => typeof each === "string") : [];

  return {
    name: "schema",
    shape: "scalar",
    metavar: "VALUE",
    cast(text) {
      const asText = judge(text);
      const guess = guessValue(text);
      if (!asText.issues || guess === text) return accepted(asText);
      // `123` is too short for `z.string().min(5)`; that it is no string would only mislead.
      const asGuess = judge(guess);
      return accepted(asGuess.issues?.every(isOfWrongType) ? asText : asGuess);
    },
    adopt: (data) => accepted(judge(data)),
    describe: () => (members.length > 0 ? `One of: ${members.join(", ")}` : undefined),
    suggest: () => members,
  };
}

function accepted({ value, issues }: Verdict): unknown {
  if (issues) throw new Error(issues.map(wordIssue).join("; "));
  return value;
}

function isOfWrongType({ path, code, kind }: Issue): boolean {
  return !path?.length && (code === "invalid_type" || kind === "schema");
}

function wordIssue({ message, path = [] }: Issue): string {
  const keys = path.map((step) => String(typeof step === "object" ? step.key : step));
  return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
}
