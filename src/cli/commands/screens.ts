import type { CommandSpec } from "../../tree/spec.ts";

export const screensCommands: Readonly<Record<string, CommandSpec>> = {};
