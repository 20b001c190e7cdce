import assert from "node:assert/strict";
import { test } from "node:test";
import { complete } from "../../src/index.ts";
import { succeeds } from "../support/daemon.ts";
import { sandbox } from "../support/sandbox.ts";

const SPEC = {
  name: "app",
  params: { name: { choices: [{ value: "a b:c", description: "The one." }, "other"] } },
};
const box = sandbox({ "app.json": JSON.stringify(SPEC) });
const printed = (format) =>
  succeeds(
    box.paramtree(["complete", "--spec", "app.json", "--format", format, "--", 'app --name="a ']),
  );

test("JSON has whole unquoted words, as the library's complete has", async () => {
  const completion = JSON.parse(printed("json"));
  assert.deepEqual(
    completion.candidates.map(({ value, description }) => [value, description]),
    [["--name=a b:c", "The one."]],
  );
  assert.deepEqual(await complete(SPEC, 'app --name="a '), completion);
});

test("each shell gets a candidate a line, in its own form", () => {
  assert.deepEqual(["bash", "zsh", "fish"].map(printed), [
    "--name=a\\ b:c\n",
    "--name=a b\\:c:The one.\n",
    "--name=a b:c\tThe one.\n",
  ]);
});

test("without --spec the line's own program decides, and a stranger gets files", () => {
  const values = (line) =>
    JSON.parse(succeeds(box.paramtree(["complete", "--", line]))).candidates.map(
      ({ value }) => value,
    );
  assert.deepEqual(values("sudo paramtree daemon st"), ["start", "stop", "status"]);
  assert.deepEqual(values("time -p paramtree daemon sto"), ["stop"]);
  assert.deepEqual(values("stranger ap"), ["app.json"]);
});
