// What installed hooks of protocol version 1 send and expect. Later releases must keep all of it.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sessionOf, succeeds, theDaemon } from "../support/daemon.ts";

const SPEC = { params: { name: { choices: [{ value: "two words", description: "A pair." }] } } };

const EXCHANGES = {
  bash: [
    (home) => `app --name tw\u00009\0 =:\0$@\0declare -x HOME="${home}"\n`,
    "\nwords\ntwo\\ words\n",
  ],
  zsh: [
    (home) => `app --name "tw\0"\0HOME=${home}\n`,
    "\nadd\n\nname\nwhole described\n1\ntwo words\ntwo words  -- A pair.\n",
  ],
  fish: [(home) => `app --name tw\n\0HOME=${home}\n`, "\noffer\n\ntwo words\tA pair.\n"],
};

for (const [shell, [rest, reply]] of Object.entries(EXCHANGES)) {
  test(`${shell}: the hook's place, its call, its request and its reply`, async (t) => {
    const box = sessionOf(t).withApp(shell, SPEC);
    assert.ok(
      readFileSync(join(box.home, `.local/share/paramtree/hooks/paramtree/hook.${shell}`)).length >
        0,
    );
    const mailbox = join(box.env.XDG_RUNTIME_DIR, "paramtree-00000000");
    mkdirSync(mailbox, { mode: 0o700 });
    const id = `${process.pid}-1`;
    writeFileSync(
      join(mailbox, `${id}.ask`),
      ["1", shell, "stamp", "/", "40", rest(box.home), id].join("\0"),
    );
    succeeds(box.paramtree(["__paramtree", "answer", mailbox]));
    assert.equal(readFileSync(join(mailbox, `${id}.reply`), "utf8"), reply);
    await theDaemon(box);
  });
}
