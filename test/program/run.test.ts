import assert from "node:assert/strict";
import { test } from "node:test";
import { parse, UsageError } from "../../src/index.ts";
import { runInProcess } from "../support/in-process.ts";
import { project } from "../support/project.ts";

const app = (run) => ({
  name: "app",
  version: "1.2.3",
  params: { token: { type: "str", required: true, env: "TOKEN" } },
  commands: { go: { params: { n: { default: 1 } }, run } },
});
const withToken = { env: { TOKEN: "t" } };

test("a handler gets the values and the context, and is awaited", async () => {
  const spec = app(async (values, { command, sourceOf, stdout, env, cwd }) => {
    await new Promise(setImmediate);
    stdout.write(JSON.stringify([values, command, sourceOf("token").kind, env, cwd]));
  });
  const { result, status, stdout } = await runInProcess(spec, ["go"], {
    ...withToken,
    cwd: "/there",
  });
  assert.deepEqual(JSON.parse(stdout), [
    { token: "t", n: 1 },
    "go",
    "env",
    { TOKEN: "t" },
    "/there",
  ]);
  assert.deepEqual([result.command, status], ["go", undefined]);
});

test("exit leaves the handler at once", async () => {
  const spec = app((_, { exit }) => assert.fail(exit(3)));
  assert.equal((await runInProcess(spec, ["go"], withToken)).status, 3);
});

test("a handler's UsageError is shown like the parser's; other errors are the author's", async () => {
  const throwing = (error) =>
    runInProcess(
      app(() => Promise.reject(error)),
      ["go"],
      withToken,
    );
  const { status, stderr } = await throwing(new UsageError("conflict", "not today"));
  assert.deepEqual([status, stderr], [2, "error: not today\nRun `app go --help` for usage.\n"]);
  await assert.rejects(throwing(new RangeError("a bug")), RangeError);
});

test("help and the version come before any check, and run nothing", async () => {
  const spec = app(() => assert.fail("ran"));
  for (const argv of [
    ["go", "--nope", "-h"],
    ["help", "go"],
  ]) {
    const { status, stdout, stderr } = await runInProcess(spec, argv);
    assert.deepEqual([status, stdout.split("\n")[0], stderr], [0, "app go", ""]);
  }
  for (const argv of [["--version"], ["go", "--version"]]) {
    const { status, stdout } = await runInProcess(spec, argv);
    assert.deepEqual([status, stdout], [0, "1.2.3\n"]);
  }
});

test("parse tells of those requests, and runs no handler", () => {
  const spec = app(() => assert.fail("ran"));
  assert.throws(() => parse(spec, ["--version"]), { kind: "version", message: "1.2.3" });
  assert.throws(() => parse(spec, ["go", "-h"]), {
    kind: "help",
    details: { command: "go", words: ["go", "-h"] },
  });
  assert.equal(parse(spec, ["go"], withToken).command, "go");
});

test("a tree's own --version and help are its own", async () => {
  const spec = { version: "1", params: { version: { type: "str" } }, commands: { help: {} } };
  const { result } = await runInProcess(spec, ["help", "--version", "2"]);
  assert.deepEqual([result.command, result.values], ["help", { version: "2" }]);
});

test("a mistake goes to stderr with status 2, as does the page for an empty line", async () => {
  const wrong = await runInProcess(app(), ["og"]);
  assert.deepEqual([wrong.status, wrong.stdout], [2, ""]);
  assert.match(wrong.stderr, /unknown command "og"/);
  const empty = await runInProcess({ ...app(), exitOnVoid: true }, []);
  assert.deepEqual([empty.status, empty.stdout, empty.stderr.includes("USAGE")], [2, "", true]);
});

test("a command is missing unless its parent stands alone", () => {
  assert.throws(() => parse(app(), [], withToken), {
    message: "missing command; expected one of: go",
  });
  assert.equal(parse({ ...app(), standalone: true }, [], withToken).command, "");
});

const box = project({
  "big.js": `import { run } from "paramtree";
    const params = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => ["option-" + i, { description: "x".repeat(40) }]));
    await run({ name: "big", params, epilog: "The end." });
    console.log("parsed");`,
});

test("a long page reaches a slow reader whole, and one that leaves causes no noise", () => {
  assert.match(
    box.exec("sh", ["-c", "node big.js -h | { sleep 1; tail -1; }"]).stdout,
    /The end\./,
  );
  const { stdout, stderr } = box.exec("sh", ["-c", "node big.js -h | head -1"]);
  assert.deepEqual([stdout, stderr], ["big\n", ""]);
});

test("a program runs in a directory that has been removed", () => {
  const script =
    'mkdir gone; cd gone; rmdir ../gone; node "$HOME/big.js"; node "$HOME/big.js" --nope';
  const { stdout, status } = box.exec("bash", ["-c", script]);
  assert.deepEqual([stdout, status], ["parsed\n", 2]);
});
