// The commands that ship with paramtree, in a file beside the code or inside the single binary.
import { openSync, readSync } from "node:fs";
import { Failure, messageOf } from "../system/failure.ts";
import { singleBinary } from "../system/single-binary.ts";
import { decodePack, PACK_FILE, type Pack, type ReadBytes } from "./pack-format.ts";

let pack: Pack | undefined;

export function packedCommands(): Pack["commands"] {
  return openPack().commands;
}

export function packedSearchIndex(): string {
  return openPack().readSearchIndex();
}

function openPack(): Pack {
  pack ??= decodePack(assetReader() ?? fileReader());
  return pack;
}

function assetReader(): ReadBytes | undefined {
  const asset = singleBinary()?.getRawAsset(PACK_FILE);
  return asset && ((offset, length) => Buffer.from(asset, offset, length));
}

/** The file stays open, so that an upgrade cannot move the entries under a running daemon. */
function fileReader(): ReadBytes {
  const folder = import.meta.url.endsWith(".ts") ? "../../dist/" : "";
  let descriptor: number;
  try {
    descriptor = openSync(new URL(folder + PACK_FILE, import.meta.url), "r");
  } catch (error) {
    throw new Failure(`cannot read the catalog (${messageOf(error)}); install paramtree again`);
  }
  return (offset, length) => {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  };
}
