// What each key does.
import { graphemesOf } from "../../text/fit.ts";
import { isSwitch } from "./field.ts";
import type { Sheet } from "./sheet.ts";

export type Ending = "done" | "cancelled";

type Binding = (sheet: Sheet) => unknown;

const PAGE = 10;

const first = (text: string): string => graphemesOf(text)[0] ?? "";
const last = (text: string): string => graphemesOf(text).at(-1) ?? "";
const withoutLast = (text: string): string => text.slice(0, text.length - last(text).length);
const withoutFirst = (text: string): string => text.slice(first(text).length);

const move =
  (steps: number): Binding =>
  (sheet) =>
    sheet.moveTo(sheet.focus + steps);

const edit =
  (change: (before: string, after: string) => [before: string, after: string]): Binding =>
  (sheet) => {
    const { before, after } = sheet.halves;
    const changed = change(before, after);
    sheet.edit({ before: changed[0], after: changed[1] });
  };

const BINDINGS: readonly (readonly [keys: string, binding: Binding])[] = [
  ["upArrow ctrl+p", move(-1)],
  ["downArrow ctrl+n", move(1)],
  ["pageUp", move(-PAGE)],
  ["pageDown", move(PAGE)],
  ["tab", (sheet) => sheet.complete(1)],
  ["shift+tab", (sheet) => sheet.complete(-1)],
  ["leftArrow ctrl+b", edit((before, after) => [withoutLast(before), last(before) + after])],
  ["rightArrow ctrl+f", edit((before, after) => [before + first(after), withoutFirst(after)])],
  ["home ctrl+a", edit((before, after) => ["", before + after])],
  ["end ctrl+e", edit((before, after) => [before + after, ""])],
  // ink reports the Backspace of most terminals as `delete`.
  ["backspace delete", edit((before, after) => [withoutLast(before), after])],
  ["ctrl+d", edit((before, after) => [before, withoutFirst(after)])],
  ["ctrl+w", edit((before, after) => [before.replace(/\S*\s*$/, ""), after])],
  ["ctrl+u", edit((_, after) => ["", after])],
  ["ctrl+k", edit((before) => [before, ""])],
];

export async function press(key: string, sheet: Sheet): Promise<Ending | undefined> {
  const { field, focus, form } = sheet;
  if (key === "escape" || key === "ctrl+c") return "cancelled";
  if (key === "ctrl+s" || (key === "return" && focus === form.fields.length - 1)) {
    return sheet.finish() ? "done" : undefined;
  }
  if (key === "return") sheet.moveTo(sheet.refusals.has(field) ? focus : focus + 1);
  else if (key === " " && isSwitch(field)) sheet.toggle();
  else if (/^\P{Cc}$/u.test(key)) edit((before, after) => [before + key, after])(sheet);
  else await BINDINGS.find(([keys]) => keys.split(" ").includes(key))?.[1](sheet);
  return undefined;
}
