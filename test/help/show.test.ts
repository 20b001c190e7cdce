import assert from "node:assert/strict";
import { test } from "node:test";
import { sandbox } from "../support/sandbox.ts";

const box = sandbox({
  "app.yaml": "name: app\ncommands: { remote: { commands: { add: {}, purge: { hidden: true } } } }",
});

test("show follows a path of commands, and --full shows what is hidden", () => {
  const listed = (...args) =>
    box.paramtree(["show", "app.yaml", "remote", ...args]).stdout.match(/add|purge/g);
  assert.deepEqual(listed(), ["add"]);
  assert.deepEqual(listed("--full"), ["add", "purge"]);
});

test("a wrong command is a usage error", () => {
  const { status, stderr } = box.paramtree(["show", "app.yaml", "remote", "ad"]);
  assert.equal(status, 2);
  assert.match(stderr, /^error: app remote has no command "ad"; did you mean add\?\n/);
});

test("Tab after the target offers its subcommands", () => {
  const { stdout } = box.paramtree(["complete", "--", "paramtree show app.yaml remote "]);
  assert.deepEqual(
    JSON.parse(stdout).candidates.map(({ value }) => value),
    ["add"],
  );
});
