// Apart from the choice of a theme, so that a page in a built-in one loads nothing that reads files.
import { existsSync } from "node:fs";
import { readTable } from "../../config/spec-file.ts";
import type { Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import { pathAt } from "../../system/paths.ts";
import { THEME_NAMES } from "./names.ts";
import { type Theme, themeFrom } from "./theme.ts";

export async function readThemeFile(spec: string, place: Place): Promise<Theme> {
  const file = pathAt(spec, place);
  if (!existsSync(file)) {
    throw new Failure(
      `no theme or file is named ${spec}; the themes are ${THEME_NAMES.join(", ")}`,
    );
  }
  return themeFrom(await readTable(file), { file, path: "" });
}
