import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { parse, UsageError } from "../../src/index.ts";
import { scan } from "../../src/parse/scan.ts";
import { rootOf } from "../../src/tree/compile.ts";
import { py } from "../../src/values/scalars.ts";
import { needs } from "../support/needs.ts";

const runs = (usual) => ({ seed: 1, numRuns: Number(process.env.RUNS ?? usual) });
const textOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

const isText = (value) => typeof value === "string";
const listOf = (holds) => (value) => Array.isArray(value) && value.every(holds);
const optional = (holds) => (value) => value === undefined || holds(value);

/** Each parameter, with a test of what its inferred type promises. */
const PARAMS = {
  v: [{ type: "count", max: 3 }, (value) => [0, 1, 2, 3].includes(value)],
  f: [{ type: "bool" }, (value) => typeof value === "boolean"],
  n: [{ default: 1 }, Number.isSafeInteger],
  s: [{ type: "str", attached: true }, optional(isText)],
  c: [
    { choices: ["x", "1"], nargs: "?", const: "x" },
    (value) => [undefined, "x", "1"].includes(value),
  ],
  l: [{ type: "list:int", separator: "," }, listOf(Number.isSafeInteger)],
  r: [{ type: "list:list" }, listOf(listOf(isText))],
  t: [{ items: ["int", "str"] }, optional(([a, b]) => Number.isInteger(a) && isText(b))],
  d: [{ default: { k: 1 } }, (value) => Object.getPrototypeOf(value) === Object.prototype],
  db: [{ params: { n: { default: 1 } } }, (value) => Number.isSafeInteger(value.n)],
  a: [{}, () => true],
  _: [{ type: "list:str" }, listOf(isText)],
};
const params = Object.fromEntries(Object.entries(PARAMS).map(([key, [param]]) => [key, param]));
const SPECS = [
  {},
  { arbitrary: true },
  { prefix: "-", bareCluster: true },
  { optionsFirst: true },
].map((manner) => ({
  params,
  commands: { go: { params: { x: { positional: true } } } },
  ...manner,
}));

const names = [...Object.keys(PARAMS), "__proto__", "constructor", "no-f", "k"];
const values = [
  "1",
  "-1",
  "x",
  "1,2",
  "true",
  "None",
  "null",
  "go",
  "--",
  "-",
  "",
  "😀",
  "[1]",
  "[]",
];
const objects = ['{"n":2}', '{"n":null}', '{"__proto__":{"polluted":1}}'];
const marks = [".", ":", "=", ":r", ":l", ":i", ":s", ":d", ":ns", ":auto"];
const word = fc.oneof(
  fc.constantFrom(...values, ...objects),
  fc.constantFrom(...Object.keys(PARAMS).map((key) => (key.length > 1 ? `--${key}` : `-${key}`))),
  fc
    .tuple(
      fc.constantFrom("-", "--", ""),
      fc.constantFrom(...names),
      textOf([...names, ...marks, ...marks, ...values], 3),
    )
    .map((parts) => parts.join("")),
);
const line = fc.tuple(fc.constantFrom(...SPECS), fc.array(word, { maxLength: 5 }));

test("the scanner never throws, and each of its spans lies in a word", () => {
  const property = fc.property(line, ([spec, words]) => {
    const spans = scan(rootOf(spec), words).events.flatMap((event) => [
      event,
      ...(event.values ?? []),
    ]);
    for (const { word, start, text } of spans) assert.ok(words[word].startsWith(text, start));
    assert.equal(new Set(spans.map((span) => span.word)).size, words.length);
  });
  fc.assert(property, runs(10_000));
});

test("a line gives values of the declared types, or a UsageError", () => {
  let accepted = 0;
  const property = fc.property(line, ([spec, words]) => {
    try {
      const result = parse(spec, words);
      for (const [key, [, holds]] of Object.entries(PARAMS))
        assert.ok(holds(result.values[key]), key);
      accepted++;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      assert.doesNotMatch(error.message, /undefined|Cannot read|is not a function/);
    }
    assert.equal({}.polluted, undefined);
  });
  fc.assert(property, runs(20_000));
  assert.ok(accepted > 4000, `only ${accepted} lines were accepted`);
});

test("a Python literal reads back as the value that it was written from", () => {
  const data = fc
    .jsonValue({ stringUnit: "binary" })
    .map((value) => JSON.parse(JSON.stringify(value)));
  const fits = (value) => !/\d{16}/.test(JSON.stringify(value).replace(/\.\d+/g, ""));
  const property = fc.property(data.filter(fits), (value) => {
    assert.deepEqual(py.cast(py.format(value)), value);
  });
  fc.assert(property, runs(1000));
});

const LITERAL_EVAL = `
import ast, json, sys
def read(text):
    try:
        return [json.loads(json.dumps(ast.literal_eval(text), allow_nan=False))]
    except Exception:
        return []
json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)`;

test(
  "what Python reads as a literal is read the same; the rest gets a reason",
  needs("python3"),
  () => {
    const pieces = [
      ..."[](){},:'\"\\ -+._019exr",
      "True",
      "None",
      "'a'",
      "'\\n'",
      "0x1f",
      "[1,",
      "{'k':",
      "1e3",
    ];
    const texts = fc.sample(textOf(pieces, 6), runs(30_000));
    const input = JSON.stringify(texts);
    const python = spawnSync("python3", ["-W", "ignore", "-c", LITERAL_EVAL], {
      input,
      maxBuffer: 2 ** 28,
    });
    const theirs = JSON.parse(python.stdout);
    const asJson = (value) => JSON.stringify(value);
    const differing = texts.filter((text, index) => {
      try {
        const ours = py.cast(text);
        return theirs[index].length > 0 && asJson([ours]) !== asJson(theirs[index]);
      } catch (error) {
        assert.match(error.message, /^expected /);
        return theirs[index].length > 0 && !/a double can hold/.test(error.message);
      }
    });
    assert.deepEqual([...new Set(differing)].slice(0, 20), []);
    assert.ok(theirs.flat().length > 1000);
  },
);

test("depth and length are no danger", () => {
  assert.throws(() => py.cast("[".repeat(100_000)), /levels of nesting/);
  const many = Array.from({ length: 200_000 }, (_, index) => `${index}`);
  assert.equal(parse(SPECS[0], many).values._.length, many.length);
  assert.equal(
    parse(
      SPECS[0],
      many.flatMap((item) => ["-l", item]),
    ).values.l.length,
    many.length,
  );
});
