import assert from "node:assert/strict";
import { test } from "node:test";
import { manual, page, shapes, specOf } from "./pages.ts";

const r = String.raw;
const withOptions = (body) => specOf(page("bake", ".B bake", `.SH OPTIONS\n${body}`));

const MAKERS = {
  help2man: r`.TP
\fB\-o\fR, \fB\-\-oven\fR=\fI\,NAME\/\fR
Choose the oven.`,
  pod2man: r`.ie n .IP "\fB\-o\fR \fINAME\fR" 4
.el .IP "\fB\-x\fR" 4
.PD 0
.IP "\fB\-\-oven=\fR\fINAME\fR" 4
.IX Item "--oven=NAME"
.PD
Choose the oven.`,
  DocBook: r`.PP
\fB\-o\fR, \fB\-\-oven=\fR\fB\fINAME\fR\fR
.RS 4
Choose the oven\&.
.RE`,
  Asciidoctor: r`.sp
\fB\-o\fP, \fB\-\-oven\fP \fINAME\fP
.RS 4
Choose the oven.
.RE`,
  docutils: r`.de1 INDENT
. RS \\$1
..
.de UNINDENT
. RE
..
.INDENT 0.0
.TP
.BI \-o \ NAME\fR,\fB \ \-\-oven\fB= NAME
Choose the oven.
.UNINDENT`,
  pandoc: r`.TP
\f[V]-o\f[R] \f[I]NAME\f[R], \f[V]--oven=\f[R]\f[I]NAME\f[R]
Choose the oven.`,
  scdoc: r`.P
\fB-o, --oven\fR <NAME>
.RS 4
Choose the oven.\&
.P
.RE`,
  "Markdown bullets": r`.IP \(bu 2
\fB\-o\fR, \fB\-\-oven\fR=\fINAME\fR: Choose the oven.`,
  ronn: r`.IP "\[ci]" 4
\fB\-o\fR/\fB\-\-oven\fR \fINAME\fR:
.IP
Choose the oven.`,
  "a pasted help": ".nf\n  -o, --oven NAME   Choose\n                    the oven.\n.fi",
  "a table": ".TS\ntab(@);\nl l.\n-o, --oven=NAME@T{\nChoose the oven.\nT}\n.TE",
};
for (const [maker, body] of Object.entries(MAKERS)) {
  test(`an option as ${maker} sets it`, () => {
    const spec = withOptions(body);
    assert.deepEqual(shapes(spec), ["-o,--oven=NAME"]);
    assert.equal(spec.params.oven.description, "Choose the oven.");
  });
}

const TERMS = [
  [r`\-heat \fIdegrees\fR`, "-heat=degrees"],
  [r`\-\-[no\-]fan`, "--fan", "--no-fan"],
  ["+x, -x", "+x", "-x"],
  [r`\-i[\fISUFFIX\fR], \-\-ice[=\fISUFFIX\fR]`, "-i,--ice[=SUFFIX]"],
  [r`\-F, \-\-fancy[=\fIWHEN\fR]`, "--fancy[=WHEN]", "-F"],
  [r`\-b\fIn\fP or \-\-batches=\fIn\fP`, "-b,--batches=n"],
  [r`\-C \fINUM\fP, \-\fINUM\fP, \-\-cakes=\fINUM\fP`, "-C,--cakes=NUM"],
  [r`\-, \-l, \-\-lid`, "-l,--lid"],
  [r`\-d, \-\-delay = \fISECS\fR`, "-d,--delay=SECS"],
  ["-4, --four, -6, --six", "-4,--four", "-6,--six"],
  ["-salt, -pepper", "-salt", "-pepper"],
  ["-n, --[no-]taste", "--taste", "-n,--no-taste"],
  ["--sign, --sign=(yes|no)", "--sign[=] {yes no}"],
  ["--mode={fast,slow}", "--mode= {fast slow}"],
  ["--mode=fast|slow|NUMBER", "--mode=fast|slow|NUMBER (fast slow)"],
  [r`\-\-log \fIfile\fP`, "--log=file:path"],
  [r`\-\-into \fIdirectory\fP`, "--into=directory:dir"],
  ["--type=", "--type="],
  [r`\-\-sort\fR[\fB=\fR]\fIkey\fP`, "--sort=key"],
  ['"-b"', "-b"],
  ["-u 'USER', --user 'USER'", "-u,--user=USER"],
  [r`\-s "\fItool\fR [\fIword\fR ...]", \-\-stir="\fItool\fR [\fIword\fR ...]"`, "-s,--stir=tool"],
  ["--butter (alias -b)", "-b,--butter"],
  ["--pair name value", "--pair=name"],
  ["-S --suffix .ext", "-S,--suffix=.ext"],
  ["--sum128, --sum256", "--sum128", "--sum256"],
  [r`\-D|\-d \fIdough\fP`, "-D,-d=dough"],
  ["--mode=MODE, -a, -b, -c", "--mode=MODE", "-a,-b,-c"],
  ["-1 ... -3", "-1", "-2", "-3"],
  ["-eol unix | dos | mac", "-eol=unix|dos|mac (unix dos mac)"],
  ["-r, --resume [true|false]", "--resume[=true|false] (true false)", "-r"],
  ["--hot / -H and --cold / -C", "-H,--hot", "-C,--cold"],
  ["--in=<path>, -p<n>, --at=<dir>, --dry", "--in=path:path", "-p=n", "--at=dir:dir", "--dry"],
  [r`\-\-help \fItopic\fP`, "--help[=topic]"],
];
test("the notations of a term", () => {
  for (const [term, ...expected] of TERMS) {
    assert.deepEqual(shapes(withOptions(`.TP\n${term}\nDoes it.`)), expected, term);
  }
});

test("what a row leaves out may stand in the synopsis, in prose or under FILES", () => {
  const body = `.SH DESCRIPTION\nThe -m (--mix) option stirs.\n.SH FILES\n.TP\n-t, --tin\nUse it.`;
  const spec = specOf(page("bake", "usage: bake [-m] [-t TIN] [files]", body));
  assert.deepEqual(shapes(spec), ["-t,--tin=TIN", "-m,--mix", "<files:path>..."]);
});

test("a summary lends long names to the letters, and a lone term is an option", () => {
  const body = ".nf\n -o, --oven NAME   choose it\n.fi\n.TP\n-o\nChoose.\n.HP\n-q, --quiet";
  assert.deepEqual(shapes(withOptions(body)), ["-o,--oven=NAME", "-q,--quiet"]);
});

test("cobra's defaults are not values", () => {
  const body =
    '.PP\n\\fB-a\\fP, \\fB--all\\fP[=false]\n\tall\n\n.PP\n\\fB--name\\fP=""\n\tits name';
  assert.deepEqual(shapes(withOptions(body)), ["-a,--all", "--name="]);
});

test("npm's settings are options", () => {
  const setting = (name, fallback, type) =>
    `.SS "\\fB${name}\\fR"\n.RS 0\n.IP \\(bu 4\nDefault: ${fallback}\n.IP \\(bu 4\nType: ${type}\n.RE 0\n.P\nSets it.\n`;
  const source = `.SH "NAME"\nbake - bake\n.SS "Synopsis"\n.nf\nbake\n.fi\n.SS "Configuration"\n${setting("fan", "true", "Boolean")}${setting("tin", "null", '"round" or "square"')}`;
  assert.deepEqual(shapes(specOf(source)), ["--fan", "--no-fan", "--tin= (round square)"]);
});

test("rows for one flag make one option, and a shared letter does not", () => {
  const rows = [
    "--tint",
    "--tint=WHEN",
    "--pace=fast",
    "-s, --pace=slow",
    "-h, --help",
    "-h X, --host=X",
  ];
  assert.deepEqual(shapes(withOptions(rows.map((row) => `.TP\n${row}\nDoes it.`).join("\n"))), [
    "--tint[=WHEN]",
    "--pace= (fast slow)",
    "-s",
    "-h,--help",
    "--host=X",
  ]);
});

test("values that the text names are offered, and leave others allowed", () => {
  const TEXTS = [
    [".RS\n.TP\n.B rye\nDark.\n.TP\n.B oat\nMild.\n.RE", " (rye oat)"],
    ["Must be one of\n.B rye\nor\n.B oat\nto work.", " (rye oat)"],
    ["If\n.I KIND\nis\n.BR rye ,\nwait. If\n.I KIND\nis\n.BR oat ,\ngo.", " (rye oat)"],
    ["Sets it.\n.PP\nThe KIND argument can be 'rye' or 'oat'.", " (rye oat)"],
    ["Kinds:\n.IP\n.I rye\n\\- dark.\n.IP\n.I oat\n\\- mild.", " (rye oat)"],
    ["It may be coarse or fine.", ""],
  ];
  for (const [text, values] of TEXTS) {
    assert.deepEqual(shapes(withOptions(`.TP\n--flour=KIND\n${text}`)), [`--flour=KIND${values}`]);
  }
});

test("a description is one sentence, then the rest, in plain text", () => {
  const text =
    "Use \\fBsteam\\fP, e.g. for caf\\('e rolls. It \\(lqhisses\\(rq\x1b[31m.\n.IP\nMore.";
  assert.equal(
    withOptions(`.TP\n--steam\n${text}`).params.steam.description,
    'Use steam, e.g. for café rolls.\n\nIt "hisses".\n\nMore.',
  );
});

test("prose, examples and lists of keys hold no options", () => {
  const body =
    ".TP\n-a\nAll.\n.PP\n-b is gone now.\n.SH KEYS\n.TP\n-k\nA key.\n.SH EXAMPLES\n.TP\n--other\nNo.";
  assert.deepEqual(shapes(withOptions(body)), ["-a"]);
});

test("mdoc", () => {
  const spec = specOf(`.Dd May 1, 2020
.Sh NAME
.Nm bake
.Nd bake things
.Sh SYNOPSIS
.Nm
.Op Fl 4qv
.Op Fl t Cm rye | oat | corn
.Ar
.Sh DESCRIPTION
.Bl -tag -width Ds
.It Fl L Xo
.Sm off
.Oo Ar shelf : Oc
.Ar tray
.Sm on
.Xc
Load it, as
.Xr oven 8
does
.Pq see Sx TRAYS .
.It Fl q , Fl -quiet
Hush.
.It Fl Fl tint Ns Op = Ns Ar when
Tint.
.El
`);
  assert.equal(spec.description, "bake things");
  assert.equal(spec.params.L.description, "Load it, as oven(8) does (see TRAYS).");
  assert.deepEqual(shapes(spec), [
    "-L=[shelf:]tray",
    "-q,--quiet",
    "--tint[=when]",
    "-4",
    "-v",
    "-t=rye|oat|corn (rye oat corn)",
    "<file:path>...",
  ]);
});

test("operands are named where the forms agree, and lenient where they do not", () => {
  const operands = (...forms) =>
    shapes(specOf(page("bake", forms.map((form) => `bake ${form}`).join("\n.br\n")))).filter(
      (it) => it[0] === "<",
    );
  assert.deepEqual(operands("[OPTION]... MODE[,MODE]... FILE..."), ["<MODE>", "<FILE:path>..."]);
  assert.deepEqual(operands("PATTERN [FILE...]", "-e PATTERN [FILE...]"), [
    "<PATTERN>",
    "<FILE:path>...",
  ]);
  assert.deepEqual(operands("SOURCE DEST", "SOURCE... DIRECTORY"), ["<PATH:path>..."]);
  assert.deepEqual(operands("[(-m | --message) <text>] <dir>"), ["<dir:dir>"]);
  assert.deepEqual(operands(), ["<ARG>..."]);
});

test("a page about several programs gives each its own", () => {
  const body = ".SH OPTIONS\n.TP\n-a\nAll.\n.TP\n-g\nGrill. (toast only.)";
  const source = page("bake, toast", "bake FILE\n.br\ntoast SLICE", body);
  const { read } = manual({ "man1/bake.1": source, "man1/toast.1": ".so man1/bake.1\n" });
  assert.deepEqual(shapes(read("bake")), ["-a", "<FILE:path>"]);
  assert.deepEqual(shapes(read("toast")), ["-a", "-g", "<SLICE>"]);
});

test("examples are the calls, with what explains them", () => {
  const body =
    ".SH EXAMPLES\nMake a loaf:\n.PP\n.nf\n$ bake -o big \\e\n  loaf\ndone\n.fi\n.PP\nbake is quick.\n.TP\nbake bun\nMakes a bun.";
  assert.deepEqual(specOf(page("bake", "bake", body)).examples, [
    { command: "bake -o big loaf", description: "Make a loaf" },
    { command: "bake bun", description: "Makes a bun." },
  ]);
});

test("an operand is described by its own item, or by the sentence that names it", () => {
  const body =
    ".SH DESCRIPTION\nIt bakes. Each TIN is greased.\n.SH OPTIONS\n.TP\n<dough>...\nWhat to bake.";
  const { params } = specOf(page("bake", "bake TIN <dough>...", body));
  assert.equal(params.tin.description, "Each TIN is greased.");
  assert.equal(params.dough.description, "What to bake.");
});

test("letters with no dash are options where the page speaks of BSD's", () => {
  const lists = ".SH OPTIONS\n.TP\n-A\nAll.\n.TP\nx\nHidden ones too.";
  const read = (text) => shapes(specOf(page("bake", "bake", `.SH DESCRIPTION\n${text}\n${lists}`)));
  assert.deepEqual(read("It takes BSD options."), ["-A", "x"]);
  assert.deepEqual(read("It bakes."), ["-A"]);
});

for (const [what, synopsis, body, expected] of [
  [
    "a letter that stands for a name and its value",
    "",
    r`.TP
--style=\fIWORD\fR
Choose.
.TP
-p, --style=\fIslash\fR
Slashes.`,
    ["--style=WORD", "-p"],
  ],
  [
    "a heading that only talks of an option",
    "",
    ".SS -S/--split usage in scripts\nBeware.\n.SH DESCRIPTION\n.TP\n-S, --split=S\nSplit.",
    ["-S,--split=S"],
  ],
  ["a term in brackets", "", ".TP\n[-d \\fItin\\fP]\nWhere.", ["-d=tin"]],
  ["a name before its letter", "[--tcp|-t]", "", ["-t,--tcp"]],
  ["a value that the text cites", "[-m <why>]", ".TP\n-m\nLog <why>.", ["-m=why"]],
]) {
  test(what, () => {
    assert.deepEqual(
      shapes(specOf(page("bake", `bake ${synopsis}`, `.SH OPTIONS\n${body}`))),
      expected,
    );
  });
}
