import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { codeOf, messageOf } from "../system/failure.ts";
import { decode } from "./encoding.ts";
import { FileError, inFile } from "./file-error.ts";
import { MAX_FILE_BYTES, MEBIBYTE } from "./limits.ts";

const CHUNK_BYTES = 65_536;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EISDIR: "this is a directory, not a file",
  EACCES: "permission to read it is denied",
};

/** A file's text however it was saved, with `\n` line ends. Throws a `Failure` that names it. */
export function readTextFile(path: string, maxBytes: number = MAX_FILE_BYTES): string {
  try {
    return decodeText(readBytes(path, maxBytes));
  } catch (error) {
    throw inFile(path, error);
  }
}

/** Reads UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends lines with `\n`. */
export function decodeText(bytes: Uint8Array): string {
  return cleanText(decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).text);
}

export function cleanText(saved: string): string {
  return saved.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

export function readBytes(path: string, maxBytes: number = MAX_FILE_BYTES): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const bytes = readUpTo(descriptor, maxBytes);
    if (bytes) return bytes;
  } catch (error) {
    throw new FileError(REASONS[codeOf(error) ?? ""] ?? messageOf(error));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new FileError(`larger than the limit of ${maxBytes / MEBIBYTE} MiB`);
}

/** A pipe or a device tells no size, so the limit is also kept while reading. */
function readUpTo(descriptor: number, maxBytes: number): Buffer | undefined {
  if (fstatSync(descriptor).size > maxBytes) return undefined;
  const chunks: Buffer[] = [];
  const scratch = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let total = 0; total <= maxBytes; ) {
    const count = readSync(descriptor, scratch);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(scratch.subarray(0, count)));
    total += count;
  }
  return undefined;
}
