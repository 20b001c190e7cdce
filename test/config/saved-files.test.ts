import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { loadSpec } from "../../src/index.ts";
import { folder, unwrapped } from "./support.ts";

const CITY = "Zürich €";

const SAVINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n")}  \n`,
  "trailing blanks": (text) => text.replaceAll("\n", " \t\n"),
  "no last line end": (text) => text.trimEnd(),
};

const CLEAN = {
  "a.json": `{\n"city": "${CITY}",\n"n": 1\n}\n`,
  "a.yaml": `city: ${CITY}\nn: 1\n`,
  "a.toml": `city = "${CITY}"\nn = 1\n`,
  "a.ini": `[default]\ncity = ${CITY}\nn = 1\n`,
  "a.env": `CITY='${CITY}'\nN=1\n`,
  "a.xml": `<?xml version="1.0"?>\n<c>\n<city>${CITY}</city>\n<n>1</n>\n</c>\n`,
  "a.params": `"${CITY}" - city\n1 - n\n`,
  "args.txt": `--city\n${CITY}\n-n\n1\n`,
};

const SPECS = {
  "s.yaml": `description: ${CITY}\nparams:\n  n: { type: int }\n`,
  "s.json": `{\n"description": "${CITY}",\n"params": { "n": { "type": "int" } }\n}\n`,
  "s.toml": `description = "${CITY}"\n[params.n]\ntype = "int"\n`,
};

const spec = { fromFile: "@", params: { city: { type: "str" }, n: { type: "int" } } };

for (const [way, save] of Object.entries(SAVINGS)) {
  test(`files saved with ${way} read like clean ones`, async () => {
    const { write, values } = folder();
    for (const [file, text] of Object.entries(CLEAN)) {
      write(file, save(text));
      assert.deepEqual(await values(spec, [`@${file}`]), { city: CITY, n: 1 }, file);
    }
    for (const [file, text] of Object.entries(SPECS)) {
      const wanted = { name: "s", description: CITY, params: { n: { type: "int" } } };
      assert.deepEqual(await loadSpec(write(file, save(text))), wanted, file);
    }
  });

  test(`config set keeps a file saved with ${way} as it was`, async () => {
    const { write, config, bytes } = folder();
    for (const [file, text] of Object.entries(CLEAN).filter(([name]) => name !== "args.txt")) {
      write(file, save(text));
      assert.equal((await config(["set", file, "n", "25"])).stderr, "", file);
      assert.deepEqual(bytes(file), Buffer.from(save(text.replace(/1(?!\.0)/, "25"))), file);
    }
  });
}

const MALFORMED = [
  ["a.json", '{\n"n": 1\n"city": "x"}', /line 3: comma expected/],
  ["a.json", '{"n": 1,\n"n": 2}', /line 2: the key n is there twice/],
  ["a.json", "[1]", /line 1: expected keys and values, found a list/],
  ["a.yaml", "n: 1\ncity: [x\n", /line \d: flow sequence/],
  ["a.yaml", "n: 1\n---\nn: 2", /line 2: a second document/],
  ["a.yaml", "n: 1\ncity: *x", /line 2: no anchor &x/],
  ["a.yaml", "\nn: 1.5", /line 2: n: expected an integer/],
  ["a.toml", "n = 1\ncity = x", /line 2: invalid value/],
  ["a.ini", "n = 1\njust words", /line 2: expected "key = value"/],
  ["a.ini", "n = 1\nN = 2", /line 2: N: already set by n on line 1/],
  ["a.ini", "\nn = @int:x", /line 2: n: after @int: expected an integer/],
  ["a.env", 'N=1\nCITY="open\n', /line 2: the value opens with "/],
  ["a.env", "N=1\nCITY x", /line 2: expected NAME=value/],
  ["a.xml", "<c>\n<n>1</m></c>", /line 2: Expected closing tag/],
  ["a.xml", '<!DOCTYPE c [\n<!ENTITY a "b">]><c/>', /line 2: entity declarations/],
  ["a.params", "1 - n\nNew York - city", /line 2: expected "value unit name"/],
  ["a.ini", Buffer.from("city = \xc3\xbc\nn = \xfc", "latin1"), /line 2: some bytes are not UTF-8/],
  [
    "a.ini",
    Buffer.from("\ncity = \xcc\xee\xf1\xea\xe2\xe0", "latin1"),
    /line 2: this is neither UTF-8 nor/,
  ],
  ["args.txt", "-n\n1\0\n", /line 2: this is not text/],
];

for (const [file, text, message] of MALFORMED) {
  test(`${file} is refused with ${message.source}`, async () => {
    const { status, stderr } = await folder({ [file]: text }).run(spec, [`@${file}`]);
    assert.equal(status, 2);
    assert.match(unwrapped(stderr), new RegExp(`${file}: ${message.source}`));
  });
}

test("a key in another letter case is refused only where it fits two parameters", async () => {
  const { run, values } = folder({ "a.ini": "MAX_SIZE = 1" });
  const one = { "max-size": { type: "int" } };
  assert.deepEqual(await values({ config: "a.ini", params: one }), { "max-size": 1 });
  const { stderr } = await run({ config: "a.ini", params: { ...one, maxSize: { type: "int" } } });
  assert.match(unwrapped(stderr), /a\.ini: line 1: MAX_SIZE: this could be max-size or maxSize/);
});

test("a malformed spec names its file and line", async () => {
  const { home } = folder({ "s.yaml": "name: a\nname: b" });
  await assert.rejects(loadSpec(join(home, "s.yaml")), {
    name: "SpecError",
    message: /s\.yaml: line 2: the key name is there twice/,
  });
});
