import type { CommandSpec } from "../../tree/spec.ts";

export const installCommands: Readonly<Record<string, CommandSpec>> = {};
