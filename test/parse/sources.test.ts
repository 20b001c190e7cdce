import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "../../src/index.ts";
import { runInProcess } from "../support/in-process.ts";
import { sandbox } from "../support/sandbox.ts";

const spec = {
  params: {
    port: { default: 80, env: "PORT" },
    title: { default: "none", env: "TITLE" },
    quiet: { type: "bool", env: "QUIET" },
    tags: { type: "list:int", separator: ",", env: "TAGS" },
    db: { params: { host: { type: "str", env: "DB_HOST", deprecated: "use --url" } } },
    old: { type: "bool", deprecated: true },
  },
  fromFile: "@",
};

test("a variable is read by the parameter's type, beneath the line", () => {
  const env = { PORT: "1", TITLE: "007", QUIET: "yes", TAGS: "1, 2" };
  const expected = { port: 2, title: "007", quiet: true, tags: [1, 2], db: {}, old: false };
  assert.deepEqual(parse(spec, ["--port", "2"], { env }).values, expected);
});

test("an empty variable is unset, except for text", () => {
  const { port, title } = parse(spec, [], { env: { PORT: "", TITLE: "" } }).values;
  assert.deepEqual([port, title], [80, ""]);
});

test("parse reads only the variables that it is given", () => {
  assert.deepEqual(parse({ params: { path: { env: "PATH" } } }, []).values, {});
});

test("messages name the variable", () => {
  const message = 'invalid value "x" for --port (from $PORT): expected an integer';
  assert.throws(() => parse(spec, [], { env: { PORT: "x" } }), { message });
  const needy = { params: { token: { type: "str", required: true, env: "TOKEN" } } };
  assert.throws(() => parse(needy, []), {
    message: "missing required option --token (or set $TOKEN)",
  });
  assert.equal(parse(needy, [], { env: { TOKEN: "t" } }).values.token, "t");
});

test("sourceOf tells each value's layer", async () => {
  const cwd = sandbox({ "a.yaml": "port: 1\ntitle: x\nquiet: true" }).home;
  const { result } = await runInProcess(spec, ["@a.yaml", "--port=2"], {
    cwd,
    env: { TITLE: "y" },
  });
  const { sourceOf } = result;
  assert.deepEqual(["port", "title", "quiet", "tags", "db.host", "nothing"].map(sourceOf), [
    { kind: "argument" },
    { kind: "env", name: "TITLE" },
    { kind: "file", file: "a.yaml" },
    { kind: "default" },
    undefined,
    undefined,
  ]);
  assert.deepEqual(parse(["--a.b", "1"]).sourceOf("a.b"), { kind: "argument" });
});

test("what is deprecated works, with a warning when it is used", async () => {
  assert.deepEqual(parse(spec, []).warnings, []);
  assert.deepEqual(parse(spec, ["--old"], { env: { DB_HOST: "h" } }).warnings, [
    "--db.host is deprecated: use --url",
    "--old is deprecated",
  ]);
  const { result, stderr } = await runInProcess(
    { commands: { rm: { deprecated: "use remove" } } },
    ["rm"],
  );
  assert.deepEqual(
    [result.command, stderr],
    ["rm", "warning: the command rm is deprecated: use remove\n"],
  );
});

test("a result is plain data", () => {
  assert.equal(JSON.stringify(parse(["-a", "1"])), '{"command":"","values":{"a":1},"warnings":[]}');
});
