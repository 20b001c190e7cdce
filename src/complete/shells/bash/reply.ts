// bash: COMPREPLY, made so that readline's own rules give the right line.
// The details are COMP_TYPE, COMP_WORDBREAKS, and the breaks that stay part of the next word.

import { regionOf } from "../../line/spell.ts";
import type { Answer } from "../../line/tab.ts";
import { listingOf } from "../../replies/listing.ts";
import {
  commonPrefix,
  insertedByShell,
  notesOf,
  type ShellTab,
  type Spelled,
  sharedSpelling,
  spelledIn,
} from "../../replies/reply.ts";
import type { Details } from "../support.ts";
import { split } from "./dialect.ts";

/** What readline is about to do with the reply. */
const PURPOSES: Readonly<Record<string, "insert" | "list" | "both">> = {
  "9": "insert",
  "63": "list",
  "33": "both",
  "64": "both",
};

export function isListing({ details: [type = ""] }: Details): boolean {
  return PURPOSES[type] === "list" || PURPOSES[type] === "both";
}

export async function encodeForBash(answer: Answer, tab: ShellTab): Promise<string[]> {
  const [type = "", wordBreaks = "", prefixes = ""] = tab.details;
  // Menu completion takes the words themselves, and so must bash 3, which does not say.
  const purpose = PURPOSES[type];
  const { start, quote } = readlineWord(tab.line, wordBreaks, prefixes);
  const region = regionOf(split, tab, Math.max(start, answer.word.start), answer.word);
  // A reply is lines, so it cannot give back what was typed over several.
  if (region.typed.includes("\n")) return ["words"];
  const spelled = spelledIn(region, answer.candidates);
  const [only] = spelled;

  // readline takes a reply that starts with the open quote to include that quote.
  const guarded = (text: string): string => (quote && text.startsWith(quote) ? quote + text : text);
  // Of two entries, readline inserts what they share, and adds neither a space nor a quote.
  const exactly = (text: string): string[] => ["words", guarded(text), `${guarded(text)} `];
  const closed = ({ spelling }: Spelled): string => guarded(spelling + answer.word.quote.slice(-1));

  if (purpose !== "list" && only && spelled.length === 1) {
    return only.partial ? ["partial", guarded(only.spelling)] : ["words", closed(only)];
  }

  // A menu would take even the typed text for a whole word, and close it.
  if (type && !purpose && !only) return ["words"];

  const shared = sharedSpelling(region, spelled, answer);
  if (!purpose && only && (type || answer.match === "prefix")) {
    const isSafe = type || insertedByShell(spelled) === shared;
    return isSafe ? ["words", ...spelled.map(closed)] : exactly(shared);
  }

  const inserts =
    !purpose || purpose === "insert" || (purpose === "both" && shared !== region.typed);
  if (inserts) return purpose === "both" ? ["partial", guarded(shared)] : exactly(shared);

  const rows = [...(await listingOf(spelled, tab)).rows, ...notesOf(answer)];
  // Rows that all start alike would be inserted as well as listed.
  const startAlike =
    purpose === "both" &&
    rows.length > 0 &&
    commonPrefix(rows.map((row) => row.toLowerCase())) !== "";
  return ["words", ...rows, ...(startAlike ? [" "] : [])];
}

/** The text that readline replaces: after the quote that it sees open, or else the last break. */
function readlineWord(
  line: string,
  wordBreaks: string,
  prefixes: string,
): { start: number; quote: string } {
  let quote = "";
  let afterQuote = 0;
  let afterBreak = 0;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if (char === "\\" && quote !== "'") at++;
    else if (quote) quote = char === quote ? "" : quote;
    else if (char === "'" || char === '"') [quote, afterQuote] = [char, at + 1];
    else if (wordBreaks.includes(char)) afterBreak = prefixes.includes(char) ? at : at + 1;
  }
  return { start: quote ? afterQuote : afterBreak, quote };
}
