import { writeSync } from "node:fs";
import type { Context, Output } from "../system/context.ts";

const STDOUT = 1;

/** For a script that waits for one line: to open Node's stream takes as long as to read its spec. */
export function plainOutput(context: Pick<Context, "stdout">): Output {
  let isBehind = false;
  return {
    get isTTY(): boolean {
      return context.stdout.isTTY === true;
    },
    get columns(): number | undefined {
      return context.stdout.columns;
    },
    write(text: string): void {
      const bytes = Buffer.from(text);
      const written = isBehind ? 0 : writeAtOnce(bytes);
      isBehind ||= written < bytes.length;
      // The stream knows how to wait for a full pipe, and how to report a failure.
      if (isBehind) (context.stdout as NodeJS.WriteStream).write(bytes.subarray(written));
    },
  };
}

function writeAtOnce(bytes: Buffer): number {
  try {
    return writeSync(STDOUT, bytes);
  } catch {
    return 0;
  }
}
