// zsh: batches for `compadd`. The detail is the quote that opens the word, which zsh keeps itself.

import { oneLine } from "../../text/printable.ts";
import type { Answer } from "../complete-line.ts";
import { regionOf } from "../line/spell.ts";
import { splitLine } from "../line/split.ts";
import { rowsOf } from "./listing.ts";
import {
  commonPrefix,
  notesOf,
  type ShellTab,
  type Spelled,
  sharedSpelling,
  spelledIn,
} from "./reply.ts";

/** `add` or `list`, a note, then for each batch: its group, kind, size, words and rows. */
export async function encodeForZsh(answer: Answer, tab: ShellTab): Promise<string[]> {
  const { line, env, details } = tab;
  const start = answer.word.start + (details[0]?.length ?? 0);
  const region = regionOf(
    line,
    start,
    splitLine(line.slice(0, start), "zsh", env).word,
    answer.word,
  );
  const spelled = spelledIn(region, answer.candidates);
  const note = notesOf(answer).join(" ");

  // zsh would insert what the spellings share, which may lose typed text or end inside an escape.
  const shared = sharedSpelling(region, spelled, answer);
  const isSafe =
    spelled.length === 1 || commonPrefix(spelled.map(({ spelling }) => spelling)) === shared;
  if (!isSafe && spelled.length > 0 && shared !== region.typed)
    return ["add", note, "", "partial", "1", shared, shared];

  let reply = [isSafe ? "add" : "list", note];
  for (const batch of batchesOf(spelled)) {
    const { group = "", partial } = batch[0] as Spelled;
    const kind = `${partial ? "partial" : "whole"}${batch.some(({ description }) => description) ? " described" : ""}`;
    const words = batch.map(({ spelling }) => spelling);
    reply = reply.concat(
      oneLine(group),
      kind,
      String(batch.length),
      words,
      await rowsOf(batch, tab.columns),
    );
  }
  return reply;
}

function batchesOf(spelled: readonly Spelled[]): Iterable<Spelled[]> {
  const batches = new Map<string, Spelled[]>();
  for (const candidate of spelled) {
    const key = `${candidate.partial} ${candidate.group}`;
    const batch = batches.get(key) ?? [];
    batches.set(key, batch);
    batch.push(candidate);
  }
  return batches.values();
}
