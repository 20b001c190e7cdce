// The pack: a signature, the size of the table of contents, the table as JSON, then each entry
// deflated by itself, so that one command is read without touching the others.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { Failure } from "../system/failure.ts";

export const PACK_FILE = "catalog.pack";

const SIGNATURE = "paramtree pack 1\n";
const HEADER_BYTES: number = SIGNATURE.length + 4;

/** Where an entry starts, counted from the end of the table, and its deflated size. */
type Extent = readonly [offset: number, length: number];

interface Contents {
  readonly commands: readonly (readonly [name: string, description: string, extent: Extent])[];
  readonly searchIndex: Extent;
}

export interface PackedCommand {
  readonly description: string;
  /** The spec as JSON. */
  read(): string;
}

export interface Pack {
  readonly commands: ReadonlyMap<string, PackedCommand>;
  readSearchIndex(): string;
}

export type ReadBytes = (offset: number, length: number) => Buffer;

export function encodePack({ commands, readSearchIndex }: Pack): Buffer {
  const entries: Buffer[] = [];
  let end = 0;
  function append(text: string): Extent {
    const entry = deflateRawSync(text, { level: 9 });
    entries.push(entry);
    end += entry.length;
    return [end - entry.length, entry.length];
  }

  const contents: Contents = {
    commands: [...commands].map(([name, { description, read }]) => [
      name,
      description,
      append(read()),
    ]),
    searchIndex: append(readSearchIndex()),
  };
  const table = Buffer.from(JSON.stringify(contents));
  const header = Buffer.alloc(HEADER_BYTES, SIGNATURE);
  header.writeUInt32LE(table.length, SIGNATURE.length);
  return Buffer.concat([header, table, ...entries]);
}

export function decodePack(readBytes: ReadBytes): Pack {
  const header = readBytes(0, HEADER_BYTES);
  if (header.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE) {
    throw new Failure("the catalog is damaged or of another version; install paramtree again");
  }
  const tableBytes = header.readUInt32LE(SIGNATURE.length);
  const contents: Contents = JSON.parse(readBytes(HEADER_BYTES, tableBytes).toString());

  function reader([offset, length]: Extent): () => string {
    return () => inflateRawSync(readBytes(HEADER_BYTES + tableBytes + offset, length)).toString();
  }

  const commands = new Map<string, PackedCommand>();
  for (const [name, description, extent] of contents.commands) {
    commands.set(name, { description, read: reader(extent) });
  }
  return { commands, readSearchIndex: reader(contents.searchIndex) };
}
