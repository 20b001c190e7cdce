// The JSON Schema for spec files: the validator's own description, less what only code can hold.
import type { Schema } from "../../src/tree/shape.ts";
import { COMMAND_SCHEMA, PARAM_SCHEMA } from "../../src/tree/spec-schema.ts";
import { canBeItem, namedTypes } from "../../src/values/registry.ts";

export const SCHEMA_FILE = "spec.schema.json";

export function specSchema(): string {
  const types = namedTypes();
  const items = types.filter(canBeItem).map(({ name }) => name);
  const lists = items.map((name) => `list:${name}`);
  const type = [...types.map(({ name }) => name), "tuple", ...lists];
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "paramtree spec",
    ...inFiles(COMMAND_SCHEMA),
    $defs: { param: inFiles(removable(PARAM_SCHEMA), { type, items }) },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

/** Under `extends`, null takes a key away from the parameter beneath. */
function removable({ properties = {}, ...param }: Schema): Schema {
  const keys = Object.entries(properties).map(([key, { description, ...value }]) => {
    const anyOf = [...(value.anyOf ?? [value]), { enum: [null] }];
    return [key, fitsInFile(value) ? { description, anyOf } : value];
  });
  return { ...param, properties: Object.fromEntries(keys) };
}

function fitsInFile({ type }: Schema): boolean {
  return type !== "function" && type !== "instance";
}

/** In a file, a bare value is a parameter's default, and a command with nothing under it is null. */
function withShortForms(reference: Schema): object {
  return {
    anyOf: [reference, reference.$ref === "#" ? { type: "null" } : { not: { type: "object" } }],
  };
}

/** Editors offer `examples` without refusing other values, such as a type that a program defines. */
function inFiles(schema: Schema, examples: Record<string, readonly string[]> = {}): object {
  if (schema.$ref) return withShortForms(schema);
  const { anyOf, items, properties, additionalProperties, required, ...rest } = schema;
  const branches = anyOf?.filter(fitsInFile).map((branch) => inFiles(branch));
  const keys = Object.entries(properties ?? {})
    .filter(([, value]) => fitsInFile(value))
    .map(([key, value]) => [key, { ...inFiles(value), examples: examples[key] }]);
  return {
    ...rest,
    items: items && inFiles(items),
    properties: properties && Object.fromEntries(keys),
    required: required?.length ? required : undefined,
    additionalProperties: additionalProperties && inFiles(additionalProperties),
    ...(branches?.length === 1 ? branches[0] : { anyOf: branches }),
  };
}
