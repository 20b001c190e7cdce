import { expected, isTable, textOf } from "./data.ts";
import { DECIMAL, guessValue, INTEGER, readJson } from "./literals.ts";
import { readPythonLiteral } from "./python-literal.ts";
import type { ValueType } from "./value-type.ts";

const SWITCH_WORDS = /^(?:(true|yes|on|1)|false|no|off|0)$/i;

function unchanged<Value>(value: Value): Value {
  return value;
}

export const auto: ValueType = {
  name: "auto",
  shape: "scalar",
  metavar: "VALUE",
  cast: guessValue,
  adopt: unchanged,
  format: (value) => (guessValue(textOf(value)) === value ? textOf(value) : JSON.stringify(value)),
};

export const str: ValueType<string> = {
  name: "str",
  shape: "scalar",
  metavar: "STR",
  cast: unchanged,
  adopt: (data) => (typeof data === "string" ? data : expected("text")),
};

export const path: ValueType<string> = { ...str, name: "path", metavar: "PATH", paths: "files" };

export const dir: ValueType<string> = { ...str, name: "dir", metavar: "DIR", paths: "directories" };

/** The `choices` check does the work, as it does for any type that has them. */
export const choice: ValueType = { ...str, name: "choice", metavar: "CHOICE", adopt: unchanged };

export const int: ValueType<number> = {
  name: "int",
  shape: "scalar",
  metavar: "INT",
  cast: (text, rules) => int.adopt(INTEGER.test(text) ? Number(text) : text, rules),
  adopt(data) {
    if (Number.isSafeInteger(data)) return (data as number) || 0;
    return expected(Number.isInteger(data) ? "an integer within ±(2^53 - 1)" : "an integer");
  },
};

export const float: ValueType<number> = {
  name: "float",
  shape: "scalar",
  metavar: "FLOAT",
  cast: (text, rules) => float.adopt(DECIMAL.test(text) ? Number(text) : text, rules),
  adopt: (data) => (Number.isFinite(data) ? (data as number) : expected("a number")),
};

export const bool: ValueType<boolean> = {
  name: "bool",
  shape: "flag",
  metavar: "BOOL",
  cast(text) {
    const [, yes] = SWITCH_WORDS.exec(text) ?? expected("true or false (yes/no, on/off, 1/0)");
    return yes !== undefined;
  },
  adopt: (data) => (typeof data === "boolean" ? data : expected("true or false")),
  suggest: () => ["true", "false"],
};

export const count: ValueType<number> = {
  name: "count",
  shape: "count",
  metavar: "N",
  cast: (text, rules) => count.adopt(int.cast(text, rules), rules),
  adopt: (data, rules) => (int.adopt(data, rules) >= 0 ? (data as number) : expected("0 or more")),
};

export const json: ValueType = {
  name: "json",
  shape: "scalar",
  metavar: "JSON",
  cast: readJson,
  adopt: unchanged,
  format: (value) => JSON.stringify(value),
};

export const py: ValueType = {
  name: "py",
  shape: "scalar",
  metavar: "PY",
  cast: readPythonLiteral,
  adopt: unchanged,
  format: pythonLiteralOf,
};

function pythonLiteralOf(value: unknown): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${value.map(pythonLiteralOf).join(", ")}]`;
  if (!isTable(value)) return JSON.stringify(value);
  const pairs = Object.entries(value).map((pair) => pair.map(pythonLiteralOf).join(": "));
  return `{${pairs.join(", ")}}`;
}
