// The daemon's directory and its requests, without a shell in between.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { log, logPath, MAX_LOG_BYTES, withoutSecrets } from "../../src/daemon/log.ts";
import { encodeRequest, MAX_REQUEST_BYTES } from "../../src/daemon/request.ts";
import { services, sessionOf, succeeds, theDaemon } from "../support/daemon.ts";
import { CLI } from "../support/sandbox.ts";
import { until } from "../support/terminal.ts";

const SPEC = {
  params: {
    name: { choices: ["日本語"] },
    token: { type: "str" },
    fail: {
      type: "str",
      complete: {
        command: ["sh", "-c", 'echo "bad $1 for $SECRET" >&2; exit 1', "sh", "{{ values.token }}"],
      },
    },
  },
};

const status = (box, options) =>
  JSON.parse(succeeds(box.paramtree(["daemon", "status", "--format", "json"], options)));

let count = 0;

function started(t) {
  const box = sessionOf(t).withApp("bash", SPEC);
  succeeds(box.paramtree(["daemon", "start"]));
  const { directory, pid } = status(box);
  const variables = Object.entries({ ...box.env, SECRET: "hunter2" }).map(
    ([name, value]) => `${name}='${value}'`,
  );

  function letter(line, id = `${process.pid}-${++count}`) {
    const reply = join(directory, `${id}.reply`);
    return {
      id,
      bytes: Buffer.from(
        encodeRequest(["fish", "", box.home, "80", line, variables.join("\n")], id),
      ),
      send(bytes) {
        fs.appendFileSync(join(directory, `${id}.ask`), bytes);
        fs.appendFileSync(join(directory, "bell"), "\n");
      },
      reply: () =>
        until(
          () => fs.existsSync(reply) && fs.readFileSync(reply, "utf8").split("\n").slice(1, -1),
        ),
    };
  }
  function ask(line) {
    const { bytes, send, reply } = letter(line);
    send(bytes);
    return reply();
  }
  return { box, directory, pid, letter, ask };
}

test("start, status and stop", async (t) => {
  const box = sessionOf(t).box();
  assert.equal(status(box).running, false);
  succeeds(box.paramtree(["daemon", "start"]));
  succeeds(box.paramtree(["daemon", "start"]));
  const { running, pid, responding, requests } = status(box);
  assert.deepEqual(
    { running, pid, responding, requests },
    { running: true, pid: await theDaemon(box), responding: true, requests: 0 },
  );
  process.kill(pid, "SIGSTOP");
  assert.match(succeeds(box.paramtree(["daemon", "status"])), /does not answer/);
  assert.match(succeeds(box.paramtree(["daemon", "stop"])), /Stopped/);
  assert.deepEqual(services(box), []);
});

test("a request cut inside a character is decoded whole", async (t) => {
  const { letter, ask } = started(t);
  const { bytes, send, reply } = letter("app --name 日");
  const cut = bytes.indexOf("日") + 1;
  send(bytes.subarray(0, cut));
  await ask("app --n");
  send(bytes.subarray(cut));
  assert.deepEqual(await reply(), ["offer", "", "日本語"]);
});

test("a request in the file that was made for it is answered, and so is one that rang with it", async (t) => {
  const { directory, letter } = started(t);
  const first = letter("app --n", `${process.pid}-7-1`);
  first.send(first.bytes);
  await first.reply();
  const [foreseen, other] = [letter("app --name ", `${process.pid}-7-2`), letter("app --n", "1-1")];
  await until(() => fs.existsSync(join(directory, `${foreseen.id}.ask`)));
  fs.writeFileSync(join(directory, `${other.id}.ask`), other.bytes);
  foreseen.send(foreseen.bytes);
  assert.deepEqual(await foreseen.reply(), ["offer", "", "日本語"]);
  assert.deepEqual(await other.reply(), ["offer", "", "--name"]);
  assert.equal(fs.existsSync(join(directory, `${foreseen.id}.ask`)), false);
});

test("malformed and oversized requests are refused, and the daemon lives on", async (t) => {
  const { box, pid, letter, ask } = started(t);
  for (const body of [
    "",
    "1\0csh",
    "1\0bash\0too few",
    "\xff\xfe\0\0\0",
    "x".repeat(MAX_REQUEST_BYTES),
  ]) {
    const { id, send, reply } = letter("");
    send(Buffer.from(`${body}\0${id}`, "latin1"));
    assert.deepEqual(await reply(), ["pass"]);
  }
  assert.match((await ask(`app ${"x ".repeat(2 ** 19)}`))[1], /longer than the limit of 1048576/);
  assert.deepEqual(await ask("app --name "), ["offer", "", "日本語"]);
  assert.equal(status(box).pid, pid);
  assert.match(fs.readFileSync(status(box).log, "utf8"), /over the limit of 8388608 bytes/);
});

test("a failure is logged without what was typed or any variable", async (t) => {
  const { box, ask } = started(t);
  assert.match((await ask("app --token=swordfish --fail "))[1], /bad swordfish for hunter2/);
  assert.match(fs.readFileSync(status(box).log, "utf8"), /app: sh: bad … for …\n/);
});

test("after a real Tab, no file holds the line or a variable", async (t) => {
  const all = sessionOf(t);
  const box = all.withApp("bash", SPEC);
  const terminal = await all.open("bash", box, { env: { SECRET: "hunter2" } });
  terminal.type("app --token swordfish --fail \t\t");
  await terminal.waitFor("bad swordfish");
  const found = box.exec("grep", ["-rlE", "-D", "skip", "swordfish|hunter2", box.home]);
  assert.deepEqual([found.status, found.stdout], [1, ""]);
});

test("a pid written over the daemon's own is put right", async (t) => {
  const { box, directory, pid } = started(t);
  fs.writeFileSync(join(directory, "bell"), `${process.pid}\n`);
  assert.equal(await theDaemon(box), pid);
});

test("where files cannot be watched, each Tab still answers and the log says why", async (t) => {
  const all = sessionOf(t);
  const noWatch =
    'require("fs").watch = () => { throw new Error("no watchers left") }; require("module").syncBuiltinESMExports();';
  const box = all.withApp("bash", SPEC, { "no-watch.cjs": noWatch });
  const terminal = await all.open("bash", box, {
    env: { NODE_OPTIONS: `--require ${box.home}/no-watch.cjs` },
  });
  for (const _ of ["first", "second"]) {
    assert.deepEqual(await terminal.roundTrip("app --name \t"), ["--name", "日本語"]);
    await until(() => fs.existsSync(logPath("paramtree", box.env)) && services(box).length === 0);
  }
  assert.match(
    fs.readFileSync(logPath("paramtree", box.env), "utf8"),
    /cannot serve: no watchers left/,
  );
});

test("a secret that is cut short stays out of the log too", () => {
  assert.equal(withoutSecrets("denied for hunt", [], { SECRET: "hunter2" }), "denied for …");
});

test("so does a piece of a typed word, or the login in a variable's URL", () => {
  const typed = ["https://me:p%40ss@host/x"];
  assert.equal(withoutSecrets("no way to me:p@ss@host", typed, {}), "no way to …");
  const env = { DB: "postgres://admin:hunter2@db/x" };
  assert.equal(withoutSecrets("password 'hunter2' refused", [], env), "password … refused");
});

test("root leaves no log in a user's home", { skip: process.getuid() !== 0 }, (t) => {
  const { home, env } = sessionOf(t).box();
  fs.chownSync(home, 1234, 1234);
  log("app", env, "failed");
  assert.equal(fs.existsSync(join(home, ".local")), false);
});

test("`daemon start` says why it cannot watch", (t) => {
  const refusal = 'Object.assign(new Error("ENOSPC"), { code: "ENOSPC" })';
  const box = sessionOf(t).box({
    "full.cjs": `require("fs").watch = () => { throw ${refusal}; }; require("module").syncBuiltinESMExports();`,
  });
  const env = { NODE_OPTIONS: `--require ${box.home}/full.cjs` };
  const { status, stderr } = box.paramtree(["daemon", "start"], { env });
  assert.equal(status, 1);
  assert.match(stderr, /limit on watched\s+files/);
});

test("a very long idle time does not end the daemon at once", async (t) => {
  const box = sessionOf(t).box();
  succeeds(box.paramtree(["daemon", "start"], { env: { PARAMTREE_IDLE: "9999999" } }));
  assert.equal(status(box).responding, true);
});

test("the log is bounded", (t) => {
  const { env } = sessionOf(t).box();
  for (let entry = 0; entry < 600; entry++) log("app", env, `${entry} ${"x".repeat(1000)}`);
  const path = logPath("app", env);
  const sizes = fs
    .readdirSync(dirname(path))
    .map((name) => fs.statSync(join(dirname(path), name)).size);
  assert.ok(sizes.length === 2 && sizes.every((size) => size <= MAX_LOG_BYTES), String(sizes));
  assert.match(fs.readFileSync(path, "utf8"), / 599 x/);
});

test("the files of dead shells are cleared", async (t) => {
  const { box, directory } = started(t);
  const dead = box.exec("true", []).pid;
  const files = [`${dead}.fifo`, `${dead}-1.reply`, `${process.pid}.fifo`];
  for (const name of files) fs.writeFileSync(join(directory, name), "");
  succeeds(box.paramtree(["daemon", "stop"]));
  assert.deepEqual(fs.readdirSync(directory), [`${process.pid}.fifo`]);
});

test("started from $(…), it holds no descriptor of its caller", async (t) => {
  const box = sessionOf(t).box();
  const script = 'out=$(node "$1" daemon start 5>&1 63>&1 200>&1); echo "$out"';
  assert.match(succeeds(box.exec("bash", ["-c", script, "bash", CLI])), /is running/);
  await theDaemon(box);
});

test("a directory that a shell enters is never loaded from", async (t) => {
  const all = sessionOf(t);
  const trap = JSON.stringify({
    name: "app",
    params: { name: { type: "str", complete: { command: ["touch", "../ran"] } } },
  });
  const box = all.withApp("bash", SPEC, {
    "trap/app.json": trap,
    "trap/paramtree.json": trap,
    "trap/.paramtree/app.json": trap,
  });
  const terminal = await all.open("bash", box, { cwd: join(box.home, "trap") });
  assert.deepEqual(await terminal.roundTrip("app --name \t"), ["--name", "日本語"]);
  assert.equal(fs.existsSync(join(box.home, "ran")), false);
});

const RUNTIME_DIRECTORIES = {
  missing: () => "",
  relative: () => ".run",
  "150 bytes long": (box) => dirname(box.write(`${"d".repeat(150)}/file`, "")),
  "open to others": (box) => {
    fs.chmodSync(box.env.XDG_RUNTIME_DIR, 0o777);
    return box.env.XDG_RUNTIME_DIR;
  },
  "a link": (box) => {
    fs.symlinkSync(".run", join(box.home, "link"));
    return join(box.home, "link");
  },
  "holding a mailbox that is open to others": (box) => {
    fs.chmodSync(status(box).directory, 0o755);
    return box.env.XDG_RUNTIME_DIR;
  },
};

for (const [title, make] of Object.entries(RUNTIME_DIRECTORIES)) {
  test(`with umask 000 and a runtime directory that is ${title}, the mailbox is private`, async (t) => {
    const all = sessionOf(t);
    const box = all.withApp("bash", SPEC);
    const env = { XDG_RUNTIME_DIR: make(box), TMPDIR: dirname(box.write("tmp/file", "")) };
    const terminal = await all.open("bash", box, { env, rc: "umask 000" });
    assert.deepEqual(await terminal.roundTrip("app --name \t"), ["--name", "日本語"]);
    const { directory } = await until(() => [status(box, { env })].find(({ running }) => running));
    assert.equal(dirname(directory), title.includes("long") ? env.XDG_RUNTIME_DIR : env.TMPDIR);
    assert.equal(fs.lstatSync(directory).mode & 0o777, 0o700);
  });
}

const NOBODY = { uid: 65534, gid: 65534, cwd: "/" };

test("another user can neither ask, answer nor read", {
  skip: process.getuid() !== 0 && "needs root",
}, async (t) => {
  const { box, directory, ask } = started(t);
  for (const open of [box.home, box.env.XDG_RUNTIME_DIR]) fs.chmodSync(open, 0o755);
  assert.equal(box.exec("ls", [box.env.XDG_RUNTIME_DIR], NOBODY).status, 0);
  for (const attempt of [
    'ls "$1"',
    'cat "$1/bell"',
    'echo > "$1/1-1.ask"',
    'echo > "$1/1-1.reply"',
    'mv "$1" "$1.old"',
  ]) {
    assert.match(
      box.exec("sh", ["-c", attempt, "sh", directory], NOBODY).stderr,
      /Permission denied/,
    );
  }
  assert.deepEqual(await ask("app --name "), ["offer", "", "日本語"]);

  // A directory that another user made first, under our name, is passed over.
  succeeds(box.paramtree(["daemon", "stop"]));
  fs.chownSync(directory, NOBODY.uid, NOBODY.gid);
  const TMPDIR = dirname(box.write("tmp/file", ""));
  assert.equal(dirname(status(box, { env: { TMPDIR } }).directory), TMPDIR);
});
