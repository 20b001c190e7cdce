import { doSoon } from "../system/chores.ts";
import { Footprint } from "../system/footprint.ts";

type Stamps = Footprint["stamps"];

/** What a tree rests on. It grows as subcommands are read. */
export class Basis {
  #files = new Footprint();
  /** The many files that matter little: pages that might yet appear, or that gave only a summary. */
  #fringe = new Footprint();
  /** Whether the machine has said something of the command. If so, no Tab waits to check the fringe. */
  isDescribed = false;
  /** Of spec text. */
  bytes = 0;
  /** When a source that failed deserves another try, in milliseconds since the epoch. */
  expires = Infinity;

  get files(): number {
    return this.#files.files + this.#fringe.files;
  }

  get stamps(): Stamps {
    return [...this.#files.stamps, ...this.#fringe.stamps];
  }

  /** Call it before reading a file that becomes part of the tree. */
  addFile(file: string): void {
    const before = this.#files.bytes;
    this.#files.addFile(file);
    this.bytes += this.#files.bytes - before;
  }

  /** A file that matters though none of it is kept, such as the program. */
  watch(file: string): void {
    this.#files.addFile(file);
  }

  /** Where both know a file, the earlier stamp stands, since the tree has parts from that time. */
  addStamps(stamps: Stamps, isFringe: (stamp: Stamps[number]) => boolean): void {
    this.#files = new Footprint([...stamps.filter((it) => !isFringe(it)), ...this.#files.stamps]);
    this.#fringe = new Footprint([...stamps.filter(isFringe), ...this.#fringe.stamps]);
  }

  isCurrent(): boolean {
    if (Date.now() >= this.expires || !this.#files.isCurrent()) return false;
    if (!this.isDescribed) return this.#fringe.isCurrent();
    doSoon(() => {
      if (!this.#fringe.isCurrent()) this.expires = 0;
    });
    return true;
  }
}
