import type { CommandSpec } from "../../tree/spec.ts";

export const configCommands: Readonly<Record<string, CommandSpec>> = {};
