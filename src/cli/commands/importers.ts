import type { CommandSpec } from "../../tree/spec.ts";

export const importersCommands: Readonly<Record<string, CommandSpec>> = {};
