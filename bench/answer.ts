// One answer inside a warm process, as trees and directories grow.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { completeTree } from "../src/complete/engine.ts";
import { rootOf } from "../src/tree/compile.ts";
import type { Command } from "../src/tree/model.ts";
import type { CommandSpec } from "../src/tree/spec.ts";
import { figure, median, type Table } from "./figures.ts";

const OPTIONS_PER_COMMAND = 100;
const COMMANDS_PER_LEVEL = 10;

function named<T>(prefix: string, length: number, value: T): Record<string, T> {
  return Object.fromEntries(Array.from({ length }, (_, index) => [prefix + index, value]));
}

function treeOfDepth(depth: number): CommandSpec {
  if (depth > 0) return { commands: named("cmd", COMMANDS_PER_LEVEL, treeOfDepth(depth - 1)) };
  const option = { description: "What this option is for.", choices: ["fast", "full"] };
  return { params: named("option-", OPTIONS_PER_COMMAND, option) };
}

/** The median, after as many runs again to warm up. */
async function milliseconds(runs: number, work: () => Promise<unknown>): Promise<string> {
  const times: number[] = [];
  for (let run = -runs; run < runs; run++) {
    const start = performance.now();
    await work();
    if (run >= 0) times.push(performance.now() - start);
  }
  return figure(median(times));
}

async function answer(root: Command, line: string, cwd = "/"): Promise<void> {
  const words = line.split(" ");
  const current = words.pop() ?? "";
  const { signal } = new AbortController();
  const { candidates, failure } = await completeTree(root, {
    words,
    current,
    cwd,
    env: {},
    signal,
  });
  if (candidates.length === 0) throw new Error(`nothing completes "${line}": ${failure}`);
}

async function timeTree(depth: number): Promise<Table["rows"][number]> {
  const root = rootOf(treeOfDepth(depth));
  const time = (rest: string): Promise<string> =>
    milliseconds(1000, () => answer(root, `app ${"cmd7 ".repeat(depth)}${rest}`));
  return {
    options: OPTIONS_PER_COMMAND * COMMANDS_PER_LEVEL ** depth,
    "one option": await time("--option-42"),
    "all 100 options": await time("--"),
    "a choice": await time("--option-42 fa"),
    "a typo": await time("--optoin-42"),
  };
}

async function timeDirectory(files: number): Promise<Table["rows"][number]> {
  const root = rootOf({ params: { file: { type: "path", positional: true } } });
  const folder = mkdtempSync(join(tmpdir(), "paramtree-bench-"));
  try {
    for (let index = 0; index < files; index++) writeFileSync(join(folder, `f${index}.txt`), "");
    return {
      files,
      "readdir alone": await milliseconds(9, () => readdir(folder, { withFileTypes: true })),
      "one file": await milliseconds(9, () => answer(root, "app f42.", folder)),
      "all files": await milliseconds(9, () => answer(root, "app ", folder)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function answers(): Promise<Table[]> {
  const trees = [await timeTree(1), await timeTree(2), await timeTree(3)];
  const directories = [
    await timeDirectory(500),
    await timeDirectory(5000),
    await timeDirectory(50_000),
  ];
  return [
    { title: "One answer from a tree, median ms", rows: trees },
    { title: "One answer from a directory, median ms", rows: directories },
  ];
}
