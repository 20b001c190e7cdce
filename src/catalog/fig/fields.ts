// What commands, options and arguments have in common.
import { printable } from "../../text/printable.ts";
import type { FigOption } from "./fig-spec.ts";

export function textOf(text: unknown): string | undefined {
  return typeof text === "string" ? printable(text).trim() || undefined : undefined;
}

export function visibilityOf(item: FigOption): { hidden?: true; deprecated?: true } {
  return { hidden: item.hidden ? true : undefined, deprecated: item.deprecated ? true : undefined };
}
