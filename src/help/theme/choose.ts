import { dirname, resolve } from "node:path";
import type { Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { Command } from "../../tree/model.ts";
import type { ThemeSpec } from "../../tree/page.ts";
import { THEME_NAMES } from "./names.ts";
import { builtInTheme, type Theme, themeFrom } from "./theme.ts";

interface ThemeChoice {
  readonly theme: Theme;
  /** Why a theme was passed over. A broken theme must not keep help from the user. */
  readonly warnings: readonly string[];
}

export interface ThemeSources {
  /** From `--theme`. It wins, and is the only one that throws when it is broken. */
  readonly theme?: ThemeSpec | undefined;
  /** The command whose author may have set a theme, on it or on a parent. */
  readonly command?: Command | undefined;
}

export async function chooseTheme(place: Place, sources: ThemeSources = {}): Promise<ThemeChoice> {
  if (sources.theme) return { theme: await loadTheme(sources.theme, place), warnings: [] };

  let owner = sources.command;
  while (owner && !owner.spec.theme) owner = owner.parent;
  const candidates = [
    { label: "PARAMTREE_THEME", spec: place.env.PARAMTREE_THEME, cwd: place.cwd },
    {
      label: "theme",
      spec: owner?.spec.theme,
      cwd: resolve(place.cwd, dirname(owner?.file ?? "")),
    },
  ];

  const warnings: string[] = [];
  for (const { label, spec, cwd } of candidates) {
    try {
      if (spec) return { theme: await loadTheme(spec, { cwd, env: place.env }), warnings };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warnings.push(`${label}: ${error.message}`);
    }
  }
  return { theme: builtInTheme("default"), warnings };
}

async function loadTheme(spec: ThemeSpec, place: Place): Promise<Theme> {
  if (typeof spec !== "string") return themeFrom(spec, { path: "" });
  const name = THEME_NAMES.find((known) => known === spec);
  if (name) return builtInTheme(name);

  return (await import("./theme-file.ts")).readThemeFile(spec, place);
}
