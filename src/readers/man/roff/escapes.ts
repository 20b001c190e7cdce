// Turns roff's escapes into the characters that they print.
import { printable } from "../../../text/printable.ts";
import { fontNamed, JOIN } from "./fonts.ts";

/** An escape's argument: `x`, `(xx` or `[name]`. */
export const NAME = String.raw`(?:\(..|\[[^\]]{0,80}\]|.)`;

const ESCAPE = new RegExp(
  String.raw`\\(?:[fFmMgkVY]${NAME}|s[-+]?(?:\([-+]?\d\d|\[[^\]]{0,20}\]|'[^']{0,20}'|[1-3]\d(?!\d)|\d)` +
    String.raw`|[bCDhHlLNoRSvwxXZ](.)(?:\\w'[^']{0,80}'|.){0,200}?\1|${NAME}|$)`,
  "g",
);

/** Quotes and dashes become ASCII's, as a person would type them. */
const GLYPH_PAIRS =
  "aq ' cq ' oq ' aa ' fm ' dq \" lq \" rq \" Bq \" ga ` hy - mi - en - \\- - em — bu • ci • ti ~ ha ^ " +
  "ap ~ rs \\ sl / ba | or | bv | br | ul _ ru _ pl + eq = mu × di ÷ +- ± <= ≤ >= ≥ != ≠ == ≡ " +
  "-> → <- ← <> ↔ rA ⇒ lA ⇐ ua ↑ da ↓ la < ra > fo ‹ fc › Fo « Fc » lB [ rB ] lC { rC } at @ " +
  "sh # Do $ co © rg ® tm ™ de ° sc § ps ¶ dg † ct ¢ Po £ Eu € eu € ss ß mc µ ** * 12 ½ 14 ¼ " +
  "34 ¾ if ∞ pc · md · *a α *b β *m μ *p π *W Ω ae æ AE Æ /o ø /O Ø oa å oA Å";
const GLYPHS = new Map(
  Array.from(GLYPH_PAIRS.matchAll(/(\S+) (\S+)/g), ([, name, character]) => [name, character]),
);
const ACCENTS = new Map([
  ["'", "\u0301"],
  ["`", "\u0300"],
  ["^", "\u0302"],
  ["~", "\u0303"],
  [":", "\u0308"],
  [",", "\u0327"],
]);
const SINGLES = new Map([
  ["e", "\\"],
  ["E", "\\"],
  ["t", "\t"],
  ["c", JOIN],
  ...Array.from("~0", (name) => [name, " "] as const),
  ...Array.from("&|^%:,/){}!adprsuz", (name) => [name, ""] as const),
]);

export function bareName(argument: string): string {
  return argument.length > 1 ? argument.replace(/^\(|^\[|\]$/g, "") : argument;
}

/** The text as it prints, with marks for its fonts. */
export function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (sequence: string, delimiter?: string) => {
    const kind = sequence.charAt(1);
    if (sequence.length <= 2) return SINGLES.get(kind) ?? kind;
    if (kind === "f") return fontNamed(bareName(sequence.slice(2)));
    if (kind === "(" || kind === "[") return glyph(bareName(sequence.slice(1)));
    const argument = delimiter ? sequence.slice(3, -1) : "";
    if (kind === "C") return glyph(argument);
    if (kind === "N") return glyph(`char${argument}`);
    return kind === "h" && /^\+?0*[1-9]/.test(argument) ? " " : "";
  });
}

function glyph(name: string): string {
  const known = GLYPHS.get(name);
  if (known) return known;
  const accent = name.length === 2 && ACCENTS.get(name.charAt(0));
  if (accent) return (name.charAt(1) + accent).normalize();
  const codes = /^u[\dA-F]{4,6}(?:_[\dA-F]{4,6})*$/i.test(name)
    ? name.split(/[u_]/i).flatMap((hex) => (hex ? Number.parseInt(hex, 16) : []))
    : [Number(/^char(\d+)$/.exec(name)?.[1])];
  const valid = codes.filter((code) => code >= 0x20 && code <= 0x10ffff);
  return printable(String.fromCodePoint(...valid).normalize());
}
