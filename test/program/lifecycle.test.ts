// What `run` does between the words and the handler.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as v from "valibot";
import { z } from "zod";
import { defineType, help, parse } from "../../src/index.ts";
import { runInProcess } from "../support/in-process.ts";
import { CLI, sandbox } from "../support/sandbox.ts";

async function call(spec, argv, context) {
  const { result, ...outcome } = await runInProcess({ name: "app", ...spec }, argv, context);
  return { ...outcome, ...result };
}

test("before is awaited from the root down, and may end the program", async () => {
  const steps = [];
  const step =
    (name) =>
    async ({ stop }, { command, exit }) => {
      await new Promise(setImmediate);
      steps.push(`${name}:${command}`);
      if (stop) exit(3);
    };
  const add = { before: step("add"), run: step("run") };
  const spec = {
    params: { stop: { type: "bool" } },
    before: step("root"),
    commands: { remote: { commands: { add } }, other: { before: step("other") } },
  };
  await call(spec, ["remote", "add"]);
  assert.deepEqual(steps.splice(0), ["root:remote add", "add:remote add", "run:remote add"]);
  assert.equal((await call(spec, ["remote", "add", "--stop"])).status, 3);
  await call(spec, ["remote", "add", "--help"]);
  assert.deepEqual(steps, ["root:remote add"]);
});

const lookUp = async (name) => {
  await new Promise(setImmediate);
  if (name === "nobody") throw new Error("no such user");
  return { name };
};

test("a transform's or a type's promise stays one, and its rejection is a usage error", async () => {
  const user = defineType({ name: "user", cast: lookUp });
  for (const param of [{ type: "str", transform: lookUp }, { type: user }]) {
    let ran = 0;
    const spec = { params: { user: param }, run: () => ran++ };
    assert.equal(
      await (await call(spec, ["--user", "ada"])).values.user.then(({ name }) => name),
      "ada",
    );
    const { status, stderr } = await call(spec, ["--user", "nobody"]);
    assert.deepEqual([status, ran], [2, 1]);
    assert.match(stderr, /invalid value.* for --user: no such user/);
  }
});

test("an asynchronous validator gives its value, in a list and as a default too", async () => {
  const user = z
    .string()
    .refine(async (name) => name !== "nobody", "no such user")
    .transform(lookUp);
  const spec = {
    params: {
      owner: { type: user, default: "root" },
      cc: { items: user },
      n: { type: z.number().refine(async () => true) },
    },
  };
  assert.deepEqual((await call(spec, ["--cc", "a", "b", "-n", "3"])).values, {
    owner: { name: "root" },
    cc: [{ name: "a" }, { name: "b" }],
    n: 3,
  });
  assert.match(
    (await call(spec, ["--cc", "a", "nobody"])).stderr,
    /"nobody" for --cc: no such user/,
  );
  assert.throws(() => parse(spec, []), /asynchronous; use run/);
});

for (const [library, types] of Object.entries({
  zod: {
    jobs: z.coerce.number().default(2).describe("How many at once."),
    on: z.boolean().optional(),
    ports: z.array(z.number()).min(2, "two or more"),
  },
  valibot: {
    jobs: v.pipe(v.optional(v.number(), 2), v.description("How many at once.")),
    on: v.optional(v.boolean()),
    ports: v.pipe(v.array(v.number()), v.minLength(2, "two or more")),
  },
})) {
  test(`a ${library} validator's default, description and shape are honoured`, async () => {
    const params = Object.fromEntries(Object.entries(types).map(([key, type]) => [key, { type }]));
    const spec = { params: { ...params, _: { type: "str" } } };
    const values = (line) => parse(spec, line.split(" ")).values;
    assert.deepEqual(values("x"), { jobs: 2, _: ["x"] });
    assert.deepEqual(values("--on x --ports 1 2 --ports 3"), {
      jobs: 2,
      on: true,
      ports: [1, 2, 3],
      _: ["x"],
    });
    assert.deepEqual(values("--on false --ports [1,2] x"), {
      jobs: 2,
      on: false,
      ports: [1, 2],
      _: ["x"],
    });
    assert.equal(values("--no-on").on, false);
    assert.throws(() => values("--ports 1"), /two or more/);
    assert.match(await help(spec), /--jobs.*How many at once.*default: 2/);
  });
}

test("a parameter names a configuration file, over the spec's own and beneath the line", async () => {
  const box = sandbox({ "base.toml": "a = 1\nb = 1\nc = 1", "my.yaml": "b: 2\nc: 2", rc: "b = 4" });
  const int = { type: "int" };
  const config = { type: "path", config: true, default: "absent.json" };
  const spec = {
    config: "base.toml",
    params: { config, rc: { type: "path", config: "ini", env: "RC" }, a: int, b: int, c: int },
  };
  const at = (argv, env = {}) => call(spec, argv, { cwd: box.home, env });
  assert.deepEqual((await at(["--config", "my.yaml", "-c", "3"])).values, {
    config: "my.yaml",
    a: 1,
    b: 2,
    c: 3,
  });
  assert.equal((await at([], { RC: "rc" })).values.b, 4);
  const { status, stderr } = await at(["--config", "absent.json"]);
  assert.equal(status, 2);
  assert.match(stderr, /absent\.json/);
});

test("a multicall program is the command that it is called by", async () => {
  const spec = { multicall: true, commands: { ls: {}, cat: {} } };
  assert.equal((await call(spec, [], { calledAs: "/bin/ls" })).command, "ls");
  assert.equal((await call(spec, ["cat"], { calledAs: "/lib/app.js" })).command, "cat");
  assert.equal((await call({ ...spec, multicall: false }, [], { calledAs: "ls" })).status, 2);
});

test("help that cannot be written is a failure", { skip: process.platform !== "linux" }, () => {
  const { status, stderr } = sandbox().exec("sh", ["-c", '"$0" --help >/dev/full', CLI]);
  assert.equal(status, 1);
  assert.match(stderr, /^error: cannot write the output: .*no space left/i);
});

test("so is a parse, and a long one waits for a slow reader", {
  skip: process.platform !== "linux",
}, () => {
  const box = sandbox({
    "app.yaml": "params: { a: { type: str, deprecated: true }, b: { type: str } }",
  });
  const run = (script) => box.exec("sh", ["-c", script, CLI, "é".repeat(60_000)]);
  const full = run('"$0" parse -- a >/dev/full');
  assert.equal(full.status, 1);
  assert.match(full.stderr, /^error: cannot write the output: .*no space left/i);
  // For the warning Node opens stderr, and so makes the shared pipe one that does not block.
  const slow = run('"$0" parse --spec app.yaml -- -a "$1" -b "$1" 2>&1 | { sleep 0.3; cat; }');
  assert.equal(slow.stdout.match(/é/g).length, 120_000);
});
