// The little structure that free text has: paragraphs and code blocks.
import { plainText } from "./rich-text.ts";

interface Block {
  readonly kind: "paragraph" | "code";
  readonly text: string;
}

const FENCED = /^ *```.*\n([\s\S]*?)\n *``` *$/m;
const BLANK_LINES = /\n(?: *\n)+/;

/** A block is code when it is fenced, or when all its lines are indented. */
export function blocksOf(text: string): Block[] {
  return plainText(text)
    .split(FENCED)
    .flatMap((part, index) => (index % 2 ? [code(part)] : unfencedBlocks(part)))
    .filter((block) => block.text !== "");
}

/** A description up to its first blank line, or the first line that ends a sentence; and the rest. */
export function splitSummary(description = ""): { summary: string; details: string } {
  const text = plainText(description).trim();
  const [summary = ""] = text.split(/\n *\n|(?<=[.!?。])\n/, 1);
  return { summary, details: withoutBlankEnds(text.slice(summary.length)) };
}

function unfencedBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  for (const chunk of text.split(BLANK_LINES).map(withoutBlankEnds)) {
    const kind = chunk.split("\n").every((line) => line.startsWith(" ")) ? "code" : "paragraph";
    const continued = kind === "code" && blocks.at(-1)?.kind === "code" ? blocks.pop() : undefined;
    blocks.push({ kind, text: continued ? `${continued.text}\n\n${chunk}` : chunk });
  }
  return blocks.map((block) => (block.kind === "code" ? code(block.text) : block));
}

function code(text: string): Block {
  const lines = withoutBlankEnds(text).split("\n");
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Number.POSITIVE_INFINITY,
  );
  return { kind: "code", text: lines.map((line) => line.slice(margin).trimEnd()).join("\n") };
}

function withoutBlankEnds(text: string): string {
  return text.replace(/^(?: *\n)+/, "").trimEnd();
}
