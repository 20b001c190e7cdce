// Whose completion wins: the user's spec, then the shell's own, then the catalog.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sessionOf, succeeds } from "../support/daemon.ts";
import { addRecorder, forEachShell } from "../support/shell.ts";

/** Each shell's own completion for cargo, which it loads at the first Tab. */
const OWN = {
  bash: {
    ".bashrc": ". /usr/share/bash-completion/bash_completion\n",
    ".local/share/bash-completion/completions/cargo": "complete -W bu-native cargo\n",
  },
  zsh: {
    ".zshrc": "fpath=(~/functions $fpath); autoload -Uz compinit; compinit -u -D\n",
    "functions/_cargo": "#compdef cargo\ncompadd bu-native\n",
  },
  fish: { ".config/fish/completions/cargo.fish": "complete -c cargo -f -a bu-native\n" },
};

const CARGO = JSON.stringify({
  name: "cargo",
  params: { task: { positional: true, choices: ["bu-mine"] } },
});

forEachShell("manners", (shell) => {
  function setUp(t) {
    const all = sessionOf(t);
    const box = all.box({
      ...OWN[shell],
      "cargo.json": CARGO,
      "notes.txt": "",
      "app.yaml": "params: { color: { type: bool } }",
    });
    for (const name of ["cargo", "vercel", "stranger", "app", "paramtree"]) addRecorder(box, name);
    box.write("bin/sudo", '#!/bin/sh\nexec "$@"\n', 0o755);
    succeeds(box.paramtree(["install", shell]));
    return { box, open: () => all.open(shell, box) };
  }

  test("the catalog fills a gap, and leaves the shell's own and strangers alone", async (t) => {
    const terminal = await setUp(t).open();
    assert.deepEqual(await terminal.roundTrip("vercel whoa\t"), ["whoami"]);
    assert.deepEqual(await terminal.roundTrip("cargo bu\t"), ["bu-native"]);
    assert.deepEqual(await terminal.roundTrip("stranger not\t"), ["notes.txt"]);
    assert.deepEqual(await terminal.roundTrip("vercel whoami not\t"), ["whoami", "notes.txt"]);
    assert.deepEqual(await terminal.roundTrip("paramtree daemon stat\t"), ["daemon", "status"]);
  });

  test("the same holds behind sudo", async (t) => {
    const terminal = await setUp(t).open();
    assert.deepEqual(await terminal.roundTrip("sudo vercel whoa\t"), ["whoami"]);
    assert.deepEqual(await terminal.roundTrip("sudo cargo bu\t"), ["bu-native"]);
  });

  test("prefer takes a command over, until it is undone", async (t) => {
    const { box, open } = setUp(t);
    succeeds(box.paramtree(["prefer", "cargo"]));
    assert.deepEqual(await (await open()).roundTrip("cargo bu\t"), ["build"]);
    succeeds(box.paramtree(["prefer", "--undo", "cargo"]));
    assert.deepEqual(await (await open()).roundTrip("cargo bu\t"), ["bu-native"]);
  });

  test("a spec that the user added wins at the first Tab", async (t) => {
    const { box, open } = setUp(t);
    succeeds(box.paramtree(["add", "cargo.json"]));
    assert.deepEqual(await (await open()).roundTrip("cargo bu\t"), ["bu-mine"]);
  });

  test("add and remove reach a shell that is open", async (t) => {
    const { box, open } = setUp(t);
    const terminal = await open();
    assert.deepEqual(await terminal.roundTrip("app not\t"), ["notes.txt"]);
    succeeds(box.paramtree(["daemon", "start"]));
    succeeds(box.paramtree(["add", "app.yaml", "cargo.json"]));
    assert.deepEqual(await terminal.roundTrip("app --col\t"), ["--color"]);
    assert.deepEqual(await terminal.roundTrip("cargo bu\t"), ["bu-mine"]);
    succeeds(box.paramtree(["remove", "app"]));
    assert.deepEqual(await terminal.roundTrip("app not\t"), ["notes.txt"]);
  });
});
