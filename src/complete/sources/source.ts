import { readFile, stat } from "node:fs/promises";
import { decodeText } from "../../config/text-file.ts";
import type { Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { Offer } from "../offer.ts";

const MAX_FILE_BYTES: number = 16 * 2 ** 20;
const MAX_INCLUDED_FILES = 200;

export interface SourceRequest extends Place {
  readonly word: string;
  readonly signal: AbortSignal;
  /** The absolute path of the file to read in place of the usual one. */
  readonly from: string | undefined;
}

export type Source = (request: SourceRequest) => Promise<Offer>;

/** Undefined unless it is a readable, regular file: a pipe or a device might never end. */
export async function readIfPresent(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return undefined;
  if (stats.size > MAX_FILE_BYTES) {
    throw new Failure(`${path} is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  }
  const bytes = await readFile(path).catch(() => undefined);
  return bytes && decodeText(bytes);
}

export async function readLines(path: string): Promise<string[]> {
  return (await readIfPresent(path))?.split(/\r?\n/) ?? [];
}

/** Visits each file once, however they include each other. `visit` gives the paths that one includes. */
export async function followIncludes(
  first: readonly string[],
  visit: (lines: readonly string[]) => Promise<readonly string[]>,
): Promise<void> {
  const paths = new Set(first);
  for (const path of paths) {
    for (const included of await visit(await readLines(path))) paths.add(included);
    if (paths.size > MAX_INCLUDED_FILES) {
      throw new Failure(`${first[0]} includes more than the limit of ${MAX_INCLUDED_FILES} files`);
    }
  }
}
