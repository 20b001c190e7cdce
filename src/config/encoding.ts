import { isUtf8 } from "node:buffer";
import { FileError, lineAt } from "./file-error.ts";

/** Text exactly as it was saved: a byte-order mark and the line ends are still in it. */
interface SavedText {
  readonly text: string;
  readonly encoding: string;
}

// Bytes 0x80 to 0x9f. Node 20's own decoder reads Windows-1252 as Latin-1, which lacks them.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

// Bytes that Windows-1252 lacks, and the runs that Cyrillic, Greek or Shift JIS make but it does not.
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|(?:[\x82-\x8c][\x40-\xfc]){3}/;

export function decode(bytes: Buffer): SavedText {
  const encoding = encodingOf(bytes);
  const text = decodeAs(bytes, encoding);
  const nul = text.indexOf("\0");
  if (nul >= 0) throw new FileError("this is not text: it holds a NUL byte", lineAt(text, nul));
  return { text, encoding };
}

/** The bytes of the text, or undefined when the encoding cannot hold it. */
export function encode({ text, encoding }: SavedText): Buffer | undefined {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const alphabet = Array.from({ length: 256 }, (_, byte) =>
    decodeLoosely(Buffer.of(byte), encoding),
  );
  const codes = Array.from(text, (character) => alphabet.indexOf(character));
  const bytes = Buffer.from(codes);
  return !codes.includes(-1) && readsBack(bytes, text) ? bytes : undefined;
}

/** With no mark, a code page is told by its bytes, and some texts would look like another. */
function readsBack(bytes: Buffer, text: string): boolean {
  try {
    return decode(bytes).text === text;
  } catch {
    return false;
  }
}

function encodingOf(bytes: Buffer): string {
  const head = bytes.toString("latin1", 0, 200);
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff")) {
    throw new FileError("UTF-32 is not supported; save the file as UTF-8");
  }
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  // With no mark, UTF-16 shows in the zero byte beside each ASCII character.
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(head)) return "utf-16le";
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(head)) return "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  const declared = /^<\?xml[^>]*\sencoding=["']([\w-]+)/.exec(head)?.[1];
  if (declared && !/^utf/i.test(declared)) return canonicalName(declared);
  // Damaged UTF-8 must not pass for Windows-1252: its sound characters would all change.
  const partlyUtf8 = /[^\0-\x7f\ufffd]/.test(bytes.toString()) && !bytes.includes(0);
  if (partlyUtf8) return "utf-8";
  const latin = bytes.toString("latin1");
  const foreign = bytes.includes(0) ? -1 : latin.search(NOT_WESTERN);
  if (foreign < 0) return "windows-1252";
  const problem = "this is neither UTF-8 nor Windows-1252; save the file as UTF-8";
  throw new FileError(problem, lineAt(latin, foreign));
}

function canonicalName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new FileError(`the encoding ${label} is not supported; save the file as UTF-8`, 1);
  }
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === "windows-1252") return decodeLoosely(bytes, encoding);
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const text = decodeLoosely(bytes, encoding);
    throw new FileError(
      `some bytes are not ${encoding.toUpperCase()} like the rest; save the file in one encoding`,
      lineAt(text, text.indexOf("\ufffd")),
    );
  }
}

function decodeLoosely(bytes: Buffer, encoding: string): string {
  if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(bytes);
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
