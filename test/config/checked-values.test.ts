import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { loadSpec, parse } from "../../src/index.ts";
import { convertUnit } from "../../src/values/units.ts";
import { tab as pressTab } from "../engine/tab.ts";
import { folder, unwrapped } from "./support.ts";

const box = folder({ "here.txt": "" });

async function tab(spec, words, current = "") {
  const { candidates, hint } = await pressTab(spec, [...words, current], { box });
  return { values: candidates.map(({ value }) => value), hint };
}

const helpOf = async (spec) => unwrapped((await box.run(spec, ["--help"])).stdout);

const CHECKS = {
  "inclusive bounds": {
    param: { type: "int", min: 1, max: 5, complete: { values: [0, 1, 5, 6] } },
    takes: { 1: 1, 5: 5 },
    refuses: { 0: "expected 1 to 5", 6: "expected 1 to 5" },
    says: /1 to 5/,
    offers: ["1", "5"],
  },
  "exclusive bounds": {
    param: { type: "float", exclusiveMin: 0, exclusiveMax: 1, complete: { values: [0, 0.5, 1] } },
    takes: { 0.5: 0.5 },
    refuses: { 0: "expected above 0 and below 1", 1: "expected above 0 and below 1" },
    says: /above 0 and below 1/i,
    offers: ["0.5"],
  },
  clamp: {
    param: { type: "int", min: 0, max: 10, step: 4, clamp: true },
    takes: { "-3": 0, 5: 4, 99: 8 },
    says: /0 to 10 \(clamped\)/,
    offers: ["0", "4", "8"],
  },
  step: {
    param: { type: "float", min: 0.1, max: 0.4, step: 0.1 },
    takes: { 0.3: 0.3 },
    refuses: { 0.25: "in steps of 0.1 from 0.1" },
    says: /in steps of 0\.1/,
    offers: ["0.1", "0.2", "0.3", "0.4"],
  },
  "soft bounds": {
    param: { type: "int", softMin: 1, softMax: 8 },
    takes: { 64: 64 },
    says: /usually 1 to 8/i,
  },
  pattern: {
    param: { type: "str", pattern: "v\\d+", complete: { values: ["v1", "main"] } },
    takes: { v12: "v12" },
    refuses: { "v1-rc": "expected text matching v\\d+" },
    says: /matching v\\d\+/i,
    offers: ["v1"],
  },
  "list length": {
    param: { type: "list:int", separator: ",", minItems: 2, maxItems: 3 },
    takes: { "1,2": [1, 2] },
    refuses: { 1: "expected 2 to 3 items, not 1", "1,2,3,4": "expected 2 to 3 items, not 4" },
    says: /2 to 3 items/,
  },
  constant: {
    param: { default: 3, constant: true },
    takes: { 3: 3 },
    refuses: { 4: "it is always 3" },
    says: /constant/i,
  },
  "a path that must exist": {
    param: { type: "path", exists: true },
    takes: { "here.txt": "here.txt" },
    refuses: { "gone.txt": "no such file or directory" },
    says: /must exist/i,
    typed: "he",
    offers: ["here.txt"],
  },
  range: {
    param: { type: "range", max: 9 },
    takes: { "1..5": [1, 5], "-2.5,3": [-2.5, 3] },
    refuses: { "5..1": "the low end first", "1..10": "at most 9" },
    says: /LOW.+at most 9/i,
  },
  color: {
    param: { type: "color" },
    takes: { "#F80": "#ff8800", "001122": "#001122", "112233": "#112233", "1e5": "#11ee55" },
    refuses: { "#ff88": "expected RGB hex" },
    says: /RGB hex/,
    typed: "#ff0",
    offers: ["#ff0000", "#ff00ff"],
  },
  tuple: {
    param: { type: "tuple", items: ["str", "int"] },
    takes: { "a,1": ["a", 1] },
    refuses: { "a,b": "expected an integer" },
    says: /<STR>/,
  },
  quantity: {
    param: { type: "quantity", unit: "cm", max: 1000 },
    takes: { "4m": 400, "4 mm": 0.4, 7: 7 },
    refuses: {
      "4kg": "kg cannot be converted to cm",
      "11m": "at most 1000",
      "4x": 'unknown unit "x"',
    },
    says: /in cm/i,
    typed: "40m",
    offers: ["40mm"],
  },
};

for (const [name, { param, takes, refuses = {}, says, typed, offers }] of Object.entries(CHECKS)) {
  const spec = { name: "app", fromFile: "@", params: { it: { ...param, env: "IT" } } };

  function fromEachLayer(text) {
    box.write("a.yaml", `it: ${text.startsWith("#") ? `"${text}"` : text}`);
    box.write("a.ini", `it = ${text}`);
    const argvs = [[`--it=${text}`], ["@a.yaml"], ["@a.ini"]];
    return Promise.all([
      ...argvs.map((argv) => box.run(spec, argv)),
      box.run(spec, [], { IT: text }),
    ]);
  }

  test(`${name}: the same on the line, in files and in the environment`, async () => {
    for (const [text, value] of Object.entries(takes)) {
      for (const { result, stderr } of await fromEachLayer(text)) {
        assert.deepEqual(result?.values.it, value, `${text} ${stderr}`);
      }
    }
    for (const [text, reason] of Object.entries(refuses)) {
      for (const { status, stderr } of await fromEachLayer(text)) {
        assert.equal(status, 2, text);
        assert.ok(unwrapped(stderr).includes(reason), stderr);
      }
    }
  });

  test(`${name}: shown in help and used by Tab`, async () => {
    assert.match(await helpOf(spec), says);
    const { values, hint } = await tab(spec, ["--it"], typed);
    if (offers) assert.deepEqual(values, offers);
    else assert.match(hint, says);
  });
}

test("units convert", () => {
  const cases = [
    [36, "km/h", "m/s", 10],
    [212, "degF", "°C", 100],
    [0, "degC", "K", 273.15],
    [60, "degC/min", "K/s", 1],
    [1, "g/cm³", "kg/m^3", 1000],
    [1, "kWh", "MJ", 3.6],
    [2, "GiB", "MiB", 2048],
    [1, "ft", "cm", 30.48],
    [1, "bar", "kPa", 100],
    [1, "W/m/K", "mW/cm/K", 10],
    [1, "W/(m*K)", "W/m/K", 1],
    [120, "1/min", "Hz", 2],
    [4.35, "m", "cm", 435],
  ];
  for (const [value, from, to, wanted] of cases) {
    assert.equal(convertUnit(value, from, to), wanted, `${value} ${from} in ${to}`);
  }
});

test("values are derived in dependency order, unless given", async () => {
  const spec = {
    params: {
      volume: { type: "int", dependsOn: ["area", "side"], derive: (v) => v.area * v.side },
      area: { type: "int", max: 50, dependsOn: ["side"], derive: (v) => v.side ** 2 },
      side: { default: 2 },
    },
  };
  assert.deepEqual(parse(spec, ["--side", "3"]).values, { volume: 27, area: 9, side: 3 });
  assert.equal(parse(spec, ["--area", "5"]).values.volume, 10);
  assert.throws(() => parse(spec, ["--side", "8"]), /invalid value 64 for --area/);
  assert.match(await helpOf(spec), /\[default: from --area, --side\]/);
});

test("a cycle of derived values is a spec error", () => {
  const on = (name) => ({ dependsOn: [name], derive: () => 1 });
  assert.throws(() => parse({ params: { a: on("b"), b: on("c"), c: on("a") } }, []), {
    name: "SpecError",
    message: /cycle: a -> b -> c -> a/,
  });
});

test("options that require each other may come from different layers", async () => {
  const spec = {
    params: {
      host: {},
      user: { type: "str" },
      token: { type: "str", env: "TOKEN" },
      sudo: { type: "bool", requires: ["user"] },
    },
    together: [{ params: ["user", "token"] }],
  };
  assert.throws(() => parse(spec, ["--user", "a"]), /--user requires --token/);
  assert.throws(() => parse(spec, ["--sudo"]), /--sudo requires --user/);
  assert.equal(parse(spec, ["--user", "a"], { env: { TOKEN: "t" } }).values.token, "t");
  assert.match(await helpOf(spec), /\[requires: --user\].*Give --user and --token together/);
  assert.equal((await tab(spec, ["--token=t"], "--")).values[0], "--user");
  assert.equal((await tab(spec, ["--sudo"], "--")).values[0], "--user");
});

test("of a set in which all but one are given, the last is computed", async () => {
  box.write(
    "trip.yaml",
    `params:
  km: { type: float, dependsOn: [speed, hours], derive: "{{ speed | times: hours }}" }
  speed: { type: float, dependsOn: [km, hours], derive: "{{ km | divided_by: hours }}" }
  hours: { type: float, dependsOn: [km, speed], derive: "{{ km | divided_by: speed }}" }
allButOne: [{ params: [km, speed, hours] }]`,
  );
  const spec = await loadSpec(join(box.home, "trip.yaml"));
  const all = { km: 90, speed: 60, hours: 1.5 };
  const words = (...names) => names.map((name) => `--${name}=${all[name]}`);
  assert.deepEqual(parse(spec, words("km", "speed")).values, all);
  assert.deepEqual(parse(spec, words("speed", "hours")).values, all);
  assert.throws(() => parse(spec, words("km")), { kind: "missing-required" });
  assert.throws(() => parse(spec, words("km", "speed", "hours")), { kind: "conflict" });
  assert.match(await helpOf(spec), /Give all but one of --km, --speed and --hours/);
  assert.deepEqual((await tab(spec, words("km", "speed"), "--h")).values, ["--help"]);
});
