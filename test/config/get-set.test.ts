import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import fc from "fast-check";
import { getValue } from "../../src/config/edit/get.ts";
import { setValues } from "../../src/config/edit/set.ts";
import { rootOf } from "../../src/tree/compile.ts";
import { CLI } from "../support/sandbox.ts";
import { FORMATS, folder, unwrapped } from "./support.ts";

const SPEC = `profiles: true
params:
  name: { type: str }
  tags: { type: "list:str", maxItems: 2 }
  extra: { type: dict }
  length: { type: quantity, unit: cm, formerly: [{ name: len, unit: m }] }
  db: { params: { port: { type: int, min: 1, max: 65535, env: PGPORT } } }
commands:
  deploy: { params: { target: { choices: [staging, production] } } }
`;
const CHECKED = ["--spec", "spec.yaml"];

/** File, text before, the words after the file, text after. */
const EDITS = [
  ["a.yaml", "# top\na:   1  # one\n\nb: 'x'\n", ["a", "2"], "# top\na:   2  # one\n\nb: 'x'\n"],
  ["a.yaml", "v: '1.10' # text\n", ["v", "1.20"], "v: '1.20' # text\n"],
  [
    "a.yaml",
    "db:\n    host: h # c\nz: 1\n",
    ["DB/port", "1"],
    "db:\n    host: h # c\n    port: 1\nz: 1\n",
  ],
  ["a.yaml", "db:\nz: 1\n", ["db.port", "1"], "db:\n  port: 1\nz: 1\n"],
  ["a.yaml", "t:\n  - a\n  - b\n# end\n", ["t", '["c"]'], "t:\n  - c\n# end\n"],
  ["a.yaml", "t: |\n  a\n  b\nz: 1\n", ["t", "c"], "t: c\nz: 1\n"],
  [
    "a.yaml",
    "a: &a { x: 1 }\nb:\n  <<: *a\n",
    ["b.x", "2"],
    "a: &a { x: 1 }\nb:\n  <<: *a\n  x: 2\n",
  ],
  ["a.yaml", "", ["mode", "0644"], 'mode: "0644"\n'],
  ["a.yaml", "a: 1\r\nb: 2\n", ["c", "@none"], "a: 1\r\nb: 2\nc: null\r\n"],
  ["a.json", '{\n\t"a": 1 // one\n}\n', ["b", "@str:2"], '{\n\t"a": 1, // one\n\t"b": "2"\n}\n'],
  ["a.json", '{"db.port": 1}', ["db.port", "1.50"], '{"db.port": 1.50}'],
  ["a.json", '{"a": {}}', ["a", '{"b":1}'], '{"a": { "b": 1 }}'],
  ["a.toml", "[db] # c\nport = 1 # d\n", ["db.port", "2"], "[db] # c\nport = 2 # d\n"],
  ["a.toml", "[db]\nport = 1\n", ["name", "x"], 'name = "x"\n\n[db]\nport = 1\n'],
  ["a.toml", "db = { port = 1 }\n", ["db.tls", "true"], "db = { port = 1, tls = true }\n"],
  [
    "a.toml",
    "[default]\nn = 1\n",
    ["n", "2", "--profile", "dev"],
    "[default]\nn = 1\n\n[dev]\nn = 2\n",
  ],
  ["a.ini", "[DEFAULT]\nPort=1 ; c\n", ["port", "2"], "[DEFAULT]\nPort=2 ; c\n"],
  ["a.ini", "[DEFAULT]\na = 1\n[x]\n", ["b", "c ;d"], '[DEFAULT]\na = 1\nb = "c ;d"\n[x]\n'],
  ["a.env", "export DB_PORT=1 # c\n", ["db.port", "2"], "export DB_PORT=2 # c\n"],
  ["a.env", "export A=1\n", ["b", "$(x) y"], "export A=1\nexport B='$(x) y'\n"],
  ["a.env", "PORT=1\n", ["port", "2", "--profile", "dev"], "PORT=1\nDEV_PORT=2\n"],
  [
    "a.xml",
    "<c>\n  <!-- c -->\n  <a b='1'/>\n</c>",
    ["a.b", "<"],
    '<c>\n  <!-- c -->\n  <a b="&lt;"/>\n</c>',
  ],
  ["a.xml", "<c>\n  <a>1</a>\n</c>", ["b", "2"], "<c>\n  <a>1</a>\n  <b>2</b>\n</c>"],
  ["a.params", "4     m   len  # c\n", ["len", "50 cm"], "0.5   m   len  # c\n"],
  ["a.params", "", ["len", "5 cm"], "5  cm  len\n"],
  ["a.yaml", "name: x\n", ["name", "5", ...CHECKED], 'name: "5"\n'],
  ["a.yaml", "len: 4\n", ["length", "50", ...CHECKED], "len: 0.5\n"],
  ["a.yaml", "length: 4\n", ["length", "2m", ...CHECKED], "length: 200\n"],
  ["a.yaml", "", ["len", "2m", ...CHECKED], "length: 200 cm\n"],
  ["a.yaml", "", ["extra.a.b", "1", ...CHECKED], "extra:\n  a:\n    b: 1\n"],
  [
    "a.yaml",
    "default:\n  name: x\n",
    ["tags", "a", ...CHECKED],
    "default:\n  name: x\n  tags: [a]\n",
  ],
  ["a.yaml", "name: x\n", ["dev.name", "z", ...CHECKED], "name: x\ndev:\n  name: z\n"],
  [
    "a.yaml",
    "deploy: { target: x }\n",
    ["target", "staging", ...CHECKED],
    "deploy: { target: staging }\n",
  ],
  ["a.env", "PGPORT=@int:oops\n", ["db.port", "1", ...CHECKED], "PGPORT=1\n"],
  [
    "a.xml",
    '<c><length unit="m">4</length></c>',
    ["length", "5", ...CHECKED],
    '<c><length unit="m">0.05</length></c>',
  ],
];

for (const [file, before, words, after] of EDITS) {
  test(`set ${file} ${words.join(" ")} in ${JSON.stringify(before)}`, async () => {
    const { config, read } = folder({ [file]: before, "spec.yaml": SPEC });
    assert.equal((await config(["set", file, ...words])).stderr, "");
    assert.equal(read(file), after);
  });
}

const REFUSALS = [
  ["a.yaml", "a: &x 1\nb: *x\n", ["a", "2"], /line 1: a cannot be set here: b would change too/],
  ["a.yaml", "a: &x { n: 1 }\nb: *x\n", ["b.n", "2"], /cannot be set here/],
  ["a.yaml", "t:\n  - a # why\n  - b\n", ["t", "[]"], /a comment inside its value would be lost/],
  ["a.toml", "t = [\n  1, # why\n]\n", ["t", "[]"], /a comment inside its value would be lost/],
  ["a.toml", "[[t]]\na = 1\n", ["t", "1"], /cannot be set here/],
  ["a.xml", "<c><t>1</t><t>2</t></c>", ["t", "3"], /not written as one plain value/],
  ["a.xml", "<c/>", ["3 d", "3"], /would no longer be valid/],
  ["a.yaml", "db: { port: 1 }", ["db", "1"], /db is a table/],
  ["a.yaml", "db: 1", ["db.port", "1"], /line 1: db: this is no table/],
  ["a.yaml", "a: [", ["a", "1"], /a\.yaml: line 1/],
  ["a.env", "A=1\nA=1\n", ["A", "2"], /line 2: A: already set/],
  [
    "a.ini",
    Buffer.from("a = \xfc", "latin1"),
    ["a", "日本"],
    /windows-1252, cannot hold the value/,
  ],
  ["a.ini", Buffer.from("a = \xfc", "latin1"), ["a", "Ã©"], /cannot hold the value/],
  ["a.yaml", "", ["", "1"], /the key is empty/],
  ["a.txt", "", ["a", "1"], /its name does not tell its format/],
  ["a.params", "4 m len\n", ["len", "5 kg"], /kg cannot be converted to m/],
  [
    "a.yaml",
    "",
    ["db.port", "0", ...CHECKED],
    /invalid value "0" for db\.port: expected 1 to 65535/,
  ],
  ["a.yaml", "", ["tags", '["a","b","c"]', ...CHECKED], /at most 2 items/],
  ["a.yaml", "", ["deploy.target", "qa", ...CHECKED], /one of: staging, production/],
  ["a.yaml", "", ["db.prot", "1", ...CHECKED], /no parameter db\.prot; did you mean "db\.port"/],
];

for (const [file, before, words, message] of REFUSALS) {
  test(`set ${file} ${words.join(" ")} is refused, and nothing changes`, async () => {
    const { config, bytes, home } = folder({ [file]: before, "spec.yaml": SPEC });
    const { status, stderr } = await config(["set", file, ...words]);
    assert.match(unwrapped(stderr), message);
    assert.ok(status > 0);
    assert.deepEqual(bytes(file), Buffer.from(before));
    assert.deepEqual(readdirSync(home).sort(), [".run", file, "spec.yaml"]);
  });
}

const PARTS = [
  ..."ab1 \t\n\r\"'`\\#;:=$&<>[]{},-*!%|é日\x1b\u2028",
  "null",
  "@none",
  "@int:",
  '@quoted:"',
];

for (const format of FORMATS) {
  test(`any text that is set in ${format} is got back`, async () => {
    const root = rootOf({ params: { name: { type: "str" }, data: { type: "json" } } });
    const request = { file: `a.${format}`, root, place: { cwd: folder().home, env: {} } };
    const texts = fc.string({ unit: fc.constantFrom(...PARTS), maxLength: 5 });
    for (const text of fc.sample(texts, { seed: 8, numRuns: 100 })) {
      await setValues(request, [
        { key: "name", text: `@str:${text}` },
        { key: "data", text: JSON.stringify([text]) },
      ]);
      assert.equal((await getValue(request, "name")).value, text);
      assert.deepEqual((await getValue(request, "data")).value, [text]);
    }
  });
}

test("set keeps a link and the file's mode", async () => {
  const { config, read, home } = folder({ "real/a.yaml": "a: 1\n" });
  chmodSync(join(home, "real/a.yaml"), 0o600);
  symlinkSync("real/a.yaml", join(home, "a.yaml"));
  await config(["set", "a.yaml", "a", "2"]);
  assert.equal(read("real/a.yaml"), "a: 2\n");
  assert.ok(lstatSync(join(home, "a.yaml")).isSymbolicLink());
  assert.equal(statSync(join(home, "a.yaml")).mode & 0o777, 0o600);
});

test("set makes the directories of a new file, where it can", async () => {
  const { config, read } = folder();
  await config(["set", "new/a.yaml", "a", "1"]);
  assert.equal(read("new/a.yaml"), "a: 1\n");
  assert.match((await config(["set", "new/a.yaml/b.yaml", "a", "1"])).stderr, /not a directory/);
});

test("edits made at once are all kept", async () => {
  const { home, env, load } = folder();
  const keys = ["a", "b", "c", "d"];
  const set = (key) =>
    promisify(execFile)(process.execPath, [CLI, "config", "set", "a.yaml", key, "1"], {
      cwd: home,
      env,
    });
  await Promise.all(keys.map(set));
  assert.deepEqual(Object.keys(await load("a.yaml")).sort(), keys);
});

test("get prints text as it is, and all else as JSON", async () => {
  const { config } = folder({
    "spec.yaml": SPEC,
    "a.yaml": "Car: { Brand: VW, seats: [2, 5] }\nlen: 4",
    "a.env": "DB_HOST=h",
    "p.toml": "[default]\nname = 'x'\n[dev]\nlength = 1",
    settings: "a = 1",
  });
  const get = async (...words) => {
    const { stdout, stderr } = await config(["get", ...words]);
    return (stdout || stderr).trimEnd();
  };
  assert.equal(await get("a.yaml", "car/brand"), "VW");
  assert.equal(await get("a.yaml", "Car.Brand", "--format", "json"), '"VW"');
  assert.equal(await get("a.yaml", "Car"), '{"Brand":"VW","seats":[2,5]}');
  assert.equal(await get("a.yaml", "Car.seats.1"), "5");
  assert.equal(await get("a.yaml", "length", ...CHECKED), "400");
  assert.equal(await get("a.env", "db.host"), "h");
  assert.equal(await get("p.toml", "name", "--profile", "dev"), "x");
  assert.equal(await get("p.toml", "dev.name", ...CHECKED), "x");
  assert.equal(await get("settings", "a", "--loader", "ini"), "1");
  assert.match(
    await get("a.yaml", "Car.Bramd"),
    /Car\.Bramd is not set; did you mean "Car\.Brand"/,
  );
});
