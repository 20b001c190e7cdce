// `version: 1.10` and `choices: [3.9, 3.10]` are numbers to YAML, but their author meant the text.
import { isTable } from "../values/data.ts";
import { Literal, mapLeaves, mapTable, plain } from "./literal.ts";

type Reader = (value: unknown) => unknown;

const TEXT_TYPE = /(^|:)(str|s|path|p|file|dir|color)$/;
const VALUE_KEYS = ["default", "const", "choices"];

const COMMAND_KEYS: ReadonlyMap<string, Reader> = new Map([
  ...["name", "version", "description", "aliases", "exec"].map((key): [string, Reader] => [
    key,
    asText,
  ]),
  ["commands", each(settleNumbers)],
  ["params", each(settleParam)],
]);

const PARAM_KEYS: ReadonlyMap<string, Reader> = new Map([
  ...["aliases", "flags", "description", "metavar", "derive"].map((key): [string, Reader] => [
    key,
    asText,
  ]),
  ["params", each(settleParam)],
  [
    "complete",
    (sources) => byKey(sources, (key) => (key === "values" || key === "command" ? asText : plain)),
  ],
]);

/** A command's data with each number made text where the spec wants text. */
export function settleNumbers(command: unknown): unknown {
  return byKey(command, (key) => COMMAND_KEYS.get(key) ?? plain);
}

function settleParam(param: unknown): unknown {
  if (!isTable(param)) return plain(param);
  const textual = holdsText(param.type ?? "choice", param.choices);
  // `1.0` is a whole number to JavaScript, which would make the parameter an int.
  const fractional = param.default instanceof Literal && param.default.text.includes(".");
  return byKey(
    fractional && !param.choices ? { type: "float", ...param } : param,
    (key) => PARAM_KEYS.get(key) ?? (textual && VALUE_KEYS.includes(key) ? asText : plain),
  );
}

function holdsText(type: unknown, choices: unknown): boolean {
  if (typeof type !== "string") return false;
  if (TEXT_TYPE.test(type)) return true;
  if (!/(^|:)c(hoice)?$/.test(type) || !Array.isArray(choices)) return false;
  // `1.0` is how a float is written; `3.10` and `007` are not.
  return choices
    .map((choice) => (isTable(choice) ? choice.value : choice))
    .some((value) => value instanceof Literal && value.text !== `${value.number}.0`);
}

function asText(value: unknown): unknown {
  return mapLeaves(value, (leaf) => {
    if (leaf instanceof Literal) return leaf.text;
    return typeof leaf === "number" ? String(leaf) : leaf;
  });
}

function byKey(table: unknown, readerFor: (key: string) => Reader): unknown {
  return isTable(table) ? mapTable(table, (value, key) => readerFor(key)(value)) : plain(table);
}

function each(reader: Reader): Reader {
  return (table) => byKey(table, () => reader);
}
