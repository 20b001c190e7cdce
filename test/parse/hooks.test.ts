import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { parse } from "../../src/index.ts";
import { runInProcess } from "../support/in-process.ts";

describe("transform", () => {
  const spec = {
    params: {
      low: { default: 1, transform: (low, { high }) => `${low}<${high}` },
      high: { default: 9, transform: (high, { low }) => `${high}>${low}` },
      unset: { type: "str", transform: () => assert.fail("called") },
      db: {
        params: { port: { default: 1, transform: (port) => port + 1 } },
        transform: Object.values,
      },
    },
  };

  test("runs on defaults too, and sees the other values as parsed", () => {
    assert.deepEqual(parse(spec, ["--low", "2"]).values, { low: "2<9", high: "9>2", db: [2] });
  });

  test("what it throws is an invalid value that points to the word", () => {
    const refusing = { params: { n: { type: "int", transform: () => assert.fail("too odd") } } };
    assert.throws(() => parse(refusing, ["-n", "3"]), {
      kind: "invalid-value",
      message: "invalid value 3 for -n: too odd",
    });
  });

  test("no result shares data with the spec", () => {
    const listed = { params: { tags: { default: ["a"], transform: (tags) => tags.push("b") } } };
    assert.deepEqual([parse(listed, []).values.tags, parse(listed, []).values.tags], [2, 2]);
  });
});

describe("preParse", () => {
  test("rewrites its own command's words and adds parameters, for one line only", () => {
    const seen = [];
    const preParse = (argv) => {
      seen.push(argv);
      if (argv[0] === "plugin") return { argv: argv.slice(1), params: { level: { type: "int" } } };
    };
    const spec = { params: { v: { type: "count" } }, commands: { use: { preParse } } };
    assert.deepEqual(parse(spec, ["-v", "use", "plugin", "--level", "2"]).values, {
      v: 1,
      level: 2,
    });
    assert.throws(() => parse(spec, ["use", "--level", "2"]), { kind: "unknown-option" });
    assert.deepEqual(seen, [
      ["plugin", "--level", "2"],
      ["--level", "2"],
    ]);
  });

  test("may be async under run, where help shows what it adds", async () => {
    const spec = { preParse: async () => ({ params: { late: { default: 1 } } }) };
    assert.deepEqual((await runInProcess(spec, [])).result.values, { late: 1 });
    assert.match((await runInProcess(spec, ["--help"])).stdout, /--late/);
    assert.throws(() => parse(spec, []), /async load or preParse; use run\(\)/);
  });
});

describe("load", () => {
  test("runs only when its command is reached, and only once", async () => {
    let loads = 0;
    const load = async () => {
      loads++;
      return { default: { params: { steps: { default: 1 } }, commands: { up: {} } } };
    };
    const stub = { description: "Change the schema.", params: { dry: { type: "bool" } }, load };
    const spec = { commands: { status: {}, migrate: stub } };

    await runInProcess(spec, ["status"]);
    assert.match((await runInProcess(spec, ["--help"])).stdout, /migrate +Change the schema\./);
    assert.equal(loads, 0);
    const { result } = await runInProcess(spec, ["migrate", "up", "--steps", "2"]);
    assert.deepEqual([result.command, result.values], ["migrate up", { dry: false, steps: 2 }]);
    assert.match((await runInProcess(spec, ["help", "migrate"])).stdout, /--steps/);
    assert.equal(loads, 1);
  });

  test("a mistake in the loaded part is found at its place in the tree", () => {
    const spec = { commands: { a: { load: () => ({ params: { x: { type: "itn" } } }) } } };
    assert.throws(() => parse(spec, ["a"]), {
      name: "SpecError",
      path: "commands.a.params.x.type",
    });
  });
});
