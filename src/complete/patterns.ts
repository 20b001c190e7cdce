// Glob patterns, for filtering files and for following `include` lines.
import { readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import picomatch from "picomatch/posix.js";
import type { FileFilter } from "./files.ts";

/** Keeps names that match a pattern, in any letter case, and no pattern that opens with `!`. */
export function filterByPatterns(patterns: readonly string[]): FileFilter {
  const wanted = patterns.filter((pattern) => pattern && !pattern.startsWith("!"));
  const ignore = patterns.filter((pattern) => /^!./.test(pattern)).map((text) => text.slice(1));
  const matches = picomatch(wanted.length > 0 ? wanted : "*", { dot: true, nocase: true, ignore });
  return (name) => matches(name);
}

/** The paths that an absolute pattern stands for, sorted. One with no wildcard need not exist. */
export async function expandPattern(pattern: string): Promise<string[]> {
  if (!/[*?[]/.test(pattern)) return [pattern];
  const matches = picomatch(basename(pattern));
  const found = (await expandPattern(dirname(pattern))).map(async (folder) => {
    const names = await readdir(folder).catch((): string[] => []);
    return names.filter((name) => matches(name)).map((name) => join(folder, name));
  });
  return (await Promise.all(found)).flat().sort();
}
