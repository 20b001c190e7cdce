// Whether a shell's Tab is paramtree's or the shell's, and what `which` and `list` say of it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { paramtreeSpec } from "../../src/cli/tree.ts";
import { runInProcess } from "../support/in-process.ts";
import { shellTab } from "./known.ts";
import { FILLER, machine, page } from "./machine.ts";

const box = machine({ "app.yaml": "params: { mode: { choices: [one] } }" });
const options = [
  ["--depth=N", "How deep."],
  ["--tide={ebb,flood}", "When."],
];
box.install("kelp", page("kelp", options));
box.install("reef", page("reef", options, { operands: "COMMAND" }));
box.write("man/man1/reef-grow.1", page("reef-grow", options));
box.install("pwd", page("pwd", [["-L, --logical", "Keep links."], ...FILLER]));
box.install("cp", "\0\x01 not a page");
box.write("man/man1/loop.1", ".so man1/loop.1\n");
box.install("loop");
box.install("script");

const cli = (...args) => runInProcess(paramtreeSpec, args, { cwd: box.home, env: box.env });
const which = async (name) => JSON.parse((await cli("which", name, "--format", "json")).stdout);

async function who(line) {
  const verdict = await shellTab(box, line);
  return !verdict || verdict.handOff === "shell" ? "shell" : "paramtree";
}

for (const [line, expected, why] of [
  ["kelp --de", "paramtree", "an option of the page"],
  ["kelp --tide=e", "paramtree", "a value that the page lists"],
  ["kelp --tide e", "paramtree", "the same in a word of its own"],
  ["reef gr", "paramtree", "a subcommand with a page"],
  ["sudo kelp --de", "paramtree", "behind a wrapper"],
  ["npm install --legacy-p", "paramtree", "an option that the overlay describes"],
  ["apt install --target-r", "paramtree", "a spelling that only the overlay has"],
  ["git bisect star", "paramtree", "a command that the overlay describes"],
  ["pkill -HUP ", "paramtree", "after a signal, which is no unknown option"],
  ["kelp --new", "shell", "an option that the page lacks"],
  ["kelp --detph", "shell", "a near miss"],
  ["kelp --tide n", "shell", "a value that the page lacks"],
  ["kelp --depth ", "shell", "a value that nothing lists"],
  ["kelp ", "shell", "an operand"],
  ["reef sh", "shell", "an unknown subcommand"],
  ["reef shrink --de", "shell", "inside an unknown subcommand"],
  ["pwd --lo", "shell", "a builtin with the name of a program"],
  ["ansible --inv", "shell", "only the catalog has it"],
  ["script --", "shell", "nothing describes it"],
  ["sudo script ", "shell", "the same behind a wrapper"],
]) {
  test(`${line}⇥ goes to ${expected}: ${why}`, async () => assert.equal(await who(line), expected));
}

test("the catalog's answer stands ready for a shell that has none", async () => {
  const { candidates } = await shellTab(box, "ansible --inv");
  assert.equal(candidates[0].value, "--inventory");
});

test("preferences count at the next Tab, and the later replaces the earlier", async () => {
  const both = async () => [await who("kelp --de"), await who("kelp --new")];
  await cli("prefer", "kelp");
  assert.deepEqual(await both(), ["paramtree", "paramtree"]);
  await cli("prefer", "--shell", "kelp");
  assert.deepEqual([await both(), (await which("kelp")).tab], [["shell", "shell"], "shell"]);
  assert.equal((await cli("list", "--preferred")).stdout, "");
  assert.match((await cli("complete", "--", "kelp --de")).stdout, /--depth/);
  await cli("prefer", "--undo", "kelp");
  assert.deepEqual(await both(), ["paramtree", "shell"]);
});

test("an added spec has every Tab", async () => {
  await cli("add", "app.yaml");
  assert.deepEqual([await who("app --new"), await who("app ")], ["paramtree", "paramtree"]);
  assert.deepEqual(
    (await which("app")).sources.map(({ source }) => source),
    ["added"],
  );
});

test("which names each source, and why one gave nothing", async () => {
  const { program, sources, tab } = await which("kelp");
  assert.deepEqual([program, tab], [`${box.home}/bin/kelp`, "both"]);
  assert.deepEqual(
    sources.filter(({ used }) => used),
    [{ source: "manual", used: true, file: `${box.home}/man/man1/kelp.1`, note: "2 options" }],
  );
  assert.match((await cli("which", "loop")).stdout, /- manual .*includes itself/);
  assert.match((await cli("which", "script")).stdout, /not run.*paramtree learn script/);
});

test("a damaged page leaves the catalog's entry", async () => {
  assert.ok((await shellTab(box, "cp -")).candidates.some(({ value }) => value === "-R"));
});

test("list --installed has what is on PATH and described", async () => {
  const { commands } = JSON.parse((await cli("list", "--installed", "--format", "json")).stdout);
  assert.deepEqual(
    commands.map(({ name }) => name),
    ["cp", "kelp", "loop", "pwd", "reef"],
  );
  const kelp = {
    name: "kelp",
    origin: "installed",
    description: "the made-up kelp",
    preferred: false,
  };
  assert.deepEqual(commands[1], kelp);
});

test("of a command that nothing describes, it says what was looked for", async () => {
  assert.match((await cli("show", "script")).stderr, /no man page.*paramtree learn script --add/s);
  assert.match((await cli("show", "loop")).stderr, /includes itself/);
  assert.match((await cli("show", "qqqqq")).stderr, /not on PATH/);
});

test("a script with no page and no framework is never run", async () => {
  box.install("node");
  for (const name of ["script", "node"]) {
    await shellTab(box, `${name} --`);
    await shellTab(box, `sudo ${name} x `);
    await cli("complete", "--", `${name} --`);
    for (const verb of ["show", "explain", "search", "which"]) await cli(verb, name);
    await cli("list", "--installed");
    assert.equal(box.ran(name), false, name);
  }
  box.exec(`${box.home}/bin/script`, []);
  assert.equal(box.ran("script"), true);
});

test("`which` says when the catalog's entry is about another program", async () => {
  box.install("nu", page("nu", FILLER));
  const { used, note } = (await which("nu")).sources.at(-1);
  assert.deepEqual([used, note], [false, "about another program of this name"]);
});
