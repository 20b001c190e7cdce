import assert from "node:assert/strict";
import { closeSync, constants, openSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadSpec } from "../../src/index.ts";
import { FORMATS, folder, unwrapped } from "./support.ts";

const SPEC = `name: app
fromFile: "@"
config: app.toml
profiles: true
params:
  text: { type: str, description: "Any text -- even #this.\\nMore." }
  any: {}
  unset: { type: int }
  nothing: { type: str, default: null }
  on: { default: true }
  verbose: { type: count, aliases: [v] }
  V: { type: bool }
  dry-run: { type: bool }
  tags: { type: "list:str", default: [latest] }
  pair: { type: "list:int", minItems: 2 }
  rows: { type: "list:list" }
  extra: { type: dict, default: { a: 1 } }
  data: { type: json }
  literal: { type: py }
  span: { type: range }
  tint: { type: color, default: "#001122" }
  point: { items: [str, int] }
  length: { type: quantity, unit: cm, default: 5 }
  cuts: { type: "list:quantity", unit: mm }
  twice: { type: float, dependsOn: [length], derive: "{{ length | times: 2 }}" }
  old: { default: 1, deprecated: true }
  fast: { type: bool }
  slow: { type: bool }
  db: { params: { host: { default: localhost }, port: { default: 5432, env: DB_PORT } } }
  proxy: { params: { url: { type: str } } }
exclusive: [{ params: [fast, slow] }]
commands:
  deploy:
    params:
      target: { choices: [staging, production], positional: true, required: true }
`;

const WORDS = [
  [
    "deploy",
    "staging",
    "--text",
    ' @none "a" \\ $b\n#c ',
    "--any:str",
    "5",
    "--no-on",
    "-vv",
    "--fast",
  ],
  [
    "--tags",
    "a b",
    "1",
    "--rows",
    "a",
    "b",
    "--rows",
    "c",
    "--extra",
    '{"b":{"c.d":"1","e":null}}',
  ],
  [
    "--data",
    '{"a":[1,{"b":"null"}],"c":"1"}',
    "--literal",
    "'1'",
    "--span",
    "1..2.5",
    "--point",
    "1,2",
  ],
  ["--length", "4m", "--cuts", "1cm", "1e-9"],
].flat();

for (const format of FORMATS) {
  test(`a dump as ${format} loads back to the same values`, async () => {
    const { config, home, run, values } = folder({ "app.yaml": SPEC });
    const spec = await loadSpec(join(home, "app.yaml"));
    const env = { DB_PORT: "1" };
    const { stderr } = await config(
      ["dump", "app.yaml", "-o", `out.${format}`, "--", ...WORDS],
      env,
    );
    assert.equal(stderr, "");
    const { result } = await run(spec, WORDS, env);
    assert.deepEqual(await values(spec, ["deploy", `@out.${format}`]), result.values);
  });
}

const SMALL = `name: app
config: app.toml
profiles: true
params:
  length: { type: quantity, unit: cm, default: 5, description: How long. }
  user: { type: str, required: true }
  db: { params: { host: { type: str }, port: { type: int, env: DB_PORT } } }
`;
const FILES = { "app.yaml": SMALL, "app.toml": '[dev]\ndb.host = "h"' };

test("a dump says what each value is for, where it came from and what is missing", async () => {
  const { config } = folder(FILES);
  const words = ["dump", "app.yaml", "--profile", "dev"];
  assert.equal(
    (await config(words, { DB_PORT: "1" })).stdout,
    `# How long. (default)
length: 5 cm
# (required)
# user:
db:
  # (from app.toml, profile dev)
  host: h
  # (from $DB_PORT)
  port: 1
`,
  );
  assert.equal(
    (await config([...words, "--format", "table", "--", "--user", "Ada L"])).stdout,
    `5        cm  length   # How long. (default)
"Ada L"  -   user     # (from the command line)
h        -   db.host  # (from app.toml, profile dev)
#        -   db.port  # (not set)
`,
  );
});

test("a mistake in the words points to the program's own help", async () => {
  const { status, stderr } = await folder(FILES).config(["dump", "app.yaml", "--", "--length=4kg"]);
  assert.equal(status, 2);
  assert.match(unwrapped(stderr), /kg cannot be converted to cm.*app --help/);
});

test("a format that cannot hold the values is refused", async () => {
  const { config } = folder({ "app.yaml": "params: { 3d: { default: true } }" });
  const { stdout, stderr } = await config(["dump", "app.yaml", "--format", "xml"]);
  assert.equal(stdout, "");
  assert.match(stderr, /the xml format cannot hold/);
});

test("a dump to a pipe goes through it, and leaves it a pipe", async () => {
  const { config, exec, home } = folder({ "app.yaml": "params: { n: 1 }" });
  const pipe = join(home, "pipe");
  exec("mkfifo", [pipe]);
  const reader = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
  await config(["dump", "app.yaml", "--format", "json", "-o", "pipe"]);
  assert.deepEqual(JSON.parse(readFileSync(reader, "utf8")), { n: 1 });
  closeSync(reader);
  assert.ok(statSync(pipe).isFIFO());
});
