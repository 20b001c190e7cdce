// Values as shell variables. The prefix keeps a parameter from ever naming PATH or IFS.
import { slotsOf } from "../parse/slots.ts";
import { Failure } from "../system/failure.ts";
import type { Command } from "../tree/model.ts";
import type { Result, Values } from "../tree/result.ts";
import { getPath, isTable, textOf } from "../values/data.ts";

const VARIABLE_PREFIX = "arg_";
const COMMAND_VARIABLE = "PARAMTREE_COMMAND";

/** A list is an array, and a value that is unset is undefined. */
export type Variables = Map<string, string | string[] | undefined>;

export function variablesOf(command: Command, result: Result): Variables {
  const variables: Variables = new Map([[COMMAND_VARIABLE, result.command]]);
  const owners = new Map<string, string>();
  for (const [name, value] of namedValues(command, result.values)) {
    const variable = VARIABLE_PREFIX + name.replace(/\W/g, "_");
    const rival = owners.get(variable);
    if (rival) throw new Failure(`${rival} and ${name} would both be $${variable}; rename one`);
    owners.set(variable, name);
    variables.set(
      variable,
      Array.isArray(value) ? value.map((item) => wordOf(name, item)) : optionalWord(name, value),
    );
  }
  return variables;
}

/** Declared parameters by their dotted names, then those that were created on sight. */
function namedValues(command: Command, values: Values): Map<string, unknown> {
  const named = new Map<string, unknown>();
  for (const { param, keys } of slotsOf(command)) named.set(param.name, getPath(values, keys));
  const addUndeclared = (table: Values, prefix: string): void => {
    for (const [key, value] of Object.entries(table)) {
      if (named.has(prefix + key)) continue;
      if (isTable(value)) addUndeclared(value, `${prefix}${key}.`);
      else named.set(prefix + key, value);
    }
  };
  addUndeclared(values, "");
  return named;
}

function optionalWord(name: string, value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : wordOf(name, value);
}

function wordOf(name: string, value: unknown): string {
  const text = textOf(value);
  if (text.includes("\0")) throw new Failure(`${name} holds a NUL, which no variable can`);
  return text;
}
