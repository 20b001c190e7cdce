#!/usr/bin/env -S node --
import { SERVICE_WORD } from "../program/dispatch.ts";
import { contextOver } from "../program/process-context.ts";
import { run } from "../program/run.ts";
import { plainOutput } from "./plain-output.ts";
import { paramtreeSpec } from "./tree.ts";

async function main(): Promise<unknown> {
  const context = contextOver({});
  const [command] = context.argv;
  if (command === "parse") return run(paramtreeSpec, { stdout: plainOutput(context) });
  if (command !== SERVICE_WORD) return run(paramtreeSpec);
  const [{ runService }, { catalogProgram }] = await Promise.all([
    import("../daemon/service.ts"),
    import("../catalog/program.ts"),
  ]);
  return context.exit(await runService(catalogProgram, context));
}

// The single binary loads this file at build time, and makes the call below itself.
export { main, paramtreeSpec };

void main();
