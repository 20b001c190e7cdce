import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { spell } from "../../src/complete/line/spell.ts";
import { splitLine } from "../../src/complete/line/split.ts";
import { decodeRequest } from "../../src/daemon/request.ts";
import { SHELLS } from "../../src/system/shell.ts";
import { quoteForFish, quoteForSh } from "../../src/text/quote.ts";
import { forEachShell } from "../support/shell.ts";

const SEEDED = { seed: 20261221, numRuns: 2000 };
const syntax = fc.constantFrom(
  ..." \t\n\\'\"$`;&|<>()#{}!*~=xu07é日🎉\x01\x7f",
  "$(",
  "$'",
  "$A",
  "\\x",
  "2>",
);
const text = fc.string({ unit: syntax, maxLength: 24 });
const QUOTES = ["", "'", '"', "$'"];
const quoted = (value, quote) => quote + spell(value, quote) + quote.slice(-1);

const LINES = [
  ["bash", "app a\\ b 'c d' \"e $A\" f", ["app", "a b", "c d", "e 1"], "f"],
  ["bash", "x | y && app ", ["app"], ""],
  ["bash", "app 2>err <in >>out b", ["app"], "b"],
  ["bash", "app 2>&1 b", ["app"], "b"],
  ["bash", 'echo "$(app a', ["app"], "a"],
  ["bash", "echo `app a", ["app"], "a"],
  ["bash", "diff <(app a", ["app"], "a"],
  ["bash", 'app "$(a ")")" b', ["app", "…"], "b"],
  ["bash", "app a \\\n b", ["app", "a"], "b"],
  ["bash", "app '' a#b $'\\xc3\\xa9\\u65e5\\t", ["app", "", "a#b"], "é日\t"],
  ["zsh", "app #f80 b", ["app", "#f80"], "b"],
  ["fish", "x & app a?b&c d", ["app", "a?b&c"], "d"],
  ["zsh", "app a\\", ["app"], "a"],
  ["fish", "app 'it\\'s' `a` \\x41\\n (b c) \"\\`", ["app", "it's", "`a`", "A\n", "…"], "\\`"],
];

for (const [shell, line, words, current] of LINES) {
  test(`${shell}: ${JSON.stringify(line)}`, () => {
    const split = splitLine(line, shell, { A: "1" });
    assert.deepEqual([split.words, split.word.text], [words, current]);
  });
}

test("what only the shell could know is marked", () => {
  const opaque = (line) => splitLine(line, "bash", { A: "1" }).word.opaque;
  assert.deepEqual(["a $A/", "a '$B", "a x$", "a $A", "a $B/", "a $(b)/", "a $1"].map(opaque), [
    false,
    false,
    false,
    true,
    true,
    true,
    true,
  ]);
  assert.ok(splitLine("a > b", "bash").redirected && splitLine("a # b", "bash").inComment);
});

test("splitting undoes quoting, for each shell", () => {
  const undone = (line, shell) => splitLine(`app ${line}`, shell).word.text;
  fc.assert(
    fc.property(text, (value) => {
      for (const shell of ["bash", "zsh"]) {
        for (const quote of QUOTES) assert.equal(undone(quoted(value, quote), shell), value);
        assert.equal(undone(quoteForSh(value), shell), value);
      }
      assert.equal(undone(quoteForFish(value), "fish"), value);
    }),
    SEEDED,
  );
});

forEachShell("the shell itself", (shell) => {
  test("reads each spelling as we do", () => {
    const values = fc.sample(text, { ...SEEDED, numRuns: 300 }).map((value) => `v${value}`);
    const spellings = (value) =>
      shell === "fish" ? [quoteForFish(value)] : QUOTES.map((quote) => quoted(value, quote));
    const script = `printf '%s\\0' ${values.flatMap(spellings).join(" ")}`;
    const flags = { bash: ["--norc"], zsh: ["-f"], fish: ["--no-config"] }[shell];
    const { stdout } = spawnSync(shell, [...flags, "-c", script], {
      encoding: "utf8",
      env: { PATH: process.env.PATH, LANG: "C.UTF-8", HOME: "/dev/null" },
    });
    assert.deepEqual(
      stdout.split("\0").slice(0, -1),
      values.flatMap((value) => spellings(value).map(() => value)),
    );
  });
});

test("any line splits, and its last word lies within it", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: syntax, maxLength: 60 }),
      fc.constantFrom(...SHELLS),
      (line, shell) => {
        const { start, settled, text: whole } = splitLine(line, shell, { A: "1" }).word;
        assert.ok(
          start <= settled.at && settled.at <= line.length && whole.startsWith(settled.text),
        );
      },
    ),
    SEEDED,
  );
  assert.deepEqual(splitLine(`${"$(".repeat(100_000)}app a`, "bash").words, ["app"]);
});

test("any bytes decode to a request, a refusal or nothing yet", () => {
  const field = fc.oneof(text, fc.constantFrom("1", "bash", "fish", "/", "80", "status"));
  const body = fc.oneof(
    fc.uint8Array().map(Buffer.from),
    fc.array(field).map((fields) => Buffer.from(["1", "bash", "", "/", ...fields].join("\0"))),
  );
  const kinds = new Set();
  fc.assert(
    fc.property(body, fc.boolean(), (bytes, whole) => {
      const request = decodeRequest(
        Buffer.concat([bytes, Buffer.from(whole ? "\u00007-1" : "\u00007-")]).toString(),
        "7-1",
      );
      assert.equal(request !== undefined, whole);
      kinds.add(request?.kind);
    }),
    SEEDED,
  );
  assert.ok(kinds.has("tab") && kinds.has("refused"));
});
