import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadSpec } from "../../src/index.ts";
import { folder, unwrapped } from "./support.ts";

const spec = { fromFile: "@", params: { _: { type: "list:str" } } };

test("a file or a spec that is too large is refused unread", async () => {
  const { write, load } = folder();
  truncateSync(write("a.json", ""), 16 * 2 ** 20 + 1);
  await assert.rejects(load("a.json"), /a\.json: larger than the limit of 16 MiB/);
  const big = write("spec.yaml", "");
  truncateSync(big, 128 * 2 ** 20 + 1);
  await assert.rejects(loadSpec(big), /larger than the limit of 128 MiB/);
});

const nested = (levels) => ({
  "a.json": `${'{"a":'.repeat(levels)}1${"}".repeat(levels)}`,
  "a.yaml": `${"{a: ".repeat(levels)}1${"}".repeat(levels)}`,
  "list.yaml": `a: ${"[".repeat(levels)}${"]".repeat(levels)}`,
  "a.toml": `a = ${"{a = ".repeat(levels)}1${"}".repeat(levels)}`,
  "dots.toml": `${"a.".repeat(levels)}a = 1`,
  "a.xml": `${"<a>".repeat(levels)}1${"</a>".repeat(levels)}`,
  "a.ini": `[${"a.".repeat(levels)}a]\na = 1`,
});

for (const file of Object.keys(nested(1))) {
  test(`${file} may nest 90 levels, and is refused at 20,000`, async () => {
    assert.ok((await folder(nested(90)).load(file)).a);
    const { load, home } = folder(nested(20_000));
    await assert.rejects(load(file), /nested deeper than the limit of 100 levels/);
    if (/xml|ini/.test(file)) return;
    await assert.rejects(loadSpec(join(home, file)), /nested deeper than the limit of 100 levels/);
  });
}

test("YAML aliases work, but may not multiply without end", async () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`,
  );
  const { load, home } = folder({
    "fine.yaml": "a: &a { x: 1, y: 2 }\nb: { <<: *a, y: 3 }",
    "many.yaml": ["l0: &l0 x", ...levels].join("\n"),
    "loop.yaml": "a: &a [*a]",
  });
  assert.deepEqual((await load("fine.yaml")).b, { x: 1, y: 3 });
  await assert.rejects(
    load("many.yaml"),
    /aliases stand for more than the limit of 1000000 values/,
  );
  await assert.rejects(loadSpec(join(home, "many.yaml")), /aliases stand for more than the limit/);
  await assert.rejects(load("loop.yaml"), /the alias \*a is inside what it stands for/);
});

test("argument files nest 16 deep, and no deeper", async () => {
  const chain = Array.from({ length: 17 }, (_, n) => [
    `${n}.txt`,
    n < 16 ? `@${n + 1}.txt` : "end",
  ]);
  const { run, values } = folder(Object.fromEntries(chain));
  assert.deepEqual(await values(spec, ["@1.txt"]), { _: ["end"] });
  assert.match((await run(spec, ["@0.txt"])).stderr, /nested past the limit of 16 files/);
});

test("an argument file may not include itself, nor fan out without end", async () => {
  const fan = Array.from({ length: 12 }, (_, n) => [
    `${n}.txt`,
    n < 11 ? `@${n + 1}.txt\n`.repeat(9) : "x",
  ]);
  const { run } = folder({ ...Object.fromEntries(fan), "a.txt": "@b.txt", "b.txt": "@./a.txt" });
  assert.match((await run(spec, ["@a.txt"])).stderr, /a\.txt includes itself/);
  assert.match(unwrapped((await run(spec, ["@0.txt"])).stderr), /limit of 1000 argument files/);
});

test("an argument file may hold 200,000 words", async () => {
  const { _ } = await folder({ "a.txt": "word\n".repeat(200_000) }).values(spec, ["@a.txt"]);
  assert.equal(_.length, 200_000);
});

test("a spec file may not load itself", async () => {
  const { run, home } = folder({ "a.yaml": "commands: { again: { load: a.yaml } }" });
  const { stderr } = await run(await loadSpec(join(home, "a.yaml")), ["again"]);
  assert.match(unwrapped(stderr), /this file loads itself/);
});
