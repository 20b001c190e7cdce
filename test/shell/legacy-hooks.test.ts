// A program that has moved over still answers the hooks that its old package generated.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import pnpmTabtab from "@pnpm/tabtab";
import omelette from "omelette";
import { sessionOf, theDaemon } from "../support/daemon.ts";
import { project } from "../support/project.ts";
import { ROOT } from "../support/sandbox.ts";
import { forEachShell } from "../support/shell.ts";

const APP = `#!/usr/bin/env node
import { renameSync, writeFileSync } from "node:fs";
import { run } from "paramtree";
console.log("loading");
await run({
  name: "app",
  commands: { deploy: { description: "Roll out: now.", params: { to: { choices: ["staging", "two words"] } } }, status: {} },
});
writeFileSync(process.env.RECORD + ".tmp", process.argv.slice(2).map((word) => word + "\\0").join(""));
renameSync(process.env.RECORD + ".tmp", process.env.RECORD);
`;

const PREPARE = {
  bash: ". /usr/share/bash-completion/bash_completion",
  zsh: "autoload -Uz compinit; compinit -u -D",
  fish: "",
};

const HOOKS = {
  // Its installer fills in this template, but only after asking questions.
  tabtab: (shell) =>
    readFileSync(join(ROOT, `node_modules/tabtab/lib/scripts/${shell}.sh`), "utf8").replace(
      /\{(pkgname|completer)\}/g,
      "app",
    ),
  "@pnpm/tabtab": (shell) =>
    pnpmTabtab.getCompletionScript({ name: "app", completer: "app", shell }),
  omelette: (shell) =>
    omelette("app")[shell === "fish" ? "generateCompletionCodeFish" : "generateCompletionCode"](),
};

async function shellWith(t, shell, hook) {
  const all = sessionOf(t);
  const box = all.adopt(project({ hook }));
  box.write("bin/app", APP, 0o755);
  // Omelette's hooks leave stderr on the terminal, where the program's log line then shows.
  const terminal = await all.open(shell, box, {
    rc: `${PREPARE[shell]}\nsource ~/hook`,
    env: { SHELL: `/bin/${shell}` },
  });
  return { box, terminal };
}

forEachShell("old hooks", (shell) => {
  for (const [name, hookFor] of Object.entries(HOOKS)) {
    test(`from ${name}`, async (t) => {
      const { terminal } = await shellWith(t, shell, await hookFor(shell));
      assert.deepEqual(await terminal.roundTrip("app dep\t--t\tst\t"), [
        "deploy",
        "--to",
        "staging",
      ]);
      if (name === "omelette" && shell !== "fish") return;
      assert.deepEqual(await terminal.roundTrip("app deploy --to tw\t"), [
        "deploy",
        "--to",
        "two words",
      ]);
    });
  }

  test("omelette's line in a start-up file gets our own hook", async (t) => {
    const { box, terminal } = await shellWith(
      t,
      shell,
      shell === "fish" ? "app --completion-fish | source" : ". <(app --completion)",
    );
    assert.deepEqual(await terminal.roundTrip("app deploy --to tw\t"), [
      "deploy",
      "--to",
      "two words",
    ]);
    await theDaemon(box);
  });
});
