import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { commandReference, REFERENCE_FILE } from "../../scripts/docs/reference.ts";
import { help } from "../../src/index.ts";
import { needs } from "../support/needs.ts";
import { sandbox } from "../support/sandbox.ts";
import { kiln, shipit } from "./specs.ts";

const description =
  ".SH [tags] {braces} <b>*x*</b> a|b \\fB [a](b) \x1b[31mred\x1b[0m\x07\n'quote é";
const awkward = { name: "app", params: { opt: { type: "bool", description } } };

test("the terminal shows markup literally, without control bytes", async () => {
  const page = await help(awkward, { width: 200 });
  assert.ok(page.includes(" .SH [tags] {braces} <b>*x*</b> a|b \\fB [a](b) red\n"), page);
});

test("Markdown escapes what it would read as markup", async () => {
  assert.ok(
    (await help(awkward, { format: "markdown" })).includes(
      "| `--opt` | .SH [tags] {braces} \\<b\\>\\*x\\*\\</b\\> a\\|b \\\\fB [a\\](b) red<br>'quote é |\n",
    ),
  );
});

test("Markdown holds the whole tree, with links to its chapters and each option once", async () => {
  const text = await help(shipit, { format: "markdown" });
  assert.deepEqual(text.match(/^#{1,2} shipit.*/gm), ["# shipit", "## shipit deploy"]);
  assert.ok(text.includes("| [`deploy, d`](#shipit-deploy) | Roll out a revision. |"));
  assert.equal(text.match(/--verbose/g).length, 1);
});

test("a manual leaves out what is hidden, unless it is full", async () => {
  assert.doesNotMatch(await help(kiln, { format: "markdown" }), /wipe/);
  assert.match(await help(kiln, { format: "markdown", full: true }), /^## kiln wipe$/m);
});

test("docs/commands.md is current; `npm run docs` writes it", async () => {
  assert.equal(readFileSync(REFERENCE_FILE, "utf8"), await commandReference());
});

test("SOURCE_DATE_EPOCH fixes a man page's date", () => {
  const env = { SOURCE_DATE_EPOCH: "86400" };
  const { stdout } = sandbox().paramtree(["show", "tar", "--format", "man"], { env });
  assert.match(stdout, /^\.TH "TAR" 1 1970-01-02 /);
});

describe("man pages", needs("mandoc"), () => {
  const mandoc = (input, ...args) => spawnSync("mandoc", args, { input, encoding: "utf8" }).stdout;

  test("are clean under mandoc -T lint", async () => {
    const box = sandbox();
    const pages = [
      ...(await Promise.all([kiln, awkward].map((spec) => help(spec, { format: "man" })))),
      ...["paramtree", "git", "docker"].map(
        (name) => box.paramtree(["show", name, "--format", "man"]).stdout,
      ),
    ];
    for (const page of pages) {
      assert.match(page, /^\.SH "SYNOPSIS"$/m);
      assert.equal(mandoc(page, "-T", "lint"), "");
    }
  });

  test("show markup literally", async () => {
    const page = mandoc(await help(awkward, { format: "man" }), "-T", "utf8", "-O", "width=200");
    assert.ok(page.includes(" .SH [tags] {braces} <b>*x*</b> a|b \\fB [a](b) red\n"), page);
    assert.ok(page.includes(" 'quote é\n"), page);
  });
});
