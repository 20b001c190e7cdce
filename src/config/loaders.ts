import { basename } from "node:path";
import type { Loader } from "../tree/config-spec.ts";
import type { Format } from "./formats/format.ts";

interface KnownFormat {
  readonly names: RegExp;
  load(): Promise<{ readonly format: Format }>;
}

const FORMATS: Readonly<Record<Loader, KnownFormat>> = {
  json: { names: /\.jsonc?$/i, load: () => import("./formats/json.ts") },
  yaml: { names: /\.ya?ml$/i, load: () => import("./formats/yaml.ts") },
  toml: { names: /\.toml$/i, load: () => import("./formats/toml.ts") },
  ini: { names: /\.(ini|cfg|config)$/i, load: () => import("./formats/ini.ts") },
  xml: { names: /\.xml$/i, load: () => import("./formats/xml.ts") },
  table: { names: /\.(params|table)$/i, load: () => import("./formats/table.ts") },
  env: { names: /\.env$|^\.env\./i, load: () => import("./formats/env.ts") },
};

/** The loader that a file's name calls for, if any. */
export function loaderFor(path: string): Loader | undefined {
  return (Object.keys(FORMATS) as Loader[]).find((loader) =>
    FORMATS[loader].names.test(basename(path)),
  );
}

export async function loadFormat(loader: Loader): Promise<Format> {
  return (await FORMATS[loader].load()).format;
}
