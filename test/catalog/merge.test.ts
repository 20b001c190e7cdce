// The installed program's page over the catalog, on a made-up machine.
import assert from "node:assert/strict";
import { basename } from "node:path";
import { test } from "node:test";
import { resolveTarget } from "../../src/catalog/targets.ts";
import { paramtreeSpec } from "../../src/cli/tree.ts";
import { runInProcess } from "../support/in-process.ts";
import { offered } from "./known.ts";
import { FILLER, machine, page } from "./machine.ts";

const box = machine();
const place = { cwd: box.home, env: box.env };
const gnu = (name, options, more) => box.install(name, page(name, [...options, ...FILLER], more));

gnu("cp", [
  ["-R, -r, --recursive", "Copy directories too."],
  ["--sparse=WHEN", "Make holes."],
]);
gnu("sed", [["-i[SUFFIX], --in-place[=SUFFIX]", "Edit the files themselves."]]);
gnu("date", [["-d, --date=STRING", "Show this time."]]);
gnu("mkdir", [["-p, --parents", "Make those above."]], { operands: "DIRECTORY..." });
gnu("base64", [["-d, --decode", "Turn it back."]]);
gnu(
  "grep",
  [
    ["-r, --recursive", "Go down."],
    ["-R, --dereference-recursive", "Go down links too."],
  ],
  { more: ".SH NOTES\nIt also takes \\fB\\-\\-line\\-buffered\\fR.\n" },
);
box.install("tmux", page("tmux", [], { operands: "COMMAND" }));
box.write(
  "man/man1/tmux-kill-session.1",
  page("tmux-kill-session", []).replace("tmux kill-session", "tmux kill\\-session"),
);
box.install("ls", page("ls", [["--zebra", "The only one."]]));
box.install("kelp", page("kelp", [["--depth=N", "How deep."]], { operands: "COMMAND" }));
box.write("man/man1/kelp-sow.1", page("kelp-sow", [["--rows=N", "How many."]]));

async function parsed(target, line) {
  const args = ["parse", "--spec", target, "--", ...line.split(" ")];
  const { stdout, stderr } = await runInProcess(paramtreeSpec, args, place);
  assert.equal(stderr, "");
  return JSON.parse(stdout).values;
}

async function explained(line) {
  const args = ["explain", "--format", "json", "--", ...line.split(" ")];
  return JSON.parse((await runInProcess(paramtreeSpec, args, place)).stdout).parts;
}

for (const [what, line, expected] of [
  ["an option that only the page has", "cp --rec", ["--recursive"]],
  ["not one that only the catalog has", "grep --null", []],
  ["unless the page's text names it", "grep --line-b", ["--line-buffered"]],
  ["a page that is only a summary hides nothing", "ls --col", ["--color"]],
  ["a program that the catalog lacks", "kelp --de", ["--depth"]],
  ["a subcommand by the page's name for it", "tmux kill-ses", ["kill-session"]],
  ["a subcommand from its own page", "kelp sow --ro", ["--rows"]],
]) {
  test(`Tab: ${what}`, async () => {
    const values = (await offered(box, line)).map((value) => value.replace(/=$/, ""));
    assert.deepEqual(values, expected);
  });
}

test("another system's letter is parsed, but not offered", async () => {
  assert.ok(!(await offered(box, "base64 -")).includes("-D"));
  assert.equal((await parsed("base64", "-D")).decode, true);
  assert.ok(!(await offered(box, "cp -")).includes("-X"));
  assert.equal((await parsed("cp", "-X a b")).X, true);
});

test("with no page, a binary that holds many of the catalog's options has no others", async () => {
  const names = (await offered(machine(), "curl --")).filter((flag) => !flag.startsWith("--proxy"));
  const proxies = (text) => {
    const other = machine();
    other.write("bin/curl", text, 0o755);
    return offered(other, "curl --proxy-n");
  };
  const real = ["--proxy-negotiate", "--proxy-ntlm"];
  assert.deepEqual(await proxies(`\x7fELF${names.join("\0")} proxy-ntlm`), ["--proxy-ntlm"]);
  assert.deepEqual(await proxies("\x7fELF a launcher"), real);
  assert.deepEqual(await proxies(`#!/bin/sh\n${names.join(" ")}`), real);
});

test("the catalog does not contradict the page", async () => {
  const [, inPlace, script] = await explained("sed -i s/a/b/ notes.txt");
  assert.deepEqual([inPlace.values ?? [], script.kind], [[], "argument"]);
  const [, date] = await explained("date -d yesterday");
  assert.match(date.description, /^Show this time/);
  const problems = (await explained("mkdir -p a b c")).flatMap(({ problem }) => problem ?? []);
  assert.deepEqual(problems, []);
});

test("keys and types are the catalog's, under any spelling", async () => {
  const { R, source, target } = await parsed("cp", "--recursive a b");
  assert.deepEqual({ R, source, target }, { R: true, source: ["a"], target: "b" });
  assert.equal((await parsed("date", "--date 5")).d, "5");
  assert.equal((await parsed("grep", "-R x")).recursive, true);
  assert.equal((await parsed("grep", "x")).recursive, false);
});

for (const [target, line, expected] of [
  ["scp", "a b c", { sources: ["a", "b"], target: "c" }],
  ["kubectl", "port-forward p 80", { resource: undefined, "local-port-remote-port": ["80"] }],
  ["git", "mv a b", { source: "a", destination: "b" }],
  ["env", "A=1 ls x", { "name-value": "A=1", utility: ["ls", "x"] }],
  [
    box.write("scp.yaml", "extends: scp\nparams: { target: { description: Mine. } }"),
    "a b c",
    { sources: ["a", "b"], target: "c" },
  ],
]) {
  test(`operands that an overlay takes as one list keep their keys: ${basename(target)}`, async () => {
    const values = await parsed(target, line);
    for (const [key, value] of Object.entries(expected)) assert.deepEqual(values[key], value);
  });
}

test("an overlay gives a value to what the page shows as a switch", async () => {
  box.install("shasum", page("shasum", [["-a, --algorithm", "1 (default), 256"]]));
  const { algorithm, file } = await parsed("shasum", "-a 256 f");
  assert.deepEqual({ algorithm, file }, { algorithm: "256", file: ["f"] });
});

test("the catalog's subcommands are not offered where the page has no place for any", async () => {
  assert.ok(!(await offered(box, "sed ")).includes("d"));
  assert.ok((await offered(machine(), "sed ")).includes("d"));
});

test("a user's overlay finds the catalog's keys, and may declare what the page has too", async () => {
  const params =
    "{ R: { description: Mine. }, holes: { type: int, flags: [--sparse] }, r: {type: int} }";
  const file = box.write("mine.yaml", `name: cp\nextends: cp\nparams: ${params}`);
  const { R, holes, r } = await parsed(file, "--recursive --sparse 3 -r 2 a b");
  assert.deepEqual({ R, holes, r }, { R: true, holes: 3, r: 2 });
});

test("catalog trees, overlays on them and what `learn` saved are gathered; an author's is not", async () => {
  const targets = [
    "cp",
    "cargo",
    box.write("over.yaml", "extends: cargo"),
    box.write("learned.yaml", "builtins: { help: false, completion: false }"),
    box.write("own.yaml", "params: { a: {} }"),
  ];
  const roots = await Promise.all(targets.map((target) => resolveTarget(target, place)));
  assert.deepEqual(
    roots.map(({ gathered }) => gathered),
    [true, true, true, true, false],
  );
});

test("a spec file with no extension is not hidden by a program of that name", async () => {
  const { home } = machine({ kelp: "params: { mine: { type: bool } }" });
  assert.ok((await resolveTarget("kelp", { ...place, cwd: home })).optionByFlag.has("--mine"));
});
