// The private directory where shells leave requests and find replies. Files never block a writer,
// whatever their size and whatever has become of the reader.
//   ID.ask  ID.reply  PID.fifo (what bash and zsh wait on)  bell (see bell.ts)
import * as fs from "node:fs";
import { join } from "node:path";
import { Failure } from "../system/failure.ts";
import { isRunning } from "../system/processes.ts";
import { decodeRequest, MAX_REQUEST_BYTES, type Request } from "./request.ts";

const REQUEST_FILE = /^(\d+-[\d-]+)\.ask$/;
const OWNED_FILE = /^(\d+)[-.]/;

/** No shell waits this long, so a request or a reply of this age was abandoned. */
export const ABANDONED_MS = 100_000;

export interface Letter {
  readonly id: string;
  /** The process id of the shell. */
  readonly sender: string;
  readonly request: Request;
}

export class Mailbox {
  readonly directory: string;
  /** Each shell's last reply, which the shell can empty but, without a process, not remove. */
  readonly #replies = new Map<string, string>();

  constructor(directory: string) {
    const stats = fs.lstatSync(directory);
    if (!stats.isDirectory() || stats.uid !== process.getuid?.() || stats.mode & 0o077) {
      throw new Failure(`${directory} is not a private directory`);
    }
    this.directory = directory;
  }

  pathOf(name: string): string {
    return join(this.directory, name);
  }

  /** Takes away the requests that are whole. Their going tells each shell that it was heard. */
  collect(): Letter[] {
    return this.#names().flatMap((name) => {
      const id = REQUEST_FILE.exec(name)?.[1];
      const request = id && this.#take(id, this.pathOf(name));
      return request ? { id, sender: id.slice(0, id.indexOf("-")), request } : [];
    });
  }

  reply({ id, sender }: Letter, lines: readonly string[]): void {
    const draft = this.pathOf(`${id}.draft`);
    const path = this.pathOf(`${id}.reply`);
    fs.writeFileSync(draft, `${lines.join("\n")}\n`, { mode: 0o600 });
    fs.renameSync(draft, path);
    this.#wake(sender);
    const previous = this.#replies.get(sender);
    this.#replies.set(sender, path);
    if (previous) fs.rmSync(previous, { force: true });
  }

  /** Clears the files of shells that have ended, and whatever was abandoned. */
  sweep(): void {
    for (const name of this.#names()) {
      const owner = OWNED_FILE.exec(name)?.[1];
      const path = this.pathOf(name);
      const stats = owner && fs.lstatSync(path, { throwIfNoEntry: false });
      if (!stats) continue;
      const abandoned = !stats.isFIFO() && Date.now() - stats.mtimeMs > ABANDONED_MS;
      if (!abandoned && isRunning(Number(owner))) continue;
      fs.rmSync(path, { force: true, recursive: true });
      if (this.#replies.get(owner) === path) this.#replies.delete(owner);
    }
  }

  #names(): string[] {
    try {
      return fs.readdirSync(this.directory);
    } catch {
      // It went with the user's session.
      return [];
    }
  }

  #take(id: string, path: string): Request | undefined {
    try {
      const stats = fs.lstatSync(path);
      if (!stats.isFile()) return undefined;
      const request: Request | undefined =
        stats.size > MAX_REQUEST_BYTES
          ? { kind: "refused", reason: `a request is over the limit of ${MAX_REQUEST_BYTES} bytes` }
          : decodeRequest(fs.readFileSync(path), id);
      if (request) fs.unlinkSync(path);
      return request;
    } catch {
      // Another process took it first.
      return undefined;
    }
  }

  #wake(sender: string): void {
    const fifo = this.pathOf(`${sender}.fifo`);
    if (!fs.existsSync(fifo)) return;
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(fifo, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
      fs.writeSync(descriptor, "\n");
    } catch {
      // The shell has stopped waiting.
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }
}
