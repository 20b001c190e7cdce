import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { askProgram, vouchFor } from "../../src/readers/program/ask-program.ts";
import { marksIn } from "../../src/readers/program/file-contents.ts";
import { locateProgram } from "../../src/system/shims.ts";
import { offered } from "../engine/tab.ts";
import { needs } from "../support/needs.ts";
import { sandbox } from "../support/sandbox.ts";
import { FRAMEWORK_PROGRAMS, YARGS } from "./frameworks.ts";

/** A sandbox whose shell stands in the folder `work`. */
function desk(programs = {}, files = {}) {
  const box = sandbox({ "work/notes.txt": "", ...files });
  for (const [name, source] of Object.entries(programs)) box.write(`bin/${name}`, source, 0o755);
  const place = { cwd: join(box.home, "work"), env: box.env };
  function ask(line, env = {}) {
    const [name, ...commands] = line.split(" ");
    const here = { ...place, env: { ...box.env, ...env } };
    return askProgram(locateProgram(name, here), commands, here);
  }
  const vouched = (name) => vouchFor(locateProgram(name, place));
  return { box, place, ask, vouched, ran: () => existsSync(join(box.home, "ran")) };
}

for (const [framework, { source, options }] of Object.entries(FRAMEWORK_PROGRAMS)) {
  test(
    `${framework}: recognised, read and bridged, and the project's code stays idle`,
    options,
    async () => {
      const python = 'import os; open(os.path.expanduser("~/ran"), "w")';
      const { box, place, ask, vouched, ran } = desk(
        { app: source },
        {
          "work/click.py": python,
          "work/argcomplete.py": python,
          "work/hook.js": 'require("fs").writeFileSync(process.env.HOME + "/ran", "")',
        },
      );
      const env = { PYTHONPATH: `.:${place.cwd}`, NODE_OPTIONS: `--require ${place.cwd}/hook.js` };
      assert.equal(await vouched("app"), framework);
      const [root, fly] = [await ask("app", env), await ask("app fly", env)];
      assert.deepEqual(root.commands.fly, { description: "Go by air." });
      assert.equal(fly.params.city.description, "Where to.");
      assert.equal(fly.bridge.protocol, framework);

      const values = (line) =>
        offered({ ...root, commands: { fly } }, line, { box, ...place, env });
      assert.deepEqual(await values("fly --city "), ["New York", "db:main"]);
      assert.deepEqual(await values("fly no"), ["notes.txt"]);
      assert.deepEqual(await values("fly "), readdirSync(place.cwd));
      assert.ok(!ran());
    },
  );
}

const CLICK = "#!/usr/bin/python3\nimport click, sys\n@click.command()\ndef cli(): pass\n";
const NOT_VOUCHED = {
  "a script that names every framework":
    "#!/bin/sh\n# __completeNoDesc cobra.(*Command).ExecuteC import click PYTHON_ARGCOMPLETE_OK yargs\n",
  "click used only to print": "#!/usr/bin/python3\nimport click\nclick.echo('hello')\n",
  "a click command that is never started": `${CLICK}wipe()\n`,
  "a click command for some arguments only": `${CLICK}if sys.argv[1:] == ['x']:\n    cli()\nelse:\n    wipe()\n`,
  "click in a string": `#!/usr/bin/python3\n"""\n${CLICK}cli()\n"""\nwipe()\n`,
  "argcomplete's mark alone":
    "#!/usr/bin/python3\n# PYTHON_ARGCOMPLETE_OK\nimport argcomplete\nwipe()\n",
  "yargs in a comment": '#!/usr/bin/env node\n// require("yargs")(process.argv).parse()\nwipe();\n',
  "yargs loaded and not used": `#!/usr/bin/env node\nrequire(${YARGS});\nJSON.parse(process.argv[2]);\n`,
  "yargs with its help turned off": `#!/usr/bin/env node\nrequire(${YARGS}).help(false).argv;\nwipe();\n`,
  "a binary that links cobra and never starts it":
    "\x7fELF github.com/spf13/cobra __completeNoDesc",
};
for (const [kind, source] of Object.entries(NOT_VOUCHED)) {
  test(`not vouched for: ${kind}`, async () => {
    assert.equal(await desk({ app: source }).vouched("app"), undefined);
  });
}

const launcher = (from, name) =>
  `#!/usr/bin/python3\nfrom ${from} import ${name}\nif __name__=="__main__": ${name}()\n`;
for (const [from, name, expected] of [
  ["app.cli", "cli", "click"],
  ["app", "main", "click"],
  ["app.sub.start", "main", "click"],
  ["app.cli", "wipe", undefined],
  ["app.shadow", "cli", undefined],
  ["app.ring", "main", undefined],
]) {
  test(`a launcher of ${from}:${name} is followed through imports`, async () => {
    const modules = Object.entries({
      __init__: "try:\n    from .cli import wipe, cli as main\nexcept ImportError:\n    pass\n",
      cli: `${CLICK}def wipe(): pass\n`,
      "sub/start": "from ..cli import cli as main\n",
      shadow: "from .cli import cli\ndef cli(): wipe()\n",
      ring: "from .ring import main\n",
    }).map(([module, text]) => [`lib/python3.11/site-packages/app/${module}.py`, text]);
    const { vouched } = desk({ app: launcher(from, name) }, Object.fromEntries(modules));
    assert.equal(await vouched("app"), expected);
  });
}

test("argcomplete's mark vouches for a class whose base calls it", async () => {
  const start = "from app.base import Base\nclass Tool(Base): pass\ndef main():\n    Tool.run()\n";
  const calls = "class Base:\n    def run(cls):\n        argcomplete.autocomplete(cls.parser)\n";
  const vouched = (tool, base) => {
    const at = "lib/python3.11/site-packages/app";
    const files = { [`${at}/tool.py`]: tool, [`${at}/base.py`]: base };
    return desk({ app: launcher("app.tool", "main") }, files).vouched("app");
  };
  const marked = `# PYTHON_ARGCOMPLETE_OK\n${start}`;
  assert.equal(await vouched(marked, calls), "argcomplete");
  assert.equal(await vouched(start, calls), undefined);
  assert.equal(await vouched(marked, "class Base: pass\n"), undefined);
});

test("a listed name does not vouch for a script, nor a framework for a cloud tool", async () => {
  const script = '#!/bin/sh\n: > "$HOME/ran" # CARGO_HOME k8s.io/kubectl';
  const programs = {
    cargo: script,
    kubectl: script,
    yarn: script,
    az: FRAMEWORK_PROGRAMS.click.source,
  };
  const { ask, ran } = desk(programs);
  for (const name of Object.keys(programs)) assert.equal(await ask(name), undefined);
  assert.ok(!ran());
});

test("a framework does not vouch for what Google's kit installs", async () => {
  const { box, vouched } = desk();
  const file = box.write("google-cloud-sdk/bin/app", FRAMEWORK_PROGRAMS.click.source, 0o755);
  mkdirSync(join(box.home, "bin"));
  symlinkSync(file, join(box.home, "bin/app"));
  assert.equal(await vouched("app"), undefined);
});

test("yargs is not bridged where it would carry the command out meanwhile", async () => {
  const source = FRAMEWORK_PROGRAMS.yargs.source.replace(
    ".completion()",
    '.completion("c", async () => [])',
  );
  assert.equal((await desk({ app: source }).ask("app")).bridge, undefined);
});

test("help runs in an empty directory, for listed commands only, unless turned off", async () => {
  const logging = `#!/usr/bin/env node
    const fs = require("fs");
    const seen = [process.argv.slice(2), fs.readdirSync("."), process.cwd()];
    fs.appendFileSync(process.env.HOME + "/calls", JSON.stringify(seen) + "\\n");
    if (process.cwd().endsWith("paramtree-empty")) fs.mkdirSync(".litter");
    require(${YARGS})(process.argv.slice(2)).command("fly", "Go.").parse();`;
  const { box, ask } = desk({ app: logging });
  assert.equal(await ask("app", { PARAMTREE_NO_ASK: "1" }), undefined);
  assert.ok(!existsSync(join(box.home, "calls")));

  assert.equal(await ask("app wipe"), undefined);
  await ask("app fly");
  const calls = readFileSync(join(box.home, "calls"), "utf8").trim().split("\n").map(JSON.parse);
  assert.deepEqual(
    calls.map(([args]) => args.join(" ")),
    ["--help", "fly --help"],
  );
  for (const [, files, cwd] of calls) {
    assert.ok(cwd === "/" || files.length === 0, cwd);
    assert.ok(!cwd.startsWith(join(box.home, "..")), cwd);
  }
});

test("a program that prints rubbish fails with what it said", async () => {
  const source = `#!/usr/bin/env node\nconsole.log("boom"); process.exit(3);\nrequire(${YARGS}).argv;`;
  await assert.rejects(desk({ app: source }).ask("app"), /"boom" and exited with 3/);
});

test("a mark is found where two pieces of a large file meet", async () => {
  const file = sandbox().write("big", `${" ".repeat(2 ** 20 - 3)}needle${" ".repeat(2 ** 20)}`);
  assert.deepEqual([...(await marksIn(file, ["needle", "pin"], () => false))], ["needle"]);
});

test("behind pyenv's shim stands the chosen version, and never a path of the project", () => {
  const { box, place } = desk({}, { ".pyenv/version": "3.11\n" });
  for (const folder of [
    ".pyenv/shims",
    ".pyenv/versions/3.11/bin",
    ".pyenv/versions/3.12/bin",
    "work/bin",
  ]) {
    box.write(`${folder}/pip`, "", 0o755);
  }
  const here = { ...place, env: { HOME: box.home, PATH: join(box.home, ".pyenv/shims") } };
  const found = () => locateProgram("pip", here);
  const before = found();
  assert.equal(before.path, join(box.home, ".pyenv/versions/3.11/bin/pip"));
  box.write("work/.python-version", "3.12\r\n");
  assert.notEqual(found().identity, before.identity);
  box.write("work/.python-version", "../../work\n");
  assert.equal(found().path, join(box.home, ".pyenv/shims/pip"));
});

test("gh: recognised as cobra, with values told from switches", needs("gh"), async () => {
  const { ask, vouched } = desk();
  assert.equal(await vouched("gh"), "cobra");
  const { params, bridge } = await ask("gh pr merge");
  assert.deepEqual([params.squash.type, params.body.type, bridge.isolated], ["bool", "str", true]);
});

test("gh: an extension is listed and never asked", needs("gh"), async () => {
  const { box, ask, ran } = desk();
  box.write(".local/share/gh/extensions/gh-wipe/gh-wipe", '#!/bin/sh\n: > "$HOME/ran"', 0o755);
  assert.equal(await ask("gh wipe"), undefined);
  assert.ok(!ran());
});

/** A command of each listed tool, one of its switches and one of its options with a value. */
const LISTED = [
  ["node", "watch", "require"],
  ["go test", "race", "run"],
  ["just", "dry-run", "justfile"],
  ["kubectl get", "watch", "selector"],
  ["helm upgrade", "install", "values"],
];
for (const [line, flag, option] of LISTED) {
  test(`listed: ${line}`, needs(line.split(" ")[0]), async () => {
    const { params } = await desk().ask(line);
    assert.equal(params[flag].type, "bool");
    assert.match(params[option].type, /str|path/);
  });
}
