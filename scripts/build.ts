// Writes dist/, which is all that the npm package holds.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { bundle } from "./build/bundle.ts";
import { writeDeclarations } from "./build/declarations.ts";
import { NOTICES_FILE, noticesFor } from "./build/notices.ts";
import { writePack } from "./catalog/write-pack.ts";

const LIBRARY_ENTRIES = { index: "src/index.ts" };

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await writePack("dist");
const inputs: string[] = await bundle({ ...LIBRARY_ENTRIES, paramtree: "src/cli/main.ts" }, "dist");
writeDeclarations(Object.values(LIBRARY_ENTRIES), "dist/types");
writeFileSync(`dist/${NOTICES_FILE}`, noticesFor(inputs));
