// The block that a program keeps in a shell's start-up file. This is a stored format:
//
//   # >>> NAME completion >>> v1
//   LINE
//   # <<< NAME completion <<<
//
// After `v1` may stand what else was made to fit the block in, so that removal can undo that too:
// `+newline`, the end of the line before it, or `+file`, the file itself.
import { Failure } from "../system/failure.ts";

/** A file's bytes; undefined when there is no file. */
export type Content = Buffer | undefined;

type Extra = "" | " +newline" | " +file";

interface Block {
  readonly before: string;
  readonly extra: Extra;
  readonly after: string;
}

const ANY_OPENING = /^# >>> .+ completion >>> v\d+/;
const MARKER = /^(\xef\xbb\xbf)?[ \t]*# (>>>|<<<) (.+) completion \2(.*)(?:\r?\n|$)/gm;

/** The content with exactly one block for `name`, which stays where it is if it was there. */
export function withBlock(content: Content, name: string, line: string): Buffer {
  const { before, extra, after } = firstBlock(content, name) ?? placeAtEnd(content);
  const opening = `# >>> ${name} completion >>> v1${extra}`;
  const block = Buffer.from(`${opening}\n${line}\n# <<< ${name} completion <<<\n`);
  const rest = withoutBlock(bytesOf(after), name) ?? Buffer.alloc(0);
  return Buffer.concat([bytesOf(before), block, rest]);
}

/** The content as it would be had the block never been added. */
export function withoutBlock(content: Content, name: string): Content {
  const block = firstBlock(content, name);
  return block ? withoutBlock(closeGap(block), name) : content;
}

export function hasBlock(content: Content, name: string): boolean {
  return firstBlock(content, name) !== undefined;
}

function closeGap({ before, extra, after }: Block): Content {
  // Another program's block that follows now rests on what this one made.
  if (after) return bytesOf(before + after.replace(ANY_OPENING, `$&${extra}`));
  if (extra === " +file" && !before) return undefined;
  return bytesOf(extra === " +newline" ? before.replace(/\n$/, "") : before);
}

function placeAtEnd(content: Content): Block {
  if (!content) return { before: "", extra: " +file", after: "" };
  const text = textOf(content);
  return text === "" || text.endsWith("\n")
    ? { before: text, extra: "", after: "" }
    : { before: `${text}\n`, extra: " +newline", after: "" };
}

function firstBlock(content: Content, name: string): Block | undefined {
  const text = content ? textOf(content) : "";
  const wanted = textOf(Buffer.from(name));
  const [opening, closing] = [...text.matchAll(MARKER)].filter((marker) => marker[3] === wanted);
  if (!opening) return undefined;

  const before = text.slice(0, opening.index) + (opening[1] ?? "");
  if (opening[2] !== ">>>" || closing?.[2] !== "<<<") {
    // Guessing where the block ends could delete the user's own lines.
    const line = before.split("\n").length;
    throw new Failure(`the marker on line ${line} has lost its partner; delete what is left of it`);
  }
  const extra = (opening[4]?.match(/ \+(?:newline|file)\b/)?.[0] ?? "") as Extra;
  return { before, extra, after: text.slice(closing.index + closing[0].length) };
}

// One character for each byte, so that text in any encoding passes through unchanged.
function textOf(bytes: Buffer): string {
  return bytes.toString("latin1");
}

function bytesOf(text: string): Buffer {
  return Buffer.from(text, "latin1");
}
