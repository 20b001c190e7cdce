// The lines that people really type around a command.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, beforeEach, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { session } from "../support/daemon.ts";
import { forEachSetUp } from "../support/set-ups.ts";
import { asListedBy, PROMPT, SH_FAMILY, syntaxOf, versionOf } from "../support/shell.ts";
import { KEYS } from "../support/terminal.ts";

const NASTY = "Runs `touch marker` $(touch marker) [a]\tb %B\nnext";

const SPEC = {
  params: {
    mode: { choices: ["fast", "safe"], description: "How to go about it." },
    more: { type: "bool", description: NASTY },
    port: { type: "int", min: 1, max: 65535 },
    file: { type: "path" },
    stage: { choices: ["production", "Preview", "rehearsal"] },
    who: { type: "str", complete: { separator: "@", values: ["home", "work"] } },
    owner: { type: "str", complete: { values: [{ value: "root", partial: true }] } },
    stash: { choices: ["stash@{0}", "stash@{1}"] },
    near: { choices: ["colour-a", "colour-b"] },
    broken: { type: "str", complete: { command: ["sh", "-c", "echo no route >&2; exit 1"] } },
    db: { type: "ns", params: { host: { type: "str" }, port: { type: "int" } } },
    task: {
      type: "list:choice",
      positional: true,
      choices: ["db:seed", "main@origin", "build", "k=v1"],
    },
  },
};

const FILES = {
  "docs/a b.txt": "",
  "src/main.ts": "",
  "odd/new\nline": "",
  "output.log": "",
};

const SH_STARTS = ["X=1 app", "echo | app", "app 2>err"];
const OWN_STARTS = {
  nushell: ["X=1 app", "'' | app", "^app", "let x = app"],
  powershell: ["'' | app", "app 2>err", "& app", "$x = app", "true && app"],
};

forEachSetUp("lines", (shell, startup) => {
  const all = session();
  let box;
  let terminal;
  const isSh = SH_FAMILY.includes(shell);
  const withNotes = { skip: !isSh && "its menu has no place for a note" };
  const receives = async (keys, ...expected) =>
    assert.deepEqual(await terminal.roundTrip(keys), expected, terminal.screen());

  before(async () => {
    box = all.withApp(shell, SPEC, { ...FILES, ...startup });
    box.write("bin/sudo", '#!/bin/sh\nexec "$@"\n', 0o755);
    terminal = await all.open(shell, box, { rc: syntaxOf(shell).alias("a", "app --more") });
  });
  beforeEach(() => terminal.clear());
  after(() => all.end());

  test("no prefix is doubled at a word break", async () => {
    await receives("app db:s\t", "db:seed");
    await receives("app --mode=fa\t", "--mode=fast");
    await receives("app main@or\t", "main@origin");
    await receives("app k=\t", "k=v1");
  });

  test("a space follows a whole word, and none a directory or a namespace", async () => {
    await receives("app bu\tx", "build", "x");
    await receives("app --file sr\tm\t", "--file", asListedBy(shell, "src/main.ts"));
    await receives("app --d\th\tx", "--db.host", "x");
    await receives('app --file "do\ta\t', "--file", asListedBy(shell, "docs/a b.txt"));
    await receives("app --file=do\ta\t", "--file=docs/a b.txt");
  });

  test("a brace after @ opens no list", { skip: !["bash", "zsh"].includes(shell) }, async () => {
    await receives("app --stash stash@{1\tx", "--stash", "stash@{1}", "x");
    await receives("app --stash sta\t0\tx", "--stash", "stash@{0}", "x");
    terminal.type("app --stash stash@{\t%");
    await terminal.waitFor(/--stash stash@\{%/);
  });

  test("a word that may go on gets no space, whatever it ends in", async () => {
    await receives("app --owner ro\t:x", "--owner", "root:x");
  });

  test("~ and a variable stay as typed", { skip: !isSh && "that is up to the shell" }, async () => {
    // bash 4 itself escapes the dollar, where a name needs quoting.
    const isOldBash = shell === "bash" && versionOf(shell) < 5;
    for (const home of isOldBash ? ["~"] : ["~", "$HOME"]) {
      await terminal.clear();
      await receives(`app --file ${home}/do\t\t`, "--file", `${box.home}/docs/a b.txt`);
      assert.ok(terminal.screen().includes(`${home}/docs/a\\ b.txt`), terminal.screen());
    }
  });

  test("a file name with a newline", {
    skip: shell === "fish" && "fish takes a candidate a line",
  }, async () => {
    if (!isSh) return receives("app --file=odd/n\t", "--file=odd/new\nline");
    const received = await terminal.roundTrip("app --file odd/n\t", { shows: /^line'$/ });
    assert.deepEqual(received, ["--file", "odd/new\nline"]);
  });

  test("in mid-line, after wide characters", () =>
    receives(`app 日本語 bu --more${KEYS.left.repeat(7)}\t`, "日本語", "build", "--more"));

  test("as plain app, whatever stands around it", async () => {
    for (const start of [
      "sudo app",
      "./bin/app",
      "true; app",
      ...(OWN_STARTS[shell] ?? SH_STARTS),
    ]) {
      await receives(`${start} bu\t`, "build");
    }
    await receives("a bu\t", "--more", "build");
  });

  test("files after >", async () => {
    terminal.type(`app ${shell === "nushell" ? "o>" : ">"} outp\t`);
    await terminal.waitFor(`> ${asListedBy(shell, "output.log")}`);
  });

  test("nothing that is typed runs, and a description is one literal line", async () => {
    terminal.type(`app ${shell === "nushell" ? '$"' : '"$'}(touch marker)" --mo\t\t`);
    const screen = await terminal.waitFor(/next/);
    assert.match(screen, /--more .*Runs `touch marker` \$\(touch marker\) \[a\] b %B next/);
    await terminal.clear();
    assert.equal(existsSync(join(box.home, "marker")), false);
  });

  test("Ctrl-C after a Tab drops the line, as ever", async () => {
    terminal.type("app bu\tx");
    await terminal.waitFor("build x");
    await sleep(200);
    terminal.type(KEYS.interrupt);
    await terminal.waitFor((screen) => screen.endsWith(PROMPT));
    await receives("app bu\t", "build");
  });

  test("another letter case, then a typo, when there is one winner", async () => {
    await receives("app --stage REH\t", "--stage", "rehearsal");
    await receives("app --stage prodcution\t", "--stage", "production");
    await receives("app --stgae\tx", "--stage", "x");
    await receives("app --near coluor\t", "--near", "coluor");
  });

  test("no file is offered for free text", () => receives("app --port outp\t", "--port", "outp"));

  test("a hint stands where free text is expected, and no file", withNotes, async () => {
    terminal.type("app --port \t\t");
    const screen = await terminal.waitFor("<INT> 1 to 65535");
    assert.doesNotMatch(screen, /output\.log/);
    await receives("80", "--port", "80");
  });

  test("a provider's failure is one line", withNotes, async () => {
    terminal.type("app --broken \t\t");
    await terminal.waitFor("sh: no route");
    await receives("x", "--broken", "x");
  });

  if (shell === "zsh") {
    test("groups have headings", async () => {
      terminal.type("app --mo\t");
      assert.match(await terminal.waitFor("How to go"), /^options$/m);
    });
  }
  if (shell === "zsh" && startup[".zshrc"]) {
    // fzf-tab wraps compadd, and filters the rows by what is typed after the prefix that -p hides.
    test("a plug-in that filters the rows knows what they leave out", async () => {
      const query = 'local at=$@[(i)-p]; print -rn -- "<${PREFIX#$@[at+1]}>" >|~/query';
      await terminal.run(`compadd() { builtin compadd "$@" && { ${query} } }`);
      for (const word of ["--mode=", "--file=src/", "--who me@"]) {
        await terminal.roundTrip(`app ${word}\t`, { shows: /./ });
        assert.equal(await terminal.run("cat ~/query; echo"), "<>", word);
      }
      await terminal.run("unfunction compadd");
    });
  }
  if (shell === "bash") {
    test("COMP_WORDBREAKS may hold anything, and stays as it is", async () => {
      for (const breaks of [" ", " :=-.", " \t\n\"'@><=;|&(:"]) {
        const set = `$'${JSON.stringify(breaks).slice(1, -1).replaceAll("'", "\\'")}'`;
        await terminal.run(`COMP_WORDBREAKS=${set}`);
        await receives(
          "app db:s\t--mode=fa\tmain@or\t--db.h\t",
          "db:seed",
          "--mode=fast",
          "main@origin",
          "--db.host",
        );
        assert.equal(await terminal.run(`[[ $COMP_WORDBREAKS == ${set} ]] && echo same`), "same");
      }
    });

    test("with show-all-if-ambiguous and with menu completion", async () => {
      await terminal.run("bind 'set show-all-if-ambiguous on'; bind '\"\\C-t\": menu-complete'");
      await terminal.clear();
      terminal.type("app --mo\t");
      await terminal.waitFor(
        (screen) => screen.includes("How to go") && screen.endsWith(`${PROMPT} app --mo`),
      );
      const received = await terminal.roundTrip("d\t\x14\x14", { shows: /^fast +safe$/ });
      assert.deepEqual(received, ["--mode", "safe"]);
    });
  }
});
