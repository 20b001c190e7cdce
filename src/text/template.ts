// Liquid templates for argument lists. A value never splits or joins arguments, whatever it holds.
import type { Liquid } from "liquidjs";
import { Failure, messageOf } from "../system/failure.ts";

const HAS_MARKUP = /\{[{%]/;
const SPREAD = /^\{\{((?:(?!\}\}).)*\|\s*(?:spread|option:[^|}]*))\s*\}\}$/s;
const FILE_TAGS = ["include", "render", "layout"] as const;

let engine: Promise<Liquid> | undefined;

async function createEngine(): Promise<Liquid> {
  const { Liquid } = await import("liquidjs");
  const limits = { renderLimit: 1000, memoryLimit: 2 ** 24 };
  const liquid = new Liquid({ ...limits, strictFilters: true, templates: {} });
  for (const tag of FILE_TAGS) delete liquid.tags[tag];
  liquid.registerFilter("spread", (value: unknown) => value);
  liquid.registerFilter("option", asOption);
  return liquid;
}

/** A flag alone for true, nothing for false or unset, and otherwise the flag before each value. */
function asOption(value: unknown, flag: string): unknown[] {
  return [value ?? []].flat().flatMap((item) => {
    if (typeof item === "boolean") return item ? [flag] : [];
    return flag.endsWith("=") ? [flag + asArgument(item)] : [flag, item].flat();
  });
}

async function withLiquid<T>(template: string, use: (liquid: Liquid) => T): Promise<T> {
  engine ??= createEngine();
  const liquid = await engine;
  try {
    return use(liquid);
  } catch (error) {
    throw new Failure(`cannot fill in the template ${template}: ${messageOf(error)}`);
  }
}

export async function renderTemplate(template: string, scope: object): Promise<string> {
  if (!HAS_MARKUP.test(template)) return template;
  return withLiquid(template, (liquid) => liquid.parseAndRenderSync(template, scope));
}

/** Parses the template once, so that filling it in needs no waiting. */
export function compileTemplate(template: string): Promise<(scope: object) => string> {
  return withLiquid(template, (liquid) => {
    const parsed = liquid.parse(template);
    return (scope: object): string => liquid.renderSync(parsed, scope);
  });
}

/** The paths by which a template reads its scope, such as `["values", "db", "port"]`. */
export async function pathsRead(template: string): Promise<unknown[][]> {
  if (!HAS_MARKUP.test(template)) return [];
  return withLiquid(template, (liquid) => liquid.globalVariableSegmentsSync(template));
}

/**
 * One argument for each template. The exceptions are asked for by name: `{{ list | spread }}` and
 * `{{ list | option: "-x" }}` give arguments for each item, and none for a value that is unset.
 */
export async function renderArguments(
  templates: readonly string[],
  scope: object,
): Promise<string[]> {
  const rendered = templates.map(async (template): Promise<string | string[]> => {
    const list = SPREAD.exec(template)?.[1];
    if (list === undefined) return renderTemplate(template, scope);
    const value: unknown = await withLiquid(template, (liquid) =>
      liquid.evalValueSync(list, scope),
    );
    return [value ?? []].flat(2).map(asArgument);
  });
  return (await Promise.all(rendered)).flat();
}

function asArgument(item: unknown): string {
  return typeof item === "object" ? JSON.stringify(item) : String(item);
}
