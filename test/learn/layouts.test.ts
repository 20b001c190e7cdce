import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { learnProgram } from "../../src/readers/help/crawl.ts";
import { readHelp } from "../../src/readers/help/read-help.ts";
import { rootOf } from "../../src/tree/compile.ts";

/** Each option as `flags=PLACEHOLDER: description`; `?` marks an optional value. */
function options(text) {
  return readHelp(text, ["app"]).options.map(({ flags, value, description }) => {
    const taken = value ? `${value.optional ? "?" : "="}${value.placeholder}` : "";
    return `${flags.join(" ")}${taken}${description ? `: ${description}` : ""}`;
  });
}

const ROWS = {
  "GNU values": [
    "  -o, --out=FILE  put it\n      --color[=WHEN]  tint",
    "-o --out=FILE: put it",
    "--color?WHEN: tint",
  ],
  "a term broken over lines": ["  --grey[=N],\n  --gray[=N]  dull", "--grey --gray?N: dull"],
  "a description that opens with an option": [
    "  -a  the same as\n      -b with -c",
    "-a: the same as -b with -c",
  ],
  "a description straight below": [
    "--watch, -w\nKeep going.\n\n--all\nAll of it.",
    "--watch -w: Keep going.",
    "--all: All of it.",
  ],
  opposites: [
    "  --on / --off  Switch.\n  --[no-]sign  Sign.",
    "--on: Switch.",
    "--off: Switch.",
    "--sign: Sign.",
    "--no-sign: Sign.",
  ],
  "a letter between opposites": [
    "  --stat, -n, --no-stat  Sum.",
    "--stat: Sum.",
    "-n --no-stat: Sum.",
  ],
  "a switch that a usage gives its truth": [
    "Usage: app [--deep=FALSE|TRUE]\n\n  --deep  Go down.\n          Example: app --deep",
    "--deep?FALSE|TRUE: Go down.",
  ],
  "a quoted value in a usage": ["usage: app -c '<cmd>'", "-c=cmd"],
  "two columns": [
    "  -a  add it   -b  bin it\n  -c  cut it   -d  dry it\n  -e  eat it   -f  fix it",
    "-a: add it",
    "-b: bin it",
    "-c: cut it",
    "-d: dry it",
    "-e: eat it",
    "-f: fix it",
  ],
  "attached values": ["  -T#  threads\n  -I<dir>  look here", "-T=#: threads", "-I=dir: look here"],
  "a number for a name": ["  -<n>, --max=<n>  cap\n  -NUM  lines", "--max=n: cap"],
  "one dash and a type": [
    "Usage of app:\n  -port int\n    \twhere to listen",
    "-port=int: where to listen",
  ],
  "a framed panel": [
    "╭─ Options ──────╮\n│ --name  TEXT  Who. │\n╰────────────────╯",
    "--name=TEXT: Who.",
  ],
  "colours and overstrike": ["  \x1b[1m-q\x1b[0m, -\b--\b-h\bhush  Quiet.", "-q --hush: Quiet."],
  "a number in wrapped prose": ["Run it.  Values go from\n-20 (the best) to 19 (the worst)."],
  "a usage line alone": [
    "usage: app [-46v] [-o option] [options] host",
    "-4",
    "-6",
    "-v",
    "-o=option",
  ],
  "types for placeholders": [
    "  -f, --format String  Style\n  --jobs Int|String  Threads\n  --ext [String]  Endings",
    "-f --format=String: Style",
    "--jobs=Int|String: Threads",
    "--ext=String: Endings",
  ],
  "types below the description": [
    "--loud\nSay more.\ntype: boolean\ndefault: true\n\n--root\nWhere.\ntype: string\n\n--to\nSpecify a folder.",
    "--loud: Say more.",
    "--root=string: Where.",
    "--to=folder: Specify a folder.",
  ],
  "defaults for placeholders": [
    "  -w, --watch=false:\n\tGo on.\n\n  --tail=-1:\n\tLines.\n\n  --as='': Who.",
    "-w --watch: Go on.",
    "--tail=string: Lines.",
    "--as=string: Who.",
  ],
  "a value with a default of its own": [
    '  --tint string[="always"]   When.',
    "--tint?string: When.",
  ],
  "a range, and a list of paths": [
    "  --level INTEGER RANGE  How far.\n  --rules [path::String]  Load.",
    "--level=INTEGER: How far.",
    "--rules=path::String: Load.",
  ],
  "a counted switch": ["  -v, --verbose count   Louder.", "-v --verbose: Louder."],
  "a wrapped list of options": [
    "It keeps the results of runs with\n-cpu, -list, -run,\n-short, and -v.",
  ],
  "options that prose and examples mention": [
    "Some text that ends with\n--force and goes on here.\n\nExamples:\n  app --wipe\n  --nuke all the things",
  ],
};
for (const [layout, [text, ...expected]] of Object.entries(ROWS)) {
  test(`rows: ${layout}`, () => assert.deepEqual(options(text), expected));
}

test("values are closed only where a framework lists them", () => {
  const value = (row) => readHelp(row, ["app"]).options[0].value;
  assert.deepEqual(value("  --to <T>  Where [possible values: a, b]").choices, ["a", "b"]);
  assert.deepEqual(value("  --to [a|b]  Where.").choices, ["a", "b"]);
  assert.deepEqual(value("  --to string  Where: {a|b}").suggestions, ["a", "b"]);
  assert.deepEqual(value("  --by=WORD  sort: none (-U), size (-S)").suggestions, ["none", "size"]);
  assert.deepEqual(value("  --c=WHEN  tint\n\nThe WHEN argument is 'on' or 'off'.").suggestions, [
    "on",
    "off",
  ]);
  assert.deepEqual(value("--to, -t\nWhere.\none of: a, b/c\ndefault: a").choices, ["a", "b", "c"]);
  assert.deepEqual(value("  --to=<option>  Where\n                 <options: a|b>").choices, [
    "a",
    "b",
  ]);
  assert.equal(value("  --wait duration  How long (ms|s|m|h)").suggestions, undefined);
  assert.equal(value("  --in <FILE|DIR>  Source.").choices, undefined);
});

test("commands in rows and in lists", () => {
  const commands = (text) =>
    readHelp(text, ["app"]).commands.map(({ name, aliases }) => [name, ...aliases].join("|"));
  assert.deepEqual(commands("Commands:\n  build, b  Make\n  add|a [options] <x>  Add"), [
    "build|b",
    "add|a",
  ]);
  assert.deepEqual(commands("CORE COMMANDS\n  auth:  Log in\n\nHELP TOPICS\n  env:  Names"), [
    "auth",
  ]);
  assert.deepEqual(commands("All commands:\n\n    one, two, three,\n    four"), [
    "one",
    "two",
    "three",
    "four",
  ]);
  assert.deepEqual(commands("COMMON COMMANDS\n\n  app\n  Compiles it all here."), []);
});

const COMMANDS = {
  "aligned to the right": [
    "COMMANDS\n\n      build    Make\n        dev    Serve\n i, install    Fetch\n  typecheck    Check",
    "build dev install|i typecheck",
  ],
  "under titles of tasks": [
    "Usage: app [command]\n\nManage things:\n      add  Put\n  rm, remove  Take\n\nOutput formats:\n  json  Data",
    "add remove|rm",
  ],
  "as whole calls": [
    "Commands:\n  app db backup <file>  Save\n  app db restore        Load\n  app run [x]           Go",
    "db(backup restore) run",
  ],
  "after a sentence that introduces them": ["It supports the following commands:\n  go  Run", "go"],
  "after a prompt": ["Commands:\n  $ app sync  Fetch\n  $ make all  Build", "sync"],
  "after prose": ["Set it up with these commands:\n\n  make  Build\n  reboot  Restart", ""],
  "after wrapped prose": ["You can undo all of it with these\ncommands:\n  wipe  Clear", ""],
  "typed into the running program": ["Usage: app FILE\n\nInteractive commands:\n  zap  Clear", ""],
  "that are interactive": ["Usage: app COMMAND\n\nInteractive commands:\n  chat  Talk", "chat"],
  "after advice": ["To start again, run the following commands:\n  reset\n  seed", ""],
};
for (const [layout, [text, expected]] of Object.entries(COMMANDS)) {
  const shown = ({ commands }) =>
    commands
      .map(
        ({ name, aliases, listing }) =>
          [name, ...aliases].join("|") + (listing ? `(${shown(listing)})` : ""),
      )
      .join(" ");
  test(`commands: ${layout}`, () => assert.equal(shown(readHelp(text, ["app"])), expected));
}

test("the program's name in a usage is no operand", () => {
  for (const usage of [
    "Usage:\n  $ app [root]",
    "USAGE\n  $ app [ROOT]",
    "USAGE `app [OPTIONS] <root>`",
    "USAGE `app /opt/bin/app [OPTIONS] <root>`",
    "Usage:\n  $ app [root]\n\nCommands:\n  [root]        Serve\n  build [root]  Make",
  ]) {
    const names = readHelp(usage, ["app"]).operands.map(({ value }) =>
      value.placeholder.toLowerCase(),
    );
    assert.deepEqual(names, ["root"], usage);
  }
});

test("any jumble of help gives a spec that compiles", async () => {
  const piece = fc.constantFrom(
    ..."-a -b, --all --all=X --[no-]all -1 --a.b [ ] < > { } ( ) | , ... = : FILE a,b __proto__ _ add Usage: app Commands: Options: é".split(
      " ",
    ),
    ...[" ", " ", " ", "   ", "\n", "\n  ", "\n  ", "\n\n", "\t"],
  );
  const compiles = async (pieces) => {
    const text = `usage: app [-h] ${pieces.join("")}`;
    assert.ok(rootOf((await learnProgram("app", async () => ({ text, complaint: "" }), 1)).spec));
  };
  await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 60, size: "max" }), compiles), {
    seed: 1,
    numRuns: 1500,
  });
});
