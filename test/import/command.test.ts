import assert from "node:assert/strict";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { offered, printed, refusal } from "../catalog/known.ts";
import { CLI, ROOT, sandbox } from "../support/sandbox.ts";
import { fixture } from "./imported.ts";

for (const [kind, file] of [
  ["argx", "trainer.argx.toml"],
  ["carapace", "depot.carapace.yaml"],
  ["doc", "styles.py"],
]) {
  test(`import ${kind} prints a spec that passes check, and its losses apart`, () => {
    const box = sandbox();
    const { stdout, stderr } = box.paramtree(["import", kind, fixture(file)]);
    box.write("made.yaml", stdout);
    assert.match(printed(box, "check", "made.yaml"), /ok/);
    assert.match(stderr, /^Not carried over:\n/);
    assert.ok(!existsSync(join(box.home, "ran")));
  });
}

test("--add registers the spec, and keeps an edited one", async () => {
  const box = sandbox();
  const add = () =>
    printed(box, "import", "carapace", fixture("depot.carapace.yaml"), "--add", "--name", "post");
  assert.match(add(), /^Added post from .*specs\/post\.yaml\n$/);
  assert.deepEqual(await offered(box, "post se"), ["send"]);
  const saved = box.write(".local/share/paramtree/specs/post.yaml", "name: post # mine\n");
  assert.match(add(), /the earlier version is/);
  assert.equal(readFileSync(`${saved}.~1~`, "utf8"), "name: post # mine\n");
});

test("a missing source is named", () => {
  const box = sandbox();
  assert.match(refusal(box, "import", "argx", "gone.json"), /gone\.json/);
  // Global packages are looked for beside Node and PATH, so this needs a Node that has none.
  const node = box.write("prefix/bin/node", readFileSync(process.execPath), 0o755);
  const { status, stderr } = box.exec(node, [CLI, "import", "fig", "aws"], { env: { PATH: "" } });
  assert.equal(status, 1);
  assert.match(stderr, /npm install -g @withfig\/autocomplete/);
});

test("import fig reads a compiled spec file", () => {
  const options = [
    { name: ["-n", "--name"], args: { suggestions: ["a"], generators: { script: ["x"] } } },
  ];
  const box = sandbox({ "hi.mjs": `export default ${JSON.stringify({ name: "hi", options })}` });
  const { stdout, stderr } = box.paramtree(["import", "fig", "hi.mjs", "--format", "json"]);
  assert.deepEqual(JSON.parse(stdout).params.name.complete, { values: ["a"], files: true });
  assert.match(stderr, /Fig generator.*: 1/);
});

test("aws, whole, converts, passes check and completes from its parts", async () => {
  const box = sandbox();
  symlinkSync(join(ROOT, "node_modules"), join(box.home, "node_modules"));
  printed(box, "import", "fig", "aws", "--add");
  const file = join(box.home, ".local/share/paramtree/specs/aws.json");
  const [commands, params] = printed(box, "check", file).match(/\d+(?= commands| param)/g);
  assert.ok(commands > 17_000 && params > 99_000, `${commands} commands, ${params} parameters`);
  assert.ok(readFileSync(file).length < 2 ** 20, "the first file leaves the services to its parts");
  assert.deepEqual(await offered(box, "aws ec2 run-inst"), ["run-instances"]);
  assert.deepEqual(await offered(box, "aws s3api put-object --bucket b --storage-c"), [
    "--storage-class",
  ]);
});
