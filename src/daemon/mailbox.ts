// The private directory where shells leave requests and find replies. Files never block a writer,
// whatever their size and whatever has become of the reader.
//   ID.ask  ID.reply  PID.fifo (what that shell waits on)  bell (see bell.ts)
import * as fs from "node:fs";
import { Failure } from "../system/failure.ts";
import { directoryOf, isRunning } from "../system/processes.ts";
import { decodeRequest, MAX_REQUEST_BYTES, type Request } from "./request.ts";

const REQUEST_FILE = /^(\d+-[\d-]+)\.ask$/;
/** The ids of bash, zsh and fish count up, so the next can be foreseen. */
const COUNTED_ID = /^(\d+-\d+-)(\d+)$/;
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

  readonly #spent: string[] = [];
  readonly #draftPath: string;
  #spareDraft: number | undefined;
  #lastId = "";
  /** The file for the next request of the shell that asked last, made and opened ahead of it. */
  #foreseen: { readonly id: string; readonly descriptor: number } | undefined;

  constructor(directory: string) {
    const stats = fs.lstatSync(directory);
    if (!stats.isDirectory() || stats.uid !== process.getuid?.() || stats.mode & 0o077) {
      throw new Failure(`${directory} is not a private directory`);
    }
    this.directory = directory;
    this.#draftPath = this.pathOf(`${process.pid}-${Date.now()}.draft`);
  }

  pathOf(name: string): string {
    return `${this.directory}/${name}`;
  }

  /**
   * Takes away the requests that are whole. Their going tells each shell that it was heard.
   * `mayAnswer` is asked once they are listed, so that it sees all that happened before them.
   */
  collect(mayAnswer: () => boolean = () => true): Letter[] {
    const names = this.#names().filter((name) => name.endsWith(".ask"));
    if (!mayAnswer()) return [];
    // Of two from one shell, the later must come later: it cancels the other.
    if (names.length > 1) names.sort((a, b) => this.#writtenAt(a) - this.#writtenAt(b));
    return names.flatMap((name) => {
      const id = REQUEST_FILE.exec(name)?.[1];
      return (id && this.#take(id, this.#read(id))) || [];
    });
  }

  /** The same for the one request that is foreseen, which needs no listing. */
  collectForeseen(mayAnswer: () => boolean): Letter | undefined {
    if (!this.#foreseen) return undefined;
    const { id, descriptor } = this.#foreseen;
    const request = requestIn(descriptor, id);
    return request && mayAnswer() ? this.#take(id, request) : undefined;
  }

  /** The reply appears whole, by a rename. */
  reply({ id, sender }: Letter, lines: readonly string[]): void {
    const path = this.pathOf(`${id}.reply`);
    const draft = this.#spareDraft ?? this.#openDraft();
    this.#spareDraft = undefined;
    try {
      writeWhole(draft, `${lines.join("\n")}\n`);
    } catch (error) {
      removeQuietly(this.#draftPath);
      throw error;
    } finally {
      fs.closeSync(draft);
    }
    fs.renameSync(this.#draftPath, path);
    const previous = this.#replies.get(sender);
    if (previous) this.#spent.push(previous);
    this.#replies.set(sender, path);
    this.#wake(sender);
  }

  /** What can be done between Tabs. Creating a file is the slowest step of a reply. */
  tidy(): void {
    for (const path of this.#spent.splice(0)) removeQuietly(path);
    this.#spareDraft ??= this.#openDraft();
    this.#foresee();
  }

  /** Clears the files of shells that have ended, and whatever was abandoned. */
  sweep(): void {
    for (const name of this.#names()) {
      const owner = OWNED_FILE.exec(name)?.[1];
      const path = this.pathOf(name);
      const stats = owner && fs.lstatSync(path, { throwIfNoEntry: false });
      if (!stats) continue;
      const isLetter = stats.size > 0 && /\.(?:ask|reply)$/.test(name);
      const abandoned = isLetter && Date.now() - stats.mtimeMs > ABANDONED_MS;
      if (!abandoned && isRunning(Number(owner))) continue;
      fs.rmSync(path, { force: true, recursive: true });
      if (this.#replies.get(owner) === path) this.#replies.delete(owner);
    }
  }

  close(): void {
    this.sweep();
    for (const path of [...this.#spent, this.#draftPath]) removeQuietly(path);
  }

  #writtenAt(name: string): number {
    return fs.lstatSync(this.pathOf(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  }

  #openDraft(): number {
    // Not "w": ext4 sends a file that was opened to be emptied straight to the disk.
    return fs.openSync(this.#draftPath, "a", 0o600);
  }

  #names(): string[] {
    try {
      return fs.readdirSync(this.directory);
    } catch {
      // It went with the user's session.
      return [];
    }
  }

  /** A file that is passed over stays, since its shell may be about to write to it. */
  #foresee(): void {
    const [, stem, count] = COUNTED_ID.exec(this.#lastId) ?? [];
    if (this.#foreseen) fs.closeSync(this.#foreseen.descriptor);
    this.#foreseen = undefined;
    if (!stem) return;
    const id = stem + (Number(count) + 1);
    this.#foreseen = { id, descriptor: fs.openSync(this.pathOf(`${id}.ask`), "a+", 0o600) };
  }

  #read(id: string): Request | undefined {
    let descriptor: number | undefined;
    try {
      const flags = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;
      descriptor = fs.openSync(this.pathOf(`${id}.ask`), flags);
      return requestIn(descriptor, id);
    } catch {
      // Another process took it first.
      return undefined;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  #take(id: string, request: Request | undefined): Letter | undefined {
    if (!request || !removeQuietly(this.pathOf(`${id}.ask`))) return undefined;
    this.#lastId = id;
    const sender = id.slice(0, id.indexOf("-"));
    if (request.kind !== "tab" || fs.existsSync(request.cwd)) return { id, sender, request };
    // A shell does not notice that its directory has been renamed.
    return { id, sender, request: { ...request, cwd: directoryOf(sender) ?? request.cwd } };
  }

  #wake(sender: string): void {
    const fifo = this.pathOf(`${sender}.fifo`);
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(fifo, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
      fs.writeSync(descriptor, "\n");
    } catch {
      // Nobody waits there.
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }
}

const scratch: Buffer = Buffer.allocUnsafe(64 * 1024);

/** Undefined unless it is whole. The usual request fits one read. */
function requestIn(descriptor: number, id: string): Request | undefined {
  const length = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
  if (length < scratch.length) return decodeRequest(scratch.toString("utf8", 0, length), id);
  const { size } = fs.fstatSync(descriptor);
  if (size > MAX_REQUEST_BYTES) {
    return { kind: "refused", reason: `a request is over the limit of ${MAX_REQUEST_BYTES} bytes` };
  }
  const bytes = Buffer.allocUnsafe(size);
  return decodeRequest(bytes.toString("utf8", 0, fs.readSync(descriptor, bytes, 0, size, 0)), id);
}

/** `writeFileSync` does as much, but takes twice as long over a few bytes. */
function writeWhole(descriptor: number, text: string): void {
  if (fs.writeSync(descriptor, text) < Buffer.byteLength(text))
    throw new Failure("the disk is full");
}

/** False if another has removed it. */
function removeQuietly(path: string): boolean {
  try {
    fs.unlinkSync(path);
    return true;
  } catch {
    return false;
  }
}
