// Candidates as the rows of a list, for the shells that show a row as it is given.
import { fit } from "../../text/fit.ts";
import { measureFor } from "../../text/measure.ts";
import type { Candidate } from "../completion.ts";

const SEPARATOR = "  -- ";

/** A described row is padded past half the width, so that each gets a line of its own. */
export async function rowsOf(candidates: readonly Candidate[], columns: number): Promise<string[]> {
  const names = candidates.map(nameOf);
  if (!candidates.some(({ description }) => description)) return names;

  const measure = await measureFor(candidates);
  const room = Math.max(20, columns - 2);
  const widest = names.reduce((most, name) => Math.max(most, measure(name)), 0);
  const pad = (text: string, cells: number): string =>
    text + " ".repeat(Math.max(0, cells - measure(text)));
  return names.map((name, index) => {
    const description = candidates[index]?.description;
    const lead = pad(name, Math.min(widest, Math.floor(room / 2)));
    return pad(
      description ? fit(lead + SEPARATOR + description, room, measure) : name,
      Math.ceil(columns / 2),
    );
  });
}

function nameOf({ value, display = value }: Candidate): string {
  return display.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "?");
}
