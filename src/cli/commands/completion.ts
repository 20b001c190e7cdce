import type { CommandSpec } from "../../tree/spec.ts";

export const completionCommands: Readonly<Record<string, CommandSpec>> = {};
