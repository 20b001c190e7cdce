// The trees in use, kept while their files are unchanged and dropped least recent first.

import { Footprint } from "../system/footprint.ts";
import type { Command } from "../tree/model.ts";

/** Bytes of spec text. A compiled tree takes several times that. */
const BUDGET: number = 2 * 2 ** 20;

interface Entry {
  /** A rejection is kept too: a broken spec is not read again until it is edited. */
  readonly root: Promise<Command>;
  readonly footprint: Footprint;
}

const entries = new Map<string, Entry>();

export function cachedTree(
  key: string,
  make: (footprint: Footprint) => Promise<Command>,
): Promise<Command> {
  let entry = entries.get(key);
  if (!entry || hasOutgrown(entry.footprint) || !entry.footprint.isCurrent()) {
    const footprint = new Footprint();
    entry = { root: make(footprint), footprint };
  }
  entries.delete(key);
  makeRoom(entry.footprint.bytes);
  entries.set(key, entry);
  return entry.root;
}

/** A tree of many `load`ed parts starts afresh, which drops the parts that are no longer used. */
function hasOutgrown({ bytes, files }: Footprint): boolean {
  return bytes > BUDGET && files > 3;
}

function makeRoom(needed: number): void {
  let total = needed;
  for (const { footprint } of entries.values()) total += footprint.bytes;
  for (const [key, { footprint }] of entries) {
    if (total <= BUDGET) return;
    entries.delete(key);
    total -= footprint.bytes;
  }
}
