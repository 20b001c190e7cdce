import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "../../src/index.ts";
import { readLine, resultOf } from "../../src/program/resolve.ts";
import { rootOf } from "../../src/tree/compile.ts";
import { NO_TREE } from "../../src/tree/undeclared.ts";
import { sandbox } from "../support/sandbox.ts";

const cases = JSON.parse(readFileSync(new URL("../cases/parse.json", import.meta.url), "utf8"));

async function outcomeOf({ spec, argv, files, env = {} }) {
  if (!files) return spec ? parse(spec, argv, { env }) : parse(argv);
  const place = { cwd: sandbox(files).home, env };
  return resultOf(await readLine(rootOf(spec ?? NO_TREE), argv, place), place);
}

for (const example of cases) {
  test(example.id, async () => {
    if (example.error) return assert.rejects(outcomeOf(example), { kind: example.error });
    const { command, values } = await outcomeOf(example);
    assert.equal(command, example.command ?? "");
    for (const [key, value] of Object.entries(example.values)) {
      assert.ok(Object.hasOwn(values, key), `${key} is missing`);
      assert.deepEqual(values[key], value, key);
    }
  });
}
