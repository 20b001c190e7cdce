// Whatever Tab offers, the parser accepts: checked by pressing Tab all the way along random lines.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { scan } from "../../src/parse/scan.ts";
import { rootOf } from "../../src/tree/compile.ts";
import { readWord } from "../../src/tree/param-values.ts";
import { sandbox } from "../support/sandbox.ts";
import { tab } from "./tab.ts";

const box = sandbox({ "a.txt": "", "-dash": "", "@at": "", run: "", "sub/b.txt": "" });

// Few names, so that options, commands, values and files collide.
const names = fc.constantFrom("a", "b", "v", "ab", "all", "no-all", "run", "db", "help", "1");
const choices = fc.uniqueArray(
  fc.constantFrom("x", "run", "-a", "--all", "-5", "two words", "a,b", "@a", "k=v", "-", "--", "é"),
  { minLength: 1, maxLength: 3 },
);
const some = (keys) => fc.record(keys, { requiredKeys: [], noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const keyed = (value, maxKeys) => fc.dictionary(names, value, { maxKeys, noNullPrototype: true });

const valued = fc.oneof(
  fc.constantFrom({}, { type: "int" }, { type: "path" }, { type: "list:path" }, { type: "list" }),
  fc.constant({ items: ["bool", "dir"] }),
  merged(fc.record({ choices }), some({ nargs: fc.constantFrom(2, "?", "*", "+") })),
  fc.record({ choices, type: fc.constant("list:choice"), separator: fc.constant(",") }),
);
const option = merged(
  fc.oneof(
    { weight: 2, arbitrary: valued },
    fc.record({ choices, attached: fc.constant(true) }),
    fc.constantFrom({ type: "bool" }, { default: true }, { type: "count", max: 2 }),
    fc.constant({ default: { k: 1, deep: { j: 2 } } }),
  ),
  some({ aliases: fc.array(names, { maxLength: 1 }), local: fc.boolean() }),
);
const param = fc.oneof(
  { weight: 4, arbitrary: option },
  merged(valued, fc.constant({ positional: true })),
  fc.record({ params: keyed(option, 2) }),
);
const command = merged(
  fc.record({ params: keyed(param, 5) }),
  fc.oneof(
    fc.constant({}),
    some({
      prefix: fc.constantFrom("auto", "-", "--"),
      fromFile: fc.constant("@"),
      arbitrary: fc.boolean(),
      optionsFirst: fc.boolean(),
      bareCluster: fc.boolean(),
    }),
  ),
);
const tree = merged(command, some({ commands: keyed(command, 2) })).filter((spec) => {
  try {
    return Boolean(rootOf(spec));
  } catch (error) {
    assert.equal(error.name, "SpecError");
    return false;
  }
});

/** What to do at each Tab: how to begin a word, which candidate to take, and whether to go on in it. */
const steps = fc.array(
  fc.tuple(
    fc.constantFrom("", "", "-", "-", "--", "--no-", "@", "h", "r"),
    fc.nat(),
    fc.constantFrom(undefined, undefined, undefined, "", "=", ":", ","),
  ),
  { minLength: 8, maxLength: 8 },
);

function assertAccepted(root, words) {
  const last = words.length - 1;
  for (const event of scan(root, words).events) {
    if (event.kind === "problem" && event.word === last) {
      assert.equal(event.error, "missing-value", `${JSON.stringify(words)}: ${event.message}`);
    }
    if (event.kind !== "option") continue;
    const { param, type, values } = event;
    values.forEach(({ word, text }, index) => {
      if (word !== last) return;
      const items = param.spec.separator ? text.split(param.spec.separator) : [text];
      const read = () => readWord(param, type.places?.[index] ?? type.item ?? type, items.at(-1));
      assert.doesNotThrow(read, JSON.stringify(words));
    });
  }
}

test("the scanner accepts every candidate that is offered", async () => {
  let checked = 0;
  const property = fc.asyncProperty(tree, steps, async (spec, presses) => {
    const words = [];
    let begun;
    for (const [start, pick, more] of presses) {
      const { candidates, failure } = await tab(spec, [...words, begun ?? start], { box });
      assert.equal(failure, undefined);
      for (const { value } of candidates.filter(({ partial }) => !partial)) {
        assertAccepted(rootOf(spec), [...words, value]);
        checked++;
      }
      const chosen = candidates[pick % candidates.length];
      begun = chosen && (chosen.partial || more !== undefined) ? chosen.value : undefined;
      if (begun === undefined) words.push(...(chosen ? [chosen.value] : []));
      else if (!chosen.partial) begun += more;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 600) });
  assert.ok(checked > 3000, `only ${checked} candidates were checked`);
});
