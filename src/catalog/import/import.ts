// `paramtree import KIND SOURCE`.
import { parse as parsePath, resolve } from "node:path";
import { inFile } from "../../config/file-error.ts";
import { readTextFile } from "../../config/text-file.ts";
import type { Context, Place } from "../../system/context.ts";
import type { Values } from "../../tree/result.ts";
import type { CommandSpec } from "../../tree/spec.ts";
import type { Conversion } from "../fig/convert.ts";
import { importFig } from "../fig/import.ts";
import { convertArgx } from "./argx/parser.ts";
import { convertCarapace } from "./carapace/command.ts";
import { type Delivery, deliver } from "./deliver.ts";
import { convertDoc } from "./doc/convert.ts";
import { type Fields, readFields } from "./fields.ts";

interface Request extends Delivery {
  readonly source: string;
  readonly function?: string;
}

type Importer = (request: Request, place: Place) => Promise<Conversion>;

const IMPORTERS = {
  argx: fromData(convertArgx),
  carapace: fromData(convertCarapace),
  doc: fromFile(async (file, request) => convertDoc(readTextFile(file), request.function)),
  fig: ({ source }, place) => importFig(source, place),
} satisfies Record<string, Importer>;

export type ImportKind = keyof typeof IMPORTERS;

export async function runImport(kind: ImportKind, values: Values, context: Context): Promise<void> {
  const request = values as unknown as Request;
  await deliver(await IMPORTERS[kind](request, context), request, context);
}

function fromData(convert: (fields: Fields) => CommandSpec): Importer {
  return fromFile(async (file) => {
    const fields = await readFields(file);
    return { spec: convert(fields), notes: fields.finish() };
  });
}

/** Errors name the file, and so does a spec that has no name of its own. */
function fromFile(read: (file: string, request: Request) => Promise<Conversion>): Importer {
  return async (request, { cwd }) => {
    const file = resolve(cwd, request.source);
    try {
      const { spec, notes } = await read(file, request);
      return { spec: { name: parsePath(file).name, ...spec }, notes };
    } catch (error) {
      throw inFile(file, error);
    }
  };
}
