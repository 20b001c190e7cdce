// What a named source is, and how it may read files and run programs.
import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { LRUCache } from "lru-cache";
import { decodeText } from "../../config/text-file.ts";
import type { Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import { Footprint } from "../../system/footprint.ts";
import { onDemand } from "../../system/on-demand.ts";
import { findProgram, withoutProject } from "../../system/programs.ts";
import type { Awaitable } from "../../tree/spec.ts";
import type { Offer } from "../offer.ts";
import type { Line } from "./line.ts";

const MAX_FILE_BYTES: number = 64 * 2 ** 20;
const MAX_INCLUDED_FILES = 5000;
const MAX_CACHED = 16;

type Cache<Result> = LRUCache<string, { readonly files: Files; readonly result: Result }>;

const jobs = onDemand(() => import("../providers/jobs.ts"));
const outputs: Cache<unknown> = new LRUCache({ max: 4 * MAX_CACHED });

export interface SourceRequest extends Place {
  readonly word: string;
  readonly signal: AbortSignal;
  /** The absolute path of the file to read in place of the usual one. */
  readonly from: string | undefined;
  readonly line: Line;
}

export type Source = (request: SourceRequest) => Awaitable<Offer>;

/** Reads files and folders, and remembers each as it was, so that a later change shows. */
export class Files extends Footprint {
  /** Undefined unless it is a readable, regular file: a pipe or a device might never end. */
  buffer(path: string): Buffer | undefined {
    const stats = this.addFile(path);
    if (!stats?.isFile()) return undefined;
    // The kernel's own files claim to be empty, and some of them wait for ever.
    if (stats.size === 0) return Buffer.alloc(0);
    if (stats.size > MAX_FILE_BYTES) {
      throw new Failure(`${path} is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    }
    try {
      return readFileSync(path);
    } catch {
      return undefined;
    }
  }

  text(path: string): string | undefined {
    const bytes = this.buffer(path);
    return bytes && decodeText(bytes);
  }

  lines(path: string): string[] {
    return this.text(path)?.split("\n") ?? [];
  }

  /** Empty for a folder that cannot be read. */
  entries(folder: string): Dirent[] {
    this.addFile(folder);
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch {
      return [];
    }
  }

  names(folder: string): string[] {
    return this.entries(folder).map(({ name }) => name);
  }
}

/**
 * Keeps what `read` gives for these arguments until a file or folder that it read has changed.
 * Whatever else the result depends on must be an argument.
 */
export function cachedByFiles<Key extends readonly (string | undefined)[], Result>(
  read: (files: Files, ...key: Key) => Result,
): (...key: Key) => Result {
  const cache: Cache<Result> = new LRUCache({ max: MAX_CACHED });
  return (...key) => remembered(cache, key, (files) => read(files, ...key));
}

function remembered<Result>(
  cache: Cache<Result>,
  key: unknown,
  read: (files: Files) => Result,
): Result {
  const id = JSON.stringify(key);
  const known = cache.get(id);
  if (known?.files.isCurrent()) return known.result;
  const files = new Files();
  const result = read(files);
  cache.set(id, { files, result });
  if (result instanceof Promise) result.catch(() => cache.delete(id));
  return result;
}

/** Keeps what `run` gives for this key until one of these files has changed. */
export function cachedOutput<Result>(
  key: readonly string[],
  paths: readonly string[],
  run: () => Promise<Result>,
): Promise<Result> {
  return remembered(outputs, [...key, ...paths], (files) => {
    for (const path of paths) files.addFile(path);
    return run();
  }) as Promise<Result>;
}

/**
 * What an installed program prints. Rejects with a one-line reason if it is missing or fails.
 * Without a signal it may outlive the Tab that asked, for the sake of the next.
 */
export async function printedBy(
  [name = "", ...args]: readonly string[],
  {
    cwd,
    env,
    signal = new AbortController().signal,
  }: Place & { readonly signal?: AbortSignal | undefined },
): Promise<string> {
  const program = findProgram(name, { cwd, env });
  if (!program) throw new Failure(`${name} was not found`);
  const { outputOf } = await jobs();
  return outputOf({ argv: [program, ...args], cwd, env, limits: {} }, signal);
}

/** The lines that a program prints wherever it is run, until it or one of these files changes. */
export function factsFrom(
  argv: readonly string[],
  { cwd, env }: Place,
  paths: readonly string[] = [],
): Promise<string[]> {
  const program = findProgram(argv[0] ?? "", { cwd, env });
  if (!program) return Promise.reject(new Failure(`${argv[0]} was not found`));
  return cachedOutput(argv, [program, ...paths], async () => {
    const output = await printedBy(argv, { cwd: "/", env: withoutProject({ cwd, env }) });
    return output.split("\n").filter(Boolean).sort();
  });
}

export async function readIfPresent(path: string): Promise<string | undefined> {
  return new Files().text(path);
}

export async function readLines(path: string): Promise<string[]> {
  return new Files().lines(path);
}

/** Visits each file once, however they include each other. `visit` gives the paths that one includes. */
export async function followIncludes(
  first: readonly string[],
  visit: (lines: readonly string[]) => Awaitable<readonly string[]>,
  files: Files = new Files(),
): Promise<void> {
  const paths = new Set(first);
  for (const path of paths) {
    for (const included of await visit(files.lines(path))) paths.add(included);
    if (paths.size > MAX_INCLUDED_FILES) {
      throw new Failure(`${first[0]} includes more than the limit of ${MAX_INCLUDED_FILES} files`);
    }
  }
}
