import assert from "node:assert/strict";
import { existsSync, symlinkSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { needs } from "../support/needs.ts";
import { sandbox } from "../support/sandbox.ts";
import { completing, offered, tab } from "./tab.ts";

const source = (name, more) => completing({ source: name, ...more });
const described = async (...args) =>
  Object.fromEntries((await tab(...args)).candidates.map((c) => [c.value, c.description]));

test("users, variables and processes", async () => {
  assert.ok((await offered(source("users"), "")).includes(userInfo().username));
  const env = { MY_TOKEN: "secret" };
  assert.deepEqual(await described(source("env"), "MY_", { env }), { MY_TOKEN: undefined });
  assert.match((await described(source("processes"), ""))[process.pid], /node|main/i);
});

test("executables are those on the asking shell's PATH that can run", async () => {
  const box = sandbox({ "bin/tool-notes": "", "bin/tool-dir/x": "" });
  box.write("bin/tool-a", "", 0o755);
  box.write("more/tool-a", "", 0o755);
  symlinkSync("tool-a", join(box.home, "more/tool-b"));
  const env = { PATH: `${box.home}/bin:/nowhere:${box.home}/more` };
  assert.deepEqual(await offered(source("executables"), "", { box, env }), ["tool-a", "tool-b"]);
  assert.deepEqual(await offered(source("executables"), "bin/", { box }), [
    "bin/tool-a",
    "bin/tool-dir/",
  ]);
});

const SSH = {
  ".ssh/config": [
    'Include conf.d/*.conf "~/other config" config',
    "Host t-web t-www # the site",
    "  HostName %h.example.org",
    "host=t-db",
    "Host t-* !t-old",
    "  UserKnownHostsFile ~/.ssh/more_hosts",
    "Match host t-matched",
    "  HostName elsewhere",
  ].join("\r\n"),
  ".ssh/conf.d/a.conf": "Host t-included\nInclude nested",
  ".ssh/conf.d/a.bak": "Host t-backup",
  ".ssh/nested": "Host t-nested",
  "other config": "Host t-other",
  ".ssh/known_hosts": "t-a,[t-b]:2222 ssh-ed25519 K\n|1|x|y ssh-rsa K\n@revoked t-gone ssh-rsa K\n",
  ".ssh/more_hosts": "t-more ssh-ed25519 K\n",
};

test("ssh hosts come from the config, what it includes, and known hosts", async () => {
  const box = sandbox(SSH);
  const hosts = await described(source("ssh-hosts"), "t-", { box });
  const names = "web www db included other nested a b more".split(" ").map((name) => `t-${name}`);
  assert.deepEqual(Object.keys(hosts), names);
  assert.deepEqual([hosts["t-web"], hosts["t-db"]], ["t-web.example.org", undefined]);
  assert.deepEqual(await offered(source("ssh-hosts"), "me@t-d", { box }), ["me@t-db"]);
});

test("hosts adds the hosts file", async () => {
  const box = sandbox({ ...SSH, hosts: "10.0.0.1 t-dns t-dev # t-doc\n0.0.0.0 t-dads\n" });
  const values = await offered(source("hosts", { from: "hosts" }), "t-d", { box });
  assert.deepEqual(values, ["t-db", "t-dns", "t-dev"]);
});

const MAKEFILE = `NAME := app
TOOLS = lint \\
  format
URL ?= http://example.org:80
STAMP := $(shell touch ran)
-include mk/*.mk Makefile.missing
export PATH := bin:$(PATH)

## Build it all
.PHONY: all
all: $(NAME)
\t@echo not-a-target: here
$(NAME) $(TOOLS): ; @true
test:: all ## Run the tests
debug: CFLAGS = -g
%.o: %.c
.c.o:
db\\:seed: ; @true
$(patsubst %,gen-%,$(TOOLS)): ; @true
# old: gone
define RECIPE
inner: x
endef
ifeq ($(NAME),a:b)
endif
`;

test("make targets are read, not run", async () => {
  const box = sandbox({ Makefile: MAKEFILE, "mk/docs.mk": "docs-$(NAME): ; @true\n" });
  assert.deepEqual(await described(source("make-targets"), "", { box }), {
    all: "Build it all",
    app: undefined,
    lint: undefined,
    format: undefined,
    test: "Run the tests",
    "db:seed": undefined,
    "docs-app": undefined,
  });
  assert.ok(!existsSync(join(box.home, "ran")));
});

test("make itself knows every target offered", needs("make"), async () => {
  const box = sandbox({ Makefile: MAKEFILE, "mk/docs.mk": "docs-$(NAME): ; @true\n" });
  const targets = await offered(source("make-targets"), "", { box });
  const { status, stderr } = box.exec("make", ["-n", ...targets]);
  assert.equal(status, 0, stderr);
});

test("`cwd` and `from` follow options on the line", async () => {
  const box = sandbox({ Makefile: "top:", "sub/Makefile": "low:", "sub/x.mk": "other:" });
  const complete = { source: "make-targets", cwd: "{{ values.C }}", from: "{{ values.f }}" };
  const goal = { type: "str", positional: true, complete };
  const spec = { name: "make", params: { C: { type: "dir" }, f: { type: "path" }, goal } };
  assert.deepEqual(await offered(spec, "", { box }), ["top"]);
  assert.deepEqual(await offered(spec, "-C sub ", { box }), ["low"]);
  assert.deepEqual(await offered(spec, "-C ~/sub -f x.mk ", { box }), ["other"]);
});

test("a Makefile that is a pipe, includes itself or multiplies its variables is harmless", async () => {
  const doubling = `A = ${"$(A) ".repeat(1000)}\n$(A): ; x\ninclude Makefile pipe\nok:\n`;
  const box = sandbox({ Makefile: doubling });
  box.exec("mkfifo", ["pipe"]);
  assert.deepEqual(await offered(source("make-targets"), "", { box }), ["ok"]);
});

test("npm scripts and dependencies come from the nearest package.json", async () => {
  const manifest = {
    scripts: { "test:unit": "node --test" },
    dependencies: { a: "^1" },
    devDependencies: { "@scope/b": "2" },
  };
  const box = sandbox({
    "package.json": `\ufeff${JSON.stringify(manifest)}`,
    "src/deep/x": "",
    "bad/package.json": "{",
  });
  const deep = { box, cwd: join(box.home, "src/deep") };
  assert.deepEqual(await described(source("npm-scripts"), "", deep), {
    "test:unit": "node --test",
  });
  assert.deepEqual(await offered(source("npm-dependencies"), "", deep), ["a", "@scope/b"]);
  const { failure } = await tab(source("npm-scripts"), "", { box, cwd: join(box.home, "bad") });
  assert.match(failure, /bad\/package\.json: .*JSON/);
});
