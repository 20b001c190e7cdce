import assert from "node:assert/strict";
import { test } from "node:test";
import { manual, page, shapes, specOf } from "./pages.ts";

const item = (term, text = "Does it.") => `.TP\n${term}\n${text}\n`;

test("a page is a subcommand's only if it is called as one", () => {
  const { read } = manual({
    "man1/bake.1": page("bake", "bake [-v] <command>"),
    "man1/bake-pie.1": page("bake-pie", "bake [-v] pie [--deep] <command>"),
    "man1/bake-pie-crust.1": page("bake-pie-crust", "bake pie crust"),
    "man1/bake-hot-dog.1": page("bake-hot-dog", "\\fIbake hot-dog\\fR"),
    "man1/bake-timer.1": page("bake-timer", "bake-timer MINUTES"),
  });
  const stub = { description: "bake things" };
  assert.deepEqual(read("bake").commands, { "hot-dog": stub, pie: stub });
  assert.equal(read("bake").params.v.local, true);
  assert.deepEqual(read("bake pie").commands, { crust: stub });
  assert.deepEqual(shapes(read("bake pie")), ["--deep"]);
  assert.equal(read("bake timer"), undefined);
  assert.equal(read("bake absent"), undefined);
});

test("a section's commands are whole, and inherit the page's options", () => {
  const commands =
    item("start \\fIOVEN\\fP...") + item("remove, rm \\fIFILE\\fP") + item("fill TIN");
  const body = `.SH COMMANDS\n${commands}.SH OPTIONS\n${item("--now")}.SH FILL OPTIONS\n${item("--brim")}`;
  const { read } = manual({ "man1/bake.1": page("bake", "bake [OPTIONS] COMMAND", body) });
  assert.deepEqual(Object.keys(read("bake").commands), ["start", "remove", "fill"]);
  assert.deepEqual(read("bake").commands.remove.aliases, ["rm"]);
  assert.deepEqual(shapes(read("bake")), ["--now"]);
  assert.equal(read("bake").params.now.local, undefined);
  assert.deepEqual(shapes(read("bake start")), ["<OVEN>..."]);
  assert.deepEqual(shapes(read("bake fill")), ["--brim", "<TIN>"]);
});

test("commands that the synopsis spells out get only their own options", () => {
  const synopsis = ".nf\nbake list [-v | --raw]\nbake drop [-f] <tin>\n.fi";
  const commands = item("list") + item("drop", "Drops it. With -f, even if hot.");
  const spec = specOf(
    page(
      "bake",
      synopsis,
      `.SH COMMANDS\n${commands}.SH OPTIONS\n${item("-v, --verbose")}${item("--raw")}`,
    ),
  );
  assert.deepEqual(shapes(spec.commands.list), ["-v,--verbose", "--raw"]);
  assert.deepEqual(shapes(spec.commands.drop), ["-f", "<tin>"]);
  assert.equal(spec.commands.drop.params.f.description, "With -f, even if hot.");
  assert.equal(spec.params.raw.local, true);
});

test("a list with aliases is of commands, and its neighbour is not", () => {
  const body = `.SH TRAYS\n${item("new-tray [-d]", "(alias: new)\n.IP\nMakes one.")}${item("wipe")}.PP\nKeys are these.\n${item("up")}`;
  const { commands } = specOf(page("bake", "bake [command]", body));
  assert.deepEqual(Object.keys(commands), ["new-tray", "wipe"]);
  assert.deepEqual(commands["new-tray"].aliases, ["new"]);
  assert.equal(commands["new-tray"].description, "Makes one.");
});

test("commands typed within the program are no subcommands", () => {
  for (const synopsis of ["bake [FILE]", "bake -c COMMAND"]) {
    const body = `.SH COMMANDS\n${item("quit")}${item("next")}`;
    assert.equal(specOf(page("bake", synopsis, body)).commands, undefined, synopsis);
  }
});

test("words that open the forms are commands, though no list describes them", () => {
  const forms = ["start", "stop", "wait"].map((name) => `bake ${name} [-D \\fIoven\\fP]`);
  const { commands } = specOf(page("bake", forms.join("\n.br\n")));
  assert.deepEqual(Object.keys(commands), ["start", "stop", "wait"]);
  assert.deepEqual(shapes(commands.stop), ["-D=oven"]);
});

test("neither options of the command line nor a part on syntax are commands", () => {
  const options = `.SH COMMAND-LINE OPTIONS\n${item("-h")}${item("user")}`;
  assert.equal(specOf(page("bake", "bake [\\fIuser\\fP]", options)).commands, undefined);
  const body = `.SH COMMANDS\n${item("start")}.SS Parameter Syntax\n${item("are alike")}`;
  assert.deepEqual(Object.keys(specOf(page("bake", "bake COMMAND", body)).commands), ["start"]);
});

test("another program's line of the synopsis holds no operands of this one", () => {
  const synopsis = ".nf\n\\fBbake\\fP \\fItin\\fP\n\\fBgrill\\fP \\fIrack\\fP\n.fi";
  assert.deepEqual(shapes(specOf(page("bake", synopsis))), ["<tin>"]);
});

test("under a command's own heading, lists are neither commands nor the program's options", () => {
  const part = (name, more) =>
    `.SS ${name}\n.PP\nDoes it.\n.nf\nbake ${name} [OPTION]\n.fi\n${more}`;
  const body = `.SH COMMANDS\n${part("fill", item("weight") + item("--brim"))}.SH EXTENSIONS\n${part("glaze", item("--shiny"))}`;
  const spec = specOf(page("bake", "bake <command>", `.SH OPTIONS\n${item("--now")}${body}`));
  assert.deepEqual([Object.keys(spec.commands), shapes(spec)], [["fill"], ["--now"]]);
});

test("a page that cites the program's common options has them too", () => {
  const { read } = manual({
    "man1/bake.1": page("bake", "bake <command>"),
    "man1/bake-pie.1": page(
      "bake-pie",
      "bake pie",
      `.SH OPTIONS\n${item("--deep")}.SH SEE ALSO\nbake-common(1)`,
    ),
    "man1/bake-common.1": `.SH NAME\nbake-common \\- options\n.SH SYNOPSIS\n${item("--now")}`,
  });
  assert.deepEqual(shapes(read("bake pie")), ["--deep", "--now"]);
});
