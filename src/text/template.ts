// Liquid templates for argument lists. A value never splits or joins arguments, whatever it holds.
import type { Liquid } from "liquidjs";
import { Failure, messageOf } from "../system/failure.ts";

const HAS_MARKUP = /\{[{%]/;
const SPREAD = /^\{\{((?:(?!\}\}).)*)\|\s*spread\s*\}\}$/s;
const FILE_TAGS = ["include", "render", "layout"] as const;

let engine: Promise<Liquid> | undefined;

async function createEngine(): Promise<Liquid> {
  const { Liquid } = await import("liquidjs");
  const limits = { renderLimit: 1000, memoryLimit: 2 ** 24 };
  const liquid = new Liquid({ ...limits, strictFilters: true, templates: {} });
  for (const tag of FILE_TAGS) delete liquid.tags[tag];
  return liquid;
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

/**
 * One argument for each template. The exception is asked for by name: `{{ list | spread }}` gives
 * one argument for each item, and none for a value that is unset.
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
