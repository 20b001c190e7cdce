import { messageOf } from "../system/failure.ts";
import { checksFor } from "../values/checks.ts";
import { shown } from "../values/data.ts";
import type { ValueType } from "../values/value-type.ts";
import { expandFlatParams } from "./flat-params.ts";
import type { Command, Param } from "./model.ts";
import { checkParamRules } from "./param-rules.ts";
import { arityOf, typeOfParam } from "./param-type.ts";
import { readDeclared } from "./param-values.ts";
import { checkShape } from "./shape.ts";
import type { ParamSpec } from "./spec.ts";
import { SpecError, type SpecLocation, within } from "./spec-error.ts";
import { PARAM_SCHEMA } from "./spec-schema.ts";

/** For commands and for namespaces. It also stops a spec that contains itself. */
export const MAX_SPEC_DEPTH = 32;

/** What a parameter takes from the command or namespace around it. */
interface Surroundings {
  readonly prefix: Command["prefix"];
  readonly namespace?: { name: string; flag: string; local: boolean; depth: number };
}

const NO_CHILDREN: ReadonlyMap<string, Param> = new Map();

/** `at` is the command or namespace that holds the `params` key. */
export function compileParams(
  specs: ParamSpec["params"] = {},
  around: Surroundings,
  at: SpecLocation,
): Param[] {
  const here = within(at, "params");
  const full = expandFlatParams(specs, here);
  return Object.keys(full).map((key) =>
    compileParam(key, full[key] as ParamSpec, around, within(here, key)),
  );
}

export function compileParam(
  key: string,
  spec: ParamSpec,
  around: Surroundings,
  at: SpecLocation,
): Param {
  checkShape(spec, PARAM_SCHEMA, at);
  if (!spec.flags && /^$|^-|[\s=]/.test(key)) {
    throw new SpecError(at, 'a key is a bare name like "dry-run"; exact spellings go in "flags"');
  }
  const { namespace } = around;
  const type = typeOfParam(key, spec, at);
  const positional = spec.positional ?? (key === "_" && !namespace);
  const arity = arityOf(type, spec.nargs);
  const name = namespace ? `${namespace.name}.${key}` : key;
  const flags = positional ? [] : (spec.flags ?? spellings(key, spec, around));
  const local = spec.local ?? namespace?.local ?? false;
  const ruled = { spec, type, checks: checksFor(spec) };

  let children: Param[] = [];
  if (type.shape === "namespace") {
    const depth = (namespace?.depth ?? 0) + 1;
    if (depth > MAX_SPEC_DEPTH)
      throw new SpecError(at, `namespaces nest at most ${MAX_SPEC_DEPTH} deep`);
    const flag = spec.flags?.[0] ?? spell(key, around);
    children = compileParams(
      spec.params,
      { ...around, namespace: { name, flag, local, depth } },
      at,
    );
  }

  const demandsWords = positional && spec.nargs !== undefined && arity.min > 0;
  const param = {
    spec,
    key,
    name,
    type,
    checks: ruled.checks,
    default: undefined as unknown,
    flags,
    positional,
    arity,
    required: spec.required ?? (demandsWords && spec.default === undefined),
    frozen: spec.frozen ?? (type.name !== "auto" && type.name !== "list"),
    children,
    childByName: children.length > 0 ? indexChildren(children, at) : NO_CHILDREN,
    local,
    builtin: undefined,
    undeclared: undefined,
  };
  checkParamRules(param, at);
  param.default = declaredValue(param, type, "default", at);
  declaredValue(param, constType(type, spec.const), "const", at);
  return param;
}

/** A list's `const` is one item, unless it is itself a list. */
export function constType(type: ValueType, constant: unknown): ValueType {
  return type.item && !Array.isArray(constant) ? type.item : type;
}

function declaredValue(
  param: Param,
  type: ValueType,
  key: "default" | "const",
  at: SpecLocation,
): unknown {
  const data = param.spec[key];
  try {
    return data === undefined ? undefined : readDeclared(param, type, data);
  } catch (error) {
    const problem = `${shown(data)} does not suit the type ${type.name}: ${messageOf(error)}`;
    throw new SpecError(within(at, key), problem);
  }
}

function spellings(key: string, { aliases }: ParamSpec, around: Surroundings): string[] {
  if (!aliases) return [spell(key, around)];
  const names = [...new Set([key, ...aliases])];
  const shortFirst = [...names.filter(isLetter), ...names.filter((name) => !isLetter(name))];
  return shortFirst.map((name) => spell(name, around));
}

function spell(name: string, { prefix, namespace }: Surroundings): string {
  if (namespace) return `${namespace.flag}.${name}`;
  if (prefix !== "auto") return prefix + name;
  return isLetter(name) || name[1] === "." ? `-${name}` : `--${name}`;
}

function isLetter(name: string): boolean {
  return name.length === ((name.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

function indexChildren(children: readonly Param[], at: SpecLocation): Map<string, Param> {
  const byName = new Map(children.map((child) => [child.key, child]));
  for (const child of children) {
    for (const alias of child.spec.aliases ?? []) {
      const owner = byName.get(alias) ?? child;
      if (owner !== child) {
        const here = within(at, `params.${child.key}.aliases`);
        throw new SpecError(here, `"${alias}" already names "${owner.key}"; rename one of them`);
      }
      byName.set(alias, child);
    }
  }
  return byName;
}
