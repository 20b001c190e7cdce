import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { project, typeErrors } from "../support/project.ts";
import { ROOT } from "../support/sandbox.ts";

const box = project({ "alloy.ts": readFileSync(join(ROOT, "examples/alloy.ts")) });
const alloy = (word) => box.exec("tsx", ["alloy.ts", word]);

test("the alloy example is well typed", () => {
  assert.equal(typeErrors(box, ["alloy.ts"]), "");
});

test("weight percent becomes atom fractions, the first element being the balance", () => {
  assert.match(alloy("AlSi0.43Mg0.48Fe0.2").stdout, /^Al {2}0\.9889 {2}0\.9896$/m);
  // Cementite, Fe3C, holds 6.69% carbon by weight.
  assert.match(alloy("FeC6.69").stdout, /^C {3}0\.0669 {2}0\.2500$/m);
});

test("a wrong formula is a usage error that says why", () => {
  const reasons = { AlXx1: /Xx is not among/, AlSi60Mg40: /leave nothing for Al/ };
  for (const [word, reason] of Object.entries(reasons)) {
    const { status, stderr } = alloy(word);
    assert.equal(status, 2);
    assert.match(stderr, reason);
  }
});

test("Tab completes element symbols, less those that are there", () => {
  const tab = (word) => {
    const line = `alloy ${word}`;
    const env = { COMP_CWORD: "1", COMP_LINE: line, COMP_POINT: `${line.length}`, SHELL: "bash" };
    return box.exec("tsx", ["alloy.ts", "completion", "--", "alloy", word], { env }).stdout;
  };
  assert.deepEqual(tab("AlMg0.4M").match(/Al[\w.]+/g), ["AlMg0.4Mn", "AlMg0.4Mo"]);
});
