// The rules on a single value. Each one enforces itself and says how help words it.
import { expected, textOf } from "./data.ts";
import { tidyNumber } from "./literals.ts";
import type { Choice, DescribedChoice, Rules } from "./value-type.ts";

export interface Check {
  applies(rules: Rules): boolean;
  /** The value, corrected where the rules allow; throws the reason where they do not. */
  enforce(value: unknown, rules: Rules): unknown;
  describe(rules: Rules): string;
}

const MAX_CHOICES_IN_MESSAGE = 20;

export function described(choice: Choice): DescribedChoice {
  return typeof choice === "object" ? choice : { value: choice };
}

export function choiceTexts({ choices = [] }: Rules): string[] {
  return choices.map((choice) => String(described(choice).value));
}

const choices: Check = {
  applies: (rules) => rules.choices !== undefined,
  enforce(value, rules) {
    const text = textOf(value);
    for (const choice of rules.choices ?? []) {
      const declared = typeof choice === "object" ? choice.value : choice;
      if (String(declared) === text) return declared;
    }
    const texts = choiceTexts(rules);
    if (texts.length > MAX_CHOICES_IN_MESSAGE) texts.splice(MAX_CHOICES_IN_MESSAGE, Infinity, "…");
    return expected(`one of: ${texts.join(", ")}`);
  },
  describe: (rules) => `One of: ${choiceTexts(rules).join(", ")}`,
};

const bounds: Check = {
  applies: (rules) =>
    (rules.min ?? rules.max ?? rules.exclusiveMin ?? rules.exclusiveMax) !== undefined,
  enforce(value, rules) {
    if (typeof value !== "number") return value;
    const {
      min = -Infinity,
      max = Infinity,
      exclusiveMin = -Infinity,
      exclusiveMax = Infinity,
    } = rules;
    const clamped = Math.min(Math.max(value, min), max);
    const fits =
      (clamped === value || rules.clamp) && clamped > exclusiveMin && clamped < exclusiveMax;
    return fits ? clamped : expected(wordBounds(rules));
  },
  describe: (rules) => wordBounds(rules) + (rules.clamp ? " (clamped)" : ""),
};

const step: Check = {
  applies: (rules) => rules.step !== undefined,
  enforce(value, rules) {
    if (typeof value !== "number") return value;
    const { step: size = 1, min: origin = 0, max = Infinity } = rules;
    const steps = (value - origin) / size;
    if (Math.abs(steps - Math.round(steps)) < 1e-9) return value;
    if (!rules.clamp) expected(`a value ${step.describe(rules)}${origin ? ` from ${origin}` : ""}`);
    const nearest = tidyNumber(origin + Math.round(steps) * size);
    return nearest > max ? tidyNumber(nearest - size) : nearest;
  },
  describe: (rules) => `in steps of ${rules.step}`,
};

const softBounds: Check = {
  applies: (rules) => (rules.softMin ?? rules.softMax) !== undefined,
  enforce: (value) => value,
  describe: ({ softMin, softMax }) => `usually ${wordBounds({ min: softMin, max: softMax })}`,
};

const pattern: Check = {
  applies: (rules) => rules.pattern !== undefined,
  enforce: (value, rules) =>
    wholeMatcher(rules.pattern ?? "").test(textOf(value))
      ? value
      : expected(`text ${pattern.describe(rules)}`),
  describe: ({ pattern: given = "" }) =>
    `matching ${typeof given === "string" ? given : given.source}`,
};

const CHECKS: readonly Check[] = [choices, bounds, step, softBounds, pattern];

export function checksFor(rules: Rules): readonly Check[] {
  return CHECKS.filter((check) => check.applies(rules));
}

export function wholeMatcher(given: string | RegExp): RegExp {
  const { source, flags } = new RegExp(given);
  return new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ""));
}

function wordBounds({ min, max, exclusiveMin, exclusiveMax }: Rules): string {
  if (min !== undefined && max !== undefined) return min === max ? `${min}` : `${min} to ${max}`;
  const ends = { "at least": min, above: exclusiveMin, "at most": max, below: exclusiveMax };
  return Object.entries(ends)
    .flatMap(([words, end]) => (end === undefined ? [] : `${words} ${end}`))
    .join(" and ");
}

export function wordItemBounds({ minItems: min, maxItems: max }: Rules): string {
  return `${wordBounds({ min, max })} ${(max ?? min) === 1 ? "item" : "items"}`;
}
