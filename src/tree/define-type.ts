import { isReservedName, registerType } from "../values/registry.ts";
import type { Choice, DefinedType, ValueType } from "../values/value-type.ts";
import { SpecError } from "./spec-error.ts";

export interface TypeDefinition<Value> {
  /** How specs and overrides name it: `type: "list:alloy"`, `--x:alloy`. */
  readonly name: string;
  /** The placeholder in help; the name in capitals when absent. */
  readonly metavar?: string;
  /** A few words for help and for Tab's hint. */
  readonly describe?: string | (() => string);
  /** The value that this text stands for. To refuse it, throw an error that says why. */
  cast(text: string): Value;
  /** Whole values for Tab, given the text typed so far. */
  suggest?(word: string): readonly Choice[];
  /** The text that casts back to this value, for help and configuration files. */
  format?(value: Value): string;
}

/** Adds a value type. Use the result, or its name, as a parameter's `type`. */
export function defineType<Value>(definition: TypeDefinition<Value>): DefinedType<Value> {
  const { name, describe, cast, suggest, format } = definition;
  if (!/^[a-z][\w-]*$/i.test(name ?? "") || isReservedName(name)) {
    throw new SpecError({ path: "name" }, `"${name}" is taken, or not a word; choose another name`);
  }
  if (typeof cast !== "function") throw new SpecError({ path: "cast" }, "expected a function");

  const type: ValueType<Value> & DefinedType<Value> = {
    name,
    shape: "scalar",
    metavar: definition.metavar ?? name.toUpperCase(),
    textOnly: true,
    cast: (text: string) => cast(text),
    adopt: (data) => (typeof data === "string" ? cast(data) : (data as Value)),
    describe: () => (typeof describe === "function" ? describe() : describe),
    suggest: suggest && ((word) => suggest(word)),
    format: format && ((value) => format(value)),
  };
  registerType(type);
  return type;
}
