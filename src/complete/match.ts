// Offers against the typed text: by prefix, else ignoring case, else allowing for typos.
import { oneLine } from "../text/printable.ts";
import type { Candidate, Completion } from "./completion.ts";
import type { Offer } from "./offer.ts";

/** `-v` and `-V` are different options, not a slip of the shift key. */
const SHORT_FLAG = /^[-+][^-]$/;

export const NO_CANDIDATES: Completion = { candidates: [], match: "prefix" };

export async function matchOffers(offers: readonly Offer[], word: string): Promise<Completion> {
  const { candidates, match } = await bestMatches(offers, word);
  const failure = offers.find((offer) => offer.failure)?.failure;
  const hint = candidates.length === 0 ? offers.find((offer) => offer.hint)?.hint : undefined;
  return {
    candidates,
    match: candidates.length > 0 ? match : "prefix",
    ...(hint && { hint: oneLine(hint) }),
    ...(failure && { failure: oneLine(failure) }),
  };
}

async function bestMatches(offers: readonly Offer[], word: string): Promise<Completion> {
  const typedIn = (offer: Offer): string => word.slice(offer.stem?.length);

  function select(fold: (text: string) => string): Candidate[] {
    const found = new Map<string, Candidate>();
    for (const offer of offers) {
      const typed = fold(typedIn(offer));
      for (const item of offer.items) {
        if (fold(item.value).startsWith(typed)) collect(found, item, offer);
      }
    }
    return [...found.values()];
  }

  const exact = select((text) => text);
  const intended = (offer: Offer): boolean =>
    offer.withheld?.some((value) => value.startsWith(typedIn(offer))) ?? false;
  if (exact.length > 0 || SHORT_FLAG.test(word) || offers.some(intended)) {
    return { candidates: exact, match: "prefix" };
  }

  // macOS keeps accents in file names apart from their letters; keyboards type them joined.
  const anyCase = select((text) => text.normalize().toLowerCase());
  if (anyCase.length > 0 || offers.every(({ items }) => items.length === 0)) {
    return { candidates: anyCase, match: "case" };
  }

  const { likeliestMeant } = await import("./typos.ts");
  const near = new Map<string, Candidate>();
  for (const { item, offer } of likeliestMeant(offers, typedIn)) collect(near, item, offer);
  return { candidates: [...near.values()], match: "fuzzy" };
}

/** Adds the item as a whole word. Of two with the same value, the first stays. */
function collect(found: Map<string, Candidate>, item: Candidate, { stem = "" }: Offer): void {
  const value = stem + item.value;
  if (found.has(value)) return;
  const display = item.display ?? (stem && item.value);
  const description = item.description && summarize(item.description);
  found.set(value, {
    value,
    ...(display && { display }),
    ...(description && { description }),
    ...(item.group && { group: item.group }),
    ...(item.partial && { partial: true }),
  });
}

/** The first paragraph, on one line, less the marks that are meant for the help page. */
function summarize(description: string): string {
  const [paragraph = ""] = description.trimStart().split(/\n\s*\n/, 1);
  return oneLine(paragraph.replace("[nodefault]", ""));
}
