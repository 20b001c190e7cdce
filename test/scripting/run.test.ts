import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { paramtreeSpec } from "../../src/cli/tree.ts";
import { offered } from "../engine/tab.ts";
import { project } from "../support/project.ts";
import { CLI } from "../support/sandbox.ts";
import { KEYS, openTerminal } from "../support/terminal.ts";

const box = project();
const NASTY = "two words; $(touch marker) {{ values }} '\"\n*";
const params = {
  text: { type: "str" },
  force: { type: "bool" },
  tags: { type: "list:str" },
  db: { params: { port: { default: 5432 } } },
};

function run(spec, words = [], options = {}) {
  box.write("specs/app.json", JSON.stringify({ params, ...spec }));
  return box.paramtree(["run", "specs/app.json", ...words], options);
}

function argumentsOf(templates, ...words) {
  const { stdout, stderr } = run({ exec: ["printf", "%s\\0", ...templates, "end"] }, words);
  assert.equal(stderr, "");
  return stdout.split("\0").slice(0, -2);
}

test("each item of exec is one argument, whatever it holds", () => {
  const templates = ["{{ values.text }}", ":{{ values.db.port | plus: 1 }}", "{{ directory }}"];
  assert.deepEqual(argumentsOf(templates, "--text", NASTY), [
    NASTY,
    ":5433",
    join(box.home, "specs"),
  ]);
  assert.deepEqual(argumentsOf(["{{ values.text }}"]), [""]);
});

test("spread and option give as many arguments as there are values", () => {
  const templates = [
    "{{ values.tags | spread }}",
    "{{ values.tags | option: '-t' }}",
    "{{ values.force | option: '--force' }}",
    '{{ values.text | option: "--text=" }}',
  ];
  assert.deepEqual(argumentsOf(templates), []);
  assert.deepEqual(argumentsOf(templates, "--tags", "a b", "", "--force", "--text=-x"), [
    "a b",
    "",
    "-t",
    "a b",
    "-t",
    "",
    "--force",
    "--text=-x",
  ]);
});

test("a template that reads an unknown name runs nothing", () => {
  for (const [template, message] of Object.entries({
    "{{ values.txet }}/": /exec\.1: there is no parameter "txet"; did you mean "text"\?/,
    "{{ values.db.prot | spread }}": /no parameter "db.prot"; did you mean "db.port"\?/,
    "{{ text }}": /"text" is not defined; write values\.text/,
    "{{ values.text | nope }}": /undefined filter: nope/,
  })) {
    const { status, stdout, stderr } = run({ exec: ["echo", template] });
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, message);
  }
  const loop =
    "{% for tag in values.tags %}{{ tag }}{{ forloop.index }}{% endfor %}{{ values.tags.size }}";
  assert.deepEqual(argumentsOf([loop], "--tags", "a", "b"), ["a1b22"]);
});

test("a script finds its values in the environment, and keeps its stdin", () => {
  const script =
    'printf "%s|" "$arg_text" "$arg_tags" "$arg_db_port" "$PARAMTREE_COMMAND" "{{ values.text }}"; cat';
  const words = ["go", "--text", NASTY, "--tags", "a", "b"];
  const { stdout } = run({ commands: { go: { script } } }, words, { input: "piped" });
  assert.equal(stdout, `${NASTY}|a\nb|5432|go|{{ values.text }}|piped`);
});

test("an unset value is not inherited from an outer script", () => {
  const { stdout } = run({ script: "env | grep -c ^arg_text=" }, [], {
    env: { arg_text: "outer" },
  });
  assert.equal(stdout, "0\n");
});

test("lang names the interpreter, which gets exact values as JSON; its file is removed", () => {
  const TMPDIR = join(box.home, "tmp");
  mkdirSync(TMPDIR);
  const spec = { lang: "node", script: "console.log(process.env.PARAMTREE_VALUES)" };
  const { stdout } = run(spec, ["--tags", "a\nb"], { env: { TMPDIR } });
  assert.deepEqual(JSON.parse(stdout), { force: false, tags: ["a\nb"], db: { port: 5432 } });
  assert.deepEqual(readdirSync(TMPDIR), []);
});

test("the exit status and a fatal signal pass out", () => {
  assert.equal(run({ script: "exit 42" }).status, 42);
  assert.equal(run({ script: "kill -TERM $$" }).signal, "SIGTERM");
});

const TRAPPING = "trap 'echo caught; exit 7' TERM INT; echo ready; while :; do sleep 0.05; done";

for (const signal of ["SIGTERM", "SIGINT"]) {
  test(`${signal} passes in`, async () => {
    const spec = box.write("trap.json", JSON.stringify({ script: TRAPPING }));
    const child = spawn(process.execPath, [CLI, "run", spec], { env: box.env });
    await once(child.stdout, "data");
    child.kill(signal);
    assert.deepEqual(await once(child, "exit"), [7, null]);
  });
}

test("Ctrl-C reaches the action once, and the action decides how it ends", async () => {
  const script =
    "let n = 0; process.on('SIGINT', () => { n++; setTimeout(() => process.exit(40 + n), 300) }); console.log('ready'); setInterval(() => {}, 1000)";
  const spec = box.write("once.json", JSON.stringify({ lang: "node", script }));
  const terminal = openTerminal(process.execPath, [CLI, "run", spec], {
    cwd: box.home,
    env: box.env,
  });
  await terminal.waitFor("ready");
  terminal.type(KEYS.interrupt);
  assert.equal((await terminal.exited).exitCode, 41);
});

test("help and mistakes are the spec's own, and run nothing", () => {
  const spec = { name: "tool", script: "echo ran" };
  assert.match(run(spec, ["--help"]).stdout, /^tool\n.*USAGE\n {2}tool \[OPTIONS\]/s);
  const { status, stdout, stderr } = run(spec, ["--", "--force"]);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /unexpected argument.*Run `tool --help`/s);
});

test("a missing program or action is named", () => {
  assert.equal(run({ exec: ["no-such-tool"] }).stderr, "error: no-such-tool was not found\n");
  const { status, stderr } = run({});
  assert.equal(status, 1);
  assert.match(stderr, /app has nothing to run; give it "exec" or "script"/);
});

test("a spec with a #! line is a program", () => {
  box.write(
    "bin/hello",
    '#!/usr/bin/env -S paramtree run\nparams: { to: world }\nscript: echo "hello $arg_to"\n',
    0o755,
  );
  assert.equal(box.exec("hello", ["--to", "you"]).stdout, "hello you\n");
});

test("Tab after the file offers the program's own words", async () => {
  box.write("go.yaml", "commands: { up: { params: { speed: { choices: [fast, slow] } } } }");
  assert.deepEqual(await offered(paramtreeSpec, "run go.yaml u", { box }), ["up"]);
  assert.deepEqual(await offered(paramtreeSpec, "run go.yaml up --speed=f", { box }), [
    "--speed=fast",
  ]);
  assert.deepEqual(await offered(paramtreeSpec, "run go.yaml up --sp", { box }), ["--speed"]);
});
