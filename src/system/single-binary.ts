import { createRequire } from "node:module";

interface SingleBinary {
  isSea(): boolean;
  getRawAsset(name: string): ArrayBuffer;
}

/** Undefined when this is a script that Node runs. */
export function singleBinary(): SingleBinary | undefined {
  try {
    const sea: SingleBinary = createRequire(process.execPath)("node:sea");
    return sea.isSea() ? sea : undefined;
  } catch {
    // Before Node 20.12 there is no such module.
    return undefined;
  }
}
