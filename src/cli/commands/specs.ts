import type { CommandSpec } from "../../tree/spec.ts";

export const specsCommands: Readonly<Record<string, CommandSpec>> = {};
