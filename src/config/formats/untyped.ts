// How a format that holds only text writes other values. `../casters.ts` reads them.
import { Literal, plain } from "../literal.ts";

export const NONE = "@none";
export const CASTER: RegExp = /^@(str|int|float|bool|py|json|toml):/;

/** Text that reads back as itself, even where it looks like a caster. */
export function escapeCaster(text: string): string {
  return `@str:${text}`;
}

export function untypedText(value: unknown): string {
  if (value instanceof Literal) return value.text;
  return value === null ? NONE : `@json:${JSON.stringify(plain(value))}`;
}
