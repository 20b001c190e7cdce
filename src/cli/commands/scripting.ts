import type { CommandSpec } from "../../tree/spec.ts";

export const scriptingCommands: Readonly<Record<string, CommandSpec>> = {};
