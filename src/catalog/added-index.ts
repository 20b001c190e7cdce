// The search index of an added spec. That of a large one is kept until one of its files changes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { indexText } from "../help/search/build-index.ts";
import type { Env } from "../system/context.ts";
import { ownDirectory } from "../system/directories.ts";
import { Footprint } from "../system/footprint.ts";
import { writeFileAtomically } from "../system/write-file.ts";
import { readTree } from "./find.ts";

const WORTH_KEEPING_BYTES: number = 256 * 1024;

export async function addedSearchIndex(name: string, file: string, env: Env): Promise<string> {
  const path = join(ownDirectory("cache", env), "search", name);
  const origin = `${manifest.version} ${file}`;
  const kept = readKept(path, origin);
  if (kept !== undefined) return kept;

  const footprint = new Footprint();
  const index = await indexText(await readTree(file, footprint), name);
  try {
    const header = JSON.stringify([origin, footprint.stamps]);
    if (footprint.bytes > WORTH_KEEPING_BYTES) writeFileAtomically(path, `${header}\n${index}`);
  } catch {
    // Without a cache, the next search is as slow as this one.
  }
  return index;
}

function readKept(path: string, origin: string): string | undefined {
  try {
    const text = readFileSync(path, "utf8");
    const end = text.indexOf("\n");
    const [madeFrom, stamps] = JSON.parse(text.slice(0, end));
    return madeFrom === origin && new Footprint(stamps).isCurrent()
      ? text.slice(end + 1)
      : undefined;
  } catch {
    return undefined;
  }
}
