import { existsSync, type Stats } from "node:fs";
import { statOf } from "./paths.ts";

/** File times move in ticks, so a second edit this soon after the first may leave no trace. */
const TICK_MS = 20;

export const MISSING = "missing";

type Stamps = readonly (readonly [file: string, stamp: string | undefined])[];

/** What something was made from: how much text, and which files, each as it was when read. */
export class Footprint {
  readonly #stamps: Map<string, string | undefined>;
  bytes = 0;

  constructor(stamps: Stamps = []) {
    this.#stamps = new Map(stamps);
  }

  get stamps(): Stamps {
    return [...this.#stamps];
  }

  get files(): number {
    return this.#stamps.size;
  }

  /** Call it before reading, so that an edit during the read counts as a change. */
  addFile(file: string): Stats | undefined {
    const stats = statOf(file);
    if (this.#stamps.has(file)) return stats;
    const settled = !stats || Math.abs(Date.now() - stats.ctimeMs) > TICK_MS;
    this.#stamps.set(file, settled ? stampOf(stats) : undefined);
    this.bytes += stats?.size ?? 0;
    return stats;
  }

  isCurrent(): boolean {
    for (const [file, stamp] of this.#stamps) {
      if (stamp === MISSING ? existsSync(file) : stampOf(statOf(file)) !== stamp) return false;
    }
    return true;
  }
}

function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : MISSING;
}
