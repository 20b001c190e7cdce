// The merge by itself, on layers given as data.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { installedSpec } from "../../src/catalog/merge/installed.ts";
import { mendedTree } from "../../src/catalog/merge/mend.ts";
import { layOverlay } from "../../src/catalog/merge/overlay.ts";
import { parse } from "../../src/index.ts";
import { loadCommand } from "../../src/tree/load.ts";
import { optionSpelled } from "../../src/tree/lookup.ts";

/** `program` and `manual` hold a spec for each command, by its path. */
async function tree({ catalog, program = {}, manual = {}, overlay = {}, asked = [] }) {
  const reader = (specs) => async (path) => {
    asked.push(path.join(" "));
    return { spec: structuredClone(specs[path.join(" ")]) };
  };
  const machine = { program: reader(program), manual: reader(manual), lacks: async () => [] };
  const below = (await installedSpec(catalog, machine)) ?? catalog ?? {};
  return mendedTree(layOverlay(below, overlay, catalog));
}

const sub = (command, name) => loadCommand(command.commandByName.get(name));
const bool = (...flags) => ({ type: "bool", flags });
const str = (...flags) => ({ type: "str", flags });

test("the higher layer describes, and the lower fills the gaps", async () => {
  const root = await tree({
    catalog: {
      params: { out: { ...str("--out"), complete: { values: ["a"] }, description: "C" } },
    },
    manual: { "": { params: { o: { ...str("-o", "--out"), description: "M" }, m: bool("-m") } } },
    program: { "": { params: { x: { ...str("--out"), description: "P" } } } },
  });
  const { key, flags, spec } = optionSpelled(root, "--out");
  assert.deepEqual(
    [key, flags, spec.description, spec.complete],
    ["out", ["-o", "--out"], "P", { values: ["a"] }],
  );
  assert.equal(optionSpelled(root, "-m").spec.hidden, undefined);
});

test("a subcommand is read when reached, by the name that its source has for it", async () => {
  const asked = [];
  const root = await tree({
    asked,
    catalog: { commands: { rm: {}, old: {} } },
    program: {
      "": { commands: { remove: { aliases: ["rm"] }, add: {} } },
      remove: { params: { force: bool("--force") } },
    },
  });
  assert.deepEqual(asked, ["", ""]);
  const remove = await sub(root, "remove");
  assert.deepEqual(
    [remove.name, remove.params[0].key, asked.at(-1), root.commandByName.get("old").spec.hidden],
    ["rm", "force", "remove", true],
  );
});

test("the catalog's copy of a global option does not hide it in a subcommand", async () => {
  const root = await tree({
    catalog: { commands: { get: { params: { space: str("--space") } } } },
    program: {
      "": { params: { space: str("-s", "--space") }, commands: { get: {} } },
      get: { params: { all: bool("--all") } },
    },
  });
  assert.equal(optionSpelled(await sub(root, "get"), "--space").spec.hidden, undefined);
});

test("under a bridge, the catalog's values give way", async () => {
  const complete = { values: ["stale"] };
  const root = await tree({
    catalog: { params: { pod: { type: "str", positional: true, complete } } },
    program: { "": { params: {}, bridge: { protocol: "cobra" } } },
  });
  assert.deepEqual(
    [root.positionals[0].spec.complete, root.spec.bridge.protocol],
    [undefined, "cobra"],
  );
});

test("an overlay goes by spelling, keeps the catalog's keys, and its templates follow", async () => {
  const complete = { files: true, cwd: "{{ values.directory }}" };
  const root = await tree({
    catalog: { params: { C: str("-C"), goal: { type: "list:str", positional: true } } },
    overlay: {
      params: {
        directory: { aliases: ["C"], type: "dir" },
        maybe: { complete: { values: ["x"] } },
        targets: { type: "list:str", positional: true, complete },
      },
    },
  });
  const [{ key, spec }] = root.positionals;
  assert.deepEqual([key, spec.complete.cwd], ["goal", "{{ values.C }}"]);
  assert.equal(optionSpelled(root, "--maybe").spec.hidden, true);
});

test("an overlay's option holds where a subcommand's manual lists it again", async () => {
  const root = await tree({
    manual: {
      "": { params: {}, commands: { run: {} } },
      run: { params: { w: str("--workspace"), watch: bool("-w") } },
    },
    overlay: { params: { workspace: { aliases: ["w"], complete: { values: ["web"] } } } },
  });
  const run = await sub(root, "run");
  assert.deepEqual(optionSpelled(run, "--workspace").spec.complete, { values: ["web"] });
  assert.equal(optionSpelled(run, "-w").type.name, "bool");
});

test("results stay as the catalog gave them, though the layers regroup things", async () => {
  const { spec } = await tree({
    catalog: {
      params: { since: str("--since", "--after"), pkg: { type: "str", positional: true } },
    },
    manual: { "": { params: { since: str("--since"), after: str("--after") } } },
    overlay: { params: { packages: { type: "list:str", positional: true } } },
  });
  const { since, pkg } = parse(spec, ["--after", "May", "a"]).values;
  assert.deepEqual([since, pkg, parse(spec, ["a", "b"]).values.pkg], ["May", "a", ["a", "b"]]);
});

test("where the layers disagree on an option's value, it is unset as the catalog left it", async () => {
  const { spec } = await tree({
    catalog: {
      params: {
        proxy: bool("--proxy"),
        link: str("-s"),
        keys: { type: "list:str" },
        jobs: str("-j"),
      },
    },
    manual: { "": { params: { proxy: str("--proxy"), s: bool("-s"), keys: bool("--keys") } } },
    overlay: { params: { j: { type: "int" } } },
  });
  const json = (...words) => JSON.parse(JSON.stringify(parse(spec, words).values));
  assert.deepEqual(json(), { proxy: false, keys: [] });
  const given = json("--proxy", "007", "-s", "--keys", "-j4");
  assert.deepEqual(given, { proxy: "007", link: true, keys: true, jobs: "4" });
});

test("an entry about another program of the name keeps its keys, and offers nothing", async () => {
  const mode = { type: "choice", choices: ["all"], positional: true, description: "Packages." };
  const layers = (description) => ({
    catalog: { description, params: { save: bool("--save"), mode }, commands: { add: {} } },
    manual: { "": { description: "A shell", params: { login: bool("-l", "--login", "--in") } } },
  });
  const shown = ({ params, commands }) =>
    [...params, ...commands].flatMap(({ name, spec }) => (spec.hidden ? [] : name));
  const other = await tree(layers("Upgrade packages"));
  assert.deepEqual(shown(other), ["login", "mode"]);
  assert.equal(other.positionals[0].spec.description, undefined);
  assert.equal(parse(other.spec, ["--save", "x"]).values.save, true);
  assert.deepEqual(shown(await tree(layers("Start the shell"))), ["login", "mode", "add"]);
});

test("the catalog's subcommand is offered if a usage line names it", async () => {
  const { commandByName } = await tree({
    catalog: { commands: { fix: {}, old: {} } },
    manual: { "": { params: {}, usage: ["audit [fix|sign]"] } },
  });
  const hidden = ["fix", "old"].map((name) => commandByName.get(name).spec.hidden);
  assert.deepEqual(hidden, [undefined, true]);
});

test("an overlay's values for an inherited option leave it described and offered", async () => {
  const task = { ...str("--task"), description: "Which." };
  const root = await tree({
    manual: { "": { params: { task }, commands: { run: { params: {} } } } },
    overlay: { commands: { run: { params: { task: { complete: { values: ["gc"] } } } } } },
  });
  const { hidden, description, complete } = optionSpelled(await sub(root, "run"), "--task").spec;
  assert.deepEqual([hidden, description, complete], [undefined, "Which.", { values: ["gc"] }]);
});

test("whatever the layers hold, the tree compiles and the catalog's options keep their keys", async () => {
  const names = fc.constantFrom("a", "b", "all", "bare", "a.b");
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
  const table = (value) => fc.dictionary(names, value, { maxKeys: 4, noNullPrototype: true });
  const param = some({
    type: fc.constantFrom("bool", "count", "str", "int", "path", "list:str", "choice", "odd"),
    flags: fc.uniqueArray(fc.constantFrom("-a", "-b", "--all", "--bare"), { minLength: 1 }),
    nargs: fc.constantFrom("?", "*", 0, 2, "..."),
    choices: fc.constant(["x"]),
    positional: fc.boolean(),
    attached: fc.boolean(),
    local: fc.boolean(),
  });
  const child = some({ aliases: fc.array(names, { maxLength: 2 }), params: table(param) });
  const layer = some({ params: table(param), commands: table(child) });
  const property = fc.asyncProperty(layer, layer, layer, layer, async (...layers) => {
    const [old, manual, program, overlay] = structuredClone(layers);
    const catalog = mendedTree(old);
    const machine = { manual: { "": manual }, program: { "": program } };
    const root = await tree({ catalog: catalog.spec, overlay, ...machine });
    await Promise.all(root.commands.map(loadCommand));
    for (const { key, positional } of catalog.params) {
      assert.ok(positional || root.params.some((it) => it.key === key), key);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 300) });
});
