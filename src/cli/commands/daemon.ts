import type { CommandSpec } from "../../tree/spec.ts";

export const daemonCommands: Readonly<Record<string, CommandSpec>> = {};
