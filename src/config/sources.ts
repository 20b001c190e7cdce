import { statSync } from "node:fs";
import type { Env, Place } from "../system/context.ts";
import { codeOf } from "../system/failure.ts";
import { pathAt } from "../system/paths.ts";
import {
  type ConfigFile,
  type ConfigSource,
  isConfigFile,
  LOADERS,
  type Loader,
} from "../tree/config-spec.ts";
import { FileError, inFile } from "./file-error.ts";
import { entriesOf, type Format } from "./formats/format.ts";
import { type Layer, layerOf, withCasts } from "./layer.ts";
import { Literal } from "./literal.ts";
import { loaderFor, loadFormat } from "./loaders.ts";
import { decodeText, readBytes } from "./text-file.ts";

const ENVIRONMENT = /^(\w+)\.osenv$/;

/** A layer for each source, less the files that are not there and need not be. */
export async function readSources(
  sources: readonly ConfigSource[],
  place: Place,
  required: boolean,
): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const given of sources) {
    const prefix = typeof given === "string" ? ENVIRONMENT.exec(given)?.[1] : undefined;
    const source = typeof given === "string" ? { file: given } : given;
    if (prefix) layers.push(await environmentLayer(`${prefix}_`, place.env));
    else if (!isConfigFile(source))
      layers.push({ typed: true, entries: entriesOf(source, () => undefined) });
    else if ((source.required ?? required) || isThere(source.file, place))
      layers.push(await readFileLayer(source, place));
  }
  return layers;
}

export async function readFileLayer({ file, loader }: ConfigFile, place: Place): Promise<Layer> {
  const format = await formatOf(file, loader);
  return layerOf(file, readTextAt(file, place), format);
}

export function formatOf(file: string, named: Loader | undefined): Promise<Format> {
  const loader = named ?? loaderFor(file);
  if (loader && LOADERS.includes(loader)) return loadFormat(loader);
  const problem = loader ? `there is no loader ${loader}` : "its name does not tell its format";
  throw new FileError(`${problem}; name one of the loaders ${LOADERS.join(", ")}`, undefined, file);
}

/** Errors name the file as the user gave it. */
export function readTextAt(file: string, place: Place): string {
  try {
    return decodeText(readBytes(pathAt(file, place)));
  } catch (error) {
    throw inFile(file, error);
  }
}

/** A directory named `.env` is no file, and a pipe would hold up Tab. */
function isThere(file: string, place: Place): boolean {
  try {
    return statSync(pathAt(file, place)).isFile();
  } catch (error) {
    // Any other failure is for the read to report.
    return codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR";
  }
}

function environmentLayer(prefix: string, env: Env): Promise<Layer> {
  const entries = Object.entries(env).flatMap(([name, text]) =>
    name.startsWith(prefix) && name !== prefix && text !== undefined
      ? { keys: [name.slice(prefix.length)], value: new Literal(text), locate: () => undefined }
      : [],
  );
  return withCasts({ typed: false, variables: true, prefix, entries });
}
