import * as kleur from "kleur/colors";
import blue from "../../../themes/blue.json" with { type: "json" };
import standard from "../../../themes/default.json" with { type: "json" };
import highContrast from "../../../themes/high-contrast.json" with { type: "json" };
import light from "../../../themes/light.json" with { type: "json" };
import plain from "../../../themes/plain.json" with { type: "json" };
import synthware from "../../../themes/synthware.json" with { type: "json" };
import type { Role } from "../../tree/page.ts";
import { SpecError, type SpecLocation, within } from "../../tree/spec-error.ts";
import { THEME_NAMES, type ThemeName } from "./names.ts";

/** For each role, a function that styles text. */
export type Theme = Readonly<Record<Role, (text: string) => string>>;

const BUILT_IN: Readonly<Record<ThemeName, Readonly<Record<Role, string>>>> = {
  default: standard,
  blue,
  plain,
  synthware,
  light,
  "high-contrast": highContrast,
};

const ROLES = Object.keys(standard).filter((key) => key !== "themeVersion") as Role[];

const STYLES: ReadonlyMap<string, kleur.Colorize> = new Map(
  Object.entries(kleur).filter(
    (entry): entry is [string, kleur.Colorize] => typeof entry[1] === "function",
  ),
);
// kleur judges by the process's stdout alone. We judge each stream, and use `plain` for no colour.
kleur.$.enabled = true;

export function builtInTheme(name: ThemeName): Theme {
  return themeFrom({ extends: name }, { path: "" });
}

/** Checks the content of a theme file, or a spec's `theme` object, and lays it over its base. */
export function themeFrom(data: unknown, location: SpecLocation): Theme {
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw new SpecError(location, 'a theme maps roles to styles, as in {"title": "bold cyan"}');
  }
  const { themeVersion = 1, extends: base = "default", ...own } = data as Record<string, unknown>;
  if (themeVersion !== 1) {
    throw new SpecError(within(location, "themeVersion"), "only version 1 is known");
  }
  const baseName = oneOf(THEME_NAMES, base, "theme", within(location, "extends"));
  for (const key of Object.keys(own)) oneOf(ROLES, key, "role", within(location, key));

  const stylers = ROLES.map((role) => [
    role,
    stylerOf(own[role] ?? BUILT_IN[baseName][role], within(location, role)),
  ]);
  return Object.fromEntries(stylers) as Theme;
}

function stylerOf(style: unknown, location: SpecLocation): (text: string) => string {
  const names: unknown[] =
    typeof style === "string" ? (style.match(/[^\s.]+/g) ?? []) : [style].flat();
  const steps = names.map((name) => STYLES.get(oneOf([...STYLES.keys()], name, "style", location)));
  return (text) => steps.reduceRight((styled, step) => step?.(styled) ?? styled, text);
}

function oneOf<Name>(known: readonly Name[], given: unknown, noun: string, at: SpecLocation): Name {
  if (known.includes(given as Name)) return given as Name;
  throw new SpecError(at, `unknown ${noun} ${JSON.stringify(given)}; use ${known.join(", ")}`);
}
