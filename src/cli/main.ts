#!/usr/bin/env -S node --
import { contextOver } from "../program/process-context.ts";
import { run, SERVICE_WORD } from "../program/run.ts";
import { paramtreeSpec } from "./tree.ts";

async function main(): Promise<unknown> {
  if (process.argv[2] !== SERVICE_WORD) return run(paramtreeSpec);
  const context = contextOver({});
  return context.exit(await (await import("./program.ts")).serveCatalog(context));
}

void main();
