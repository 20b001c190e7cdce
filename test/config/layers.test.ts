import assert from "node:assert/strict";
import { test } from "node:test";
import { folder } from "./support.ts";

const SERVER = {
  name: "server",
  fromFile: "@",
  params: {
    name: { type: "str" },
    debug: { type: "bool" },
    tags: { type: "list:str", default: ["latest"] },
    extra: { type: "dict", default: { a: 1 } },
    db: { params: { host: { default: "localhost" }, port: { default: 5432, env: "DB_PORT" } } },
  },
};

const SAME_VALUES = {
  "a.json": '{ "name": "007", "debug": true, "db": { "port": 1 } } // why not',
  "a.yaml": "name: 007\ndebug: yes\ndb:\n  port: 1\n",
  "a.toml": 'name = "007"\ndebug = true\n[db]\nport = 1\n',
  "a.ini": "[DEFAULT]\nname = 007\ndebug: on\n[db]\nport = 1 ; one\n",
  "a.cfg": "name=007\ndebug=1\ndb.port=1\n",
  "a.config": "Name = '007'\nDebug = True\nDb/Port = 1\n",
  ".env": 'export NAME="007"\n\nDEBUG=true # yes\nDB_PORT=1\n',
  "a.xml": '<?xml version="1.0"?>\n<any name="007"><debug>true</debug><db port="1"/></any>',
  "a.params": "007 - name # who\ntrue debug\n1 - db.port\n",
};

for (const [file, text] of Object.entries(SAME_VALUES)) {
  test(`${file} gives typed values to a tree`, async () => {
    assert.deepEqual(await folder({ [file]: text }).values({ ...SERVER, config: file }), {
      name: "007",
      debug: true,
      tags: ["latest"],
      extra: { a: 1 },
      db: { host: "localhost", port: 1 },
    });
  });
}

test("sources merge deeply, later over earlier, and lists are replaced", async () => {
  const { load } = folder({
    "a.yaml": "car: { brand: VW, doors: 4, tags: [a, b] }",
    "b.json": '{ "car.doors": 2, "Car/Tags": ["c"] }',
    settings: "[car]\nyear = 1999",
  });
  const sources = ["a.yaml", "b.json", { file: "settings", loader: "toml" }, "APP.osenv", { n: 1 }];
  assert.deepEqual(await load(sources, { env: { APP_CAR_BRAND: "Kia", APPLE: "no" } }), {
    car: { brand: "Kia", doors: 2, tags: ["c"], year: 1999 },
    n: 1,
  });
});

test("casters give types to the values of untyped formats", async () => {
  const casts = {
    "@int:5": 5,
    "@float:1.5": 1.5,
    "@bool:no": false,
    "@py:(1, None)": [1, null],
    '@json:{"a":[1]}': { a: [1] },
    "@toml:a = 1": { a: 1 },
    "@none": null,
    "@str:@none": "@none",
    "@someone": "@someone",
    "5": "5",
  };
  for (const [text, value] of Object.entries(casts)) {
    const files = {
      "a.ini": `x = ${text}`,
      "a.env": `X=${text}`,
      "a.xml": `<c><x>${text}</x></c>`,
    };
    const { load } = folder(files);
    for (const source of [...Object.keys(files), "P.osenv"]) {
      assert.deepEqual(
        await load(source, { env: { P_X: text } }),
        { x: value },
        `${source} ${text}`,
      );
    }
  }
});

test('"null" is null in TOML alone', async () => {
  const { load } = folder({ "a.toml": 'a = "null"\nb = "@str:null"', "a.json": '{"a": "null"}' });
  assert.deepEqual(await load("a.toml"), { a: null, b: "null" });
  assert.deepEqual(await load("a.json"), { a: "null" });
});

test("no key reaches a prototype", async () => {
  const files = {
    "a.json": '{"__proto__": {"bad": 1}}',
    "a.yaml": "__proto__.bad: 1",
    "a.toml": "[__proto__]\nbad = 1",
    "a.ini": "[__proto__]\nbad = @int:1",
    "a.xml": "<c><__proto__><bad>@int:1</bad></__proto__></c>",
  };
  const { load } = folder(files);
  for (const file of Object.keys(files)) {
    assert.equal(JSON.stringify(await load(file)), '{"__proto__":{"bad":1}}', file);
  }
  assert.equal({}.bad, undefined);
});

test("the line lies over the environment, that over files, and those over defaults", async () => {
  const { run } = folder({ "a.yaml": "db.port: 1", "b.toml": "db.port = 2", "c.ini": "db.port=3" });
  const port = async (config, argv, env) => {
    const { result } = await run({ ...SERVER, config }, argv, env);
    return [result.values.db.port, result.sourceOf("db.port")];
  };
  const both = ["a.yaml", "b.toml"];
  assert.deepEqual(await port("absent.yaml"), [5432, { kind: "default" }]);
  assert.deepEqual(await port(both), [2, { kind: "file", file: "b.toml" }]);
  assert.deepEqual(await port(both, ["@c.ini"]), [3, { kind: "file", file: "c.ini" }]);
  const env = { DB_PORT: "4" };
  assert.deepEqual(await port(both, ["@c.ini"], env), [4, { kind: "env", name: "DB_PORT" }]);
  assert.deepEqual(await port(both, ["--db.port", "5"], env), [5, { kind: "argument" }]);
});

test("a dict merges through every layer", async () => {
  const { values } = folder({ "a.yaml": "extra: { b: { c: 2 } }", "b.ini": "[extra.b]\nd = 3" });
  const { extra } = await values({ ...SERVER, config: ["a.yaml", "b.ini"] }, ["--extra.e", "4"]);
  assert.deepEqual(extra, { a: 1, b: { c: 2, d: 3 }, e: 4 });
});

test("a command's table lies over the top level, and other commands' keys raise no warning", async () => {
  const { values } = folder({ "a.toml": "jobs = 1\nwatch = true\n[build]\njobs = 8" });
  const commands = { build: {}, test: { params: { watch: { type: "bool" } } } };
  const spec = { config: "a.toml", params: { jobs: { type: "int" } }, commands };
  assert.deepEqual(await values(spec, ["build"]), { jobs: 8 });
  assert.deepEqual(await values(spec, ["test"]), { jobs: 1, watch: true });
});

test("an unknown key is passed over with a warning that gives its line", async () => {
  const { result } = await folder({ "a.yaml": "name: x\ndb:\n  prot: 1" }).run({
    ...SERVER,
    config: "a.yaml",
  });
  assert.deepEqual(result.warnings, ["a.yaml: line 3: db.prot: unknown key, passed over"]);
});

test("a great many unknown keys get ten warnings", async () => {
  const text = Array.from({ length: 5000 }, (_, n) => `key${n} = 1`).join("\n");
  const { result } = await folder({ "a.toml": text }).run({ ...SERVER, config: "a.toml" });
  assert.equal(result.warnings.length, 10);
  assert.match(result.warnings[9], /line 10: key9: .* 4990 more/);
});

test("a file must be there for loadConfig, and for a tree only when it is required", async () => {
  const { load, run } = folder();
  await assert.rejects(load("a.yaml"), { message: "a.yaml: no such file" });
  assert.deepEqual(await load({ file: "a.yaml", required: false }), {});
  const { stderr } = await run({ config: { file: "a.yaml", required: true } });
  assert.match(stderr, /a\.yaml: no such file/);
});

test("older files load by former names and units, and are checked in today's unit", async () => {
  const formerly = [{ name: "len", unit: "m" }, "size"];
  const params = {
    length: { type: "quantity", unit: "cm", min: 10, formerly },
    cuts: {
      type: "list:quantity",
      unit: "cm",
      separator: ",",
      formerly: [{ name: "at", unit: "m" }],
    },
  };
  const files = {
    "a.yaml": "len: 4\nat: [1, 20mm]",
    "b.ini": "len = 4000 mm\nat = 1, 0.02",
    "c.params": "400 size\n[100,2] cuts",
    "d.params": "4000 mm len\n[1,0.02] m cuts",
    "e.xml": '<c><length unit="m">4</length><at>1</at><at>0.02</at></c>',
  };
  const { values } = folder(files);
  for (const config of Object.keys(files)) {
    assert.deepEqual(await values({ config, params }), { length: 400, cuts: [100, 2] }, config);
  }
});
