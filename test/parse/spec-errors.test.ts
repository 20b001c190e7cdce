import assert from "node:assert/strict";
import { test } from "node:test";
import { loadSpec, parse, SpecError } from "../../src/index.ts";
import { sandbox } from "../support/sandbox.ts";

const one = (a) => ({ params: { a } });
const endless = { commands: {} };
endless.commands.again = endless;

/** A spec, the path to its mistake, and what the message must say. */
const MISTAKES = [
  [undefined, "", /expected an object/],
  [{ comands: {} }, "comands", /did you mean "commands"\?/],
  [{ version: 1.2 }, "version", /put it in quotes/],
  [{ params: [] }, "params", /expected an object/],
  [{ params: { "--a": {} } }, "params.--a", /bare name/],
  [one("int"), "params.a", /write \{ type: "int" \}/],
  [one(Number), "params.a", /expected an object such as/],
  [one(undefined), "params.a", /expected an object such as/],
  [{ options: {} }, "options", /did you mean "params"\?/],
  [{ run: "ls" }, "run", /use "exec" or "script"/],
  [{ exec: "ls -l" }, "exec", /write \["ls", "-l"\]/],
  [one({ complete: ["x"] }), "params.a.complete", /its keys are values, .*files/],
  [one({ description: "Slow", "but safe": null }), /but safe/, /put that text in quotes/],
  [one({ requried: true }), "params.a.requried", /did you mean "required"\?/],
  [one({ help: "x" }), "params.a.help", /did you mean "description"\?/],
  [one({ zzz: "x" }), "params.a.zzz", /the keys here are .*description/],
  [one({ type: "integer" }), "params.a.type", /did you mean "int"\?/],
  [one({ type: "string" }), "params.a.type", /did you mean "str"\?/],
  [one({ type: "boolean" }), "params.a.type", /did you mean "bool"\?/],
  [one({ type: "number" }), "params.a.type", /the types are .*float/],
  [one({ type: "list:itn" }), "params.a.type", /did you mean "list:int"\?/],
  [one({ type: Number }), "params.a.type", /a type's name, a result of defineType/],
  [one({ type: "choice" }), "params.a.type", /needs "choices"/],
  [one({ type: "int", default: "1" }), "params.a.default", /does not suit the type int/],
  [one({ choices: ["x"], default: "y" }), "params.a.default", /"y" does not suit/],
  [one({ type: "int", max: 3, default: 4 }), "params.a.default", /4 does not suit/],
  [one({ type: "int", min: 2, max: 1 }), "params.a.min", /min is above max/],
  [one({ type: "str", min: 1 }), "params.a.min", /has no bounds/],
  [one({ type: "str", separator: "," }), "params.a.separator", /only a list/],
  [one({ aliases: "b" }), "params.a.aliases", /write \["b"\]/],
  [one({ aliases: ["-b"] }), "params.a.aliases", /bare name/],
  [one({ positional: true, flags: ["-a"] }), "params.a.flags", /has no flags/],
  [one({ type: "str", nargs: 0 }), "params.a.nargs", /needs a "const"/],
  [one({ complete: { source: "host" } }), "params.a.complete.source", /did you mean "hosts"\?/],
  [one({ params: { b: { type: "nope" } } }), "params.a.params.b.type", /unknown type/],
  [
    { params: { v: {}, verbose: { aliases: ["v"] } } },
    "params.verbose.aliases",
    /-v is also .*"v"/,
  ],
  [{ commands: { a: {}, b: { aliases: ["a"] } } }, "commands.b.aliases", /already names/],
  [{ commands: { a: one({ type: "x" }) } }, "commands.a.params.a.type", /unknown type "x"/],
  [{ params: { a: {}, bee: {} }, exclusive: [{ params: ["a", "be"] }] }, /^exclusive\.0/, /"bee"/],
  [{ exec: ["true"], script: "" }, "", /one action/],
  [{ lang: "python3" }, "lang", /"script"/],
  [{ load: "other.yaml" }, "load", /only in a spec file/],
  [{ load: () => 3 }, "load", /expected a spec/],
  [endless, /^commands\.again\./, /nest at most/],
];

for (const [spec, path, message] of MISTAKES) {
  test(`${path}: ${message.source}`, () => {
    assert.throws(() => parse(spec, []), { name: "SpecError", path, message });
  });
}

test("a mistake in a file names the file, the key and the fix", async () => {
  const file = sandbox().write("app.yaml", "params:\n  port: { type: itn }\n");
  const error = await loadSpec(file).catch((thrown) => thrown);
  assert.ok(error instanceof SpecError);
  assert.deepEqual([error.file, error.path], [file, "params.port.type"]);
  assert.equal(error.message, `${file}: params.port.type: unknown type "itn"; did you mean "int"?`);
});

test("the short forms work in code too", () => {
  const params = { opt: 1, "opt.min": 1, "o.alias": "opt", "db.host": "here" };
  assert.deepEqual(parse({ params }, ["-o", "5"]).values, { opt: 5, db: { host: "here" } });
  assert.throws(() => parse({ params }, ["-o", "0"]), { kind: "invalid-value" });
});

test("a YAML key followed by a no-break space is explained", async () => {
  const file = sandbox().write("app.yaml", "name: app\nparams:\u00a0\n  a: {}\n");
  await assert.rejects(loadSpec(file), /line 2: expected "key: value", with a plain space/);
});
