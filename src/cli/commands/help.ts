import type { CommandSpec } from "../../tree/spec.ts";

export const helpCommands: Readonly<Record<string, CommandSpec>> = {};
