import type { Key } from "ink";

const NAMED = [
  "upArrow",
  "downArrow",
  "leftArrow",
  "rightArrow",
  "pageUp",
  "pageDown",
  "home",
  "end",
  "return",
  "escape",
  "tab",
  "backspace",
  "delete",
] as const;

const CONTROL_NAMES: Readonly<Record<string, string>> = {
  "\r": "return",
  "\n": "return",
  "\t": "tab",
  "\b": "backspace",
  "\x7f": "backspace",
};

/** ink hands over keys that arrived together, as in a paste, as one text. */
export function keysIn(input: string, key: Key): string[] {
  const named = NAMED.find((name) => key[name]);
  if (named) return [named];
  if (key.ctrl || key.meta) return key.ctrl ? [`ctrl+${input}`] : [];
  return [...input].map(
    (character) =>
      CONTROL_NAMES[character] ??
      (character < " " ? `ctrl+${String.fromCharCode(character.charCodeAt(0) + 96)}` : character),
  );
}
