// V8's defaults suit a busy server. A daemon runs for two milliseconds now and then.
import { setFlagsFromString } from "node:v8";
import type { Program } from "./program.ts";

const FLAGS: readonly string[] = [
  // These two save 50 MB.
  "--semi-space-growth-factor=1",
  "--optimize-for-size",
  // Or the first Tab after a pause would compile its functions again.
  "--no-flush-bytecode",
  // Or the first eight calls of a function would teach V8 nothing.
  "--no-lazy-feedback-allocation",
];

export function tuneEngine({ hasCallbacks }: Program): void {
  if (process.versions.bun || process.versions.deno) return;
  // The optimizing compiler takes 12 MB, which only an author's own code may be worth.
  const compilers = hasCallbacks ? [] : ["--no-opt", "--always-sparkplug"];
  setFlagsFromString([...FLAGS, ...compilers].join(" "));
}
