// Writes docs/commands.md from paramtree's own tree.
import { writeFileSync } from "node:fs";
import { commandReference, REFERENCE_FILE } from "./docs/reference.ts";

writeFileSync(REFERENCE_FILE, await commandReference());
