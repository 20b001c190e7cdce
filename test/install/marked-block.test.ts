import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { withBlock, withoutBlock } from "../../src/install/marked-block.ts";

const add = (text, name = "app") => String(withBlock(Buffer.from(text), name, "load"));
const remove = (text, name = "app") => String(withoutBlock(Buffer.from(text), name));
const block = (extra = "", name = "app") =>
  `# >>> ${name} completion >>> v1${extra}\nload\n# <<< ${name} completion <<<\n`;

test("the stored format", () => {
  assert.equal(add("a\n"), `a\n${block()}`);
  assert.equal(add("a"), `a\n${block(" +newline")}`);
  assert.equal(String(withBlock(undefined, "app", "load")), block(" +file"));
});

test("any bytes come back, in whatever order several programs come and go", () => {
  const names = ["app", "app2", "my.app", "é+"];
  const contents = fc.option(fc.uint8Array().map(Buffer.from), { nil: undefined });
  const steps = fc.array(fc.tuple(fc.boolean(), fc.constantFrom(...names)), { maxLength: 12 });
  const order = fc.shuffledSubarray(names, { minLength: names.length });
  fc.assert(
    fc.property(contents, steps, order, (original, steps, order) => {
      let content = original;
      for (const [adding, name] of steps) {
        content = adding ? withBlock(content, name, "load") : withoutBlock(content, name);
        assert.equal(String(content).split(`# >>> ${name} completion`).length, adding ? 2 : 1);
      }
      assert.deepEqual(order.reduce(withoutBlock, content), original);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a block is renewed where it stands, and its copies go", () => {
  const old = block().replace("load", "old\nlines");
  assert.equal(add(`a\n${old}b\n${old}c\n`), `a\n${block()}b\nc\n`);
  assert.equal(remove(`a\n${old}b\n${old}c\n`), "a\nb\nc\n");
});

test("lines added after the block are not joined to those before it", () => {
  assert.equal(remove(`${add("a")}b\n`), "a\nb\n");
});

test("a file that was made for the block stays once it holds more", () => {
  assert.equal(remove(`${block(" +file")}b\n`), "b\n");
  assert.equal(remove(`a\n${block(" +file")}`), "a\n");
});

test("a block is found after an editor or a later version has been at it", () => {
  assert.equal(remove(`a\r\n${block().replaceAll("\n", "\r\n")}b\r\n`), "a\r\nb\r\n");
  assert.equal(remove(`\ufeff${block()}b\n`), "\ufeffb\n");
  assert.equal(remove(`if x; then\n${block().replace(/^(?=.)/gm, "  ")}fi\n`), "if x; then\nfi\n");
  assert.equal(remove(`a\n${block().trimEnd()}`), "a\n");
  assert.equal(remove(`a\n${block().replace("v1", "v2 +more")}`), "a\n");
});

test("half a block is refused, with its line", () => {
  const [opening, , closing] = block().split("\n");
  for (const half of [opening, closing, `${opening}\nmine\n${block()}`]) {
    assert.throws(() => add(`a\n${half}\nb\n`), /line 2 has lost its partner/);
    assert.throws(() => remove(`a\n${half}\nb\n`), /line 2 has lost its partner/);
  }
});
