import { realpathSync } from "node:fs";
import { dirname, extname, isAbsolute, join, parse as parsePath, resolve } from "node:path";
import type { CommandSpec } from "../tree/spec.ts";
import { SpecError } from "../tree/spec-error.ts";
import { isTable, mapTable, type Table } from "./data.ts";
import { FileError } from "./file-error.ts";
import { MAX_SPEC_BYTES } from "./limits.ts";
import { settleNumbers } from "./spec-numbers.ts";
import { readTextFile } from "./text-file.ts";

export const SPEC_EXTENSIONS: readonly string[] = [".yaml", ".yml", ".json", ".toml"];

/** Told the absolute path of each file just before it is read. */
type ReadListener = (file: string) => void;

interface Origin {
  readonly path: string;
  /** The real paths of the files that lead here by `load`. */
  readonly loadedBy: readonly string[];
  readonly onRead: ReadListener | undefined;
}

/** A spec file's data, not yet checked. Each `load` path has become a function that reads it. */
export async function readSpecData(path: string, onRead?: ReadListener): Promise<CommandSpec> {
  return { name: parsePath(path).name, ...(await readCommand({ path, loadedBy: [], onRead })) };
}

async function readCommand(origin: Origin): Promise<Table> {
  const { path, loadedBy, onRead } = origin;
  onRead?.(resolve(path));
  try {
    const { parse } = await parserFor(path);
    const data = settleNumbers(parse(readTextFile(path, MAX_SPEC_BYTES)));
    if (data === undefined || data === null) throw new FileError("the file is empty");
    if (!isTable(data))
      throw new FileError("expected the keys of a command, such as name and params", 1);
    // A linked spec finds its parts beside the file itself. A pipe has no real path.
    const real = realPathOf(path);
    if (loadedBy.includes(real)) throw new FileError("this file loads itself");
    return withLoaders(data, { path: real, loadedBy: [...loadedBy, real], onRead });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new SpecError({ file: path, path: "" }, new FileError(error.problem, error.line).message);
  }
}

/** YAML also reads JSON, so it serves for a name that tells nothing, as that of a pipe. */
function parserFor(path: string): Promise<{ parse(text: string): unknown }> {
  const extension = extname(path).toLowerCase();
  if (extension === ".json") return import("./formats/json.ts");
  return extension === ".toml" ? import("./formats/toml.ts") : import("./formats/yaml.ts");
}

function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

function withLoaders(command: Table, origin: Origin): Table {
  const { load, commands } = command;
  const changed = { ...command };
  if (typeof load === "string") {
    const file = isAbsolute(load) ? load : join(dirname(origin.path), load);
    changed.load = Object.assign(() => readCommand({ ...origin, path: file }), { file });
  }
  if (isTable(commands)) {
    changed.commands = mapTable(commands, (child) =>
      isTable(child) ? withLoaders(child, origin) : child,
    );
  }
  return changed;
}
