import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sandbox } from "../support/sandbox.ts";
import { completing, offered, tab } from "./tab.ts";

const names = [
  "a.yaml",
  "B.YML",
  "a.txt",
  ".env",
  "-odd",
  "src/main.ts",
  "src/deep/x",
  "e\u0301te",
];
const box = sandbox(Object.fromEntries(names.map((name) => [`w/${name}`, ""])));
const cwd = join(box.home, "w");
symlinkSync("src/deep", join(cwd, "link"));
symlinkSync("gone", join(cwd, "lost"));
const here = { box, cwd };
const typed = (type) => ({ name: "app", params: { at: { type } } });

test("a directory goes on and a file ends the word", async () => {
  const { candidates } = await tab(typed("path"), "--at=src/", here);
  assert.deepEqual(
    candidates.map(({ value, display, partial }) => [value, display, partial]),
    [
      ["--at=src/deep/", "deep/", true],
      ["--at=src/main.ts", "main.ts", undefined],
    ],
  );
});

test("links count as what they point to, and `..` follows them", async () => {
  assert.deepEqual(await offered(typed("path"), "--at l", here), ["link/", "lost"]);
  assert.deepEqual(await offered(typed("path"), "--at link/../m", here), ["link/../main.ts"]);
});

test("dot files wait for a dot; `..` and `~` go on", async () => {
  assert.ok(!(await offered(typed("path"), "--at ", here)).includes(".env"));
  assert.deepEqual(await offered(typed("path"), "--at .", here), [".env"]);
  assert.deepEqual(await offered(typed("path"), "--at ..", here), ["../"]);
  assert.deepEqual(await offered(typed("path"), "--at ~/w/sr", here), ["~/w/src/"]);
  assert.deepEqual(await offered(typed("path"), "--at nowhere/", here), []);
});

test("a file that would pass for an option is offered by its path", async () => {
  const all = await offered(typed("path"), "--at ", here);
  assert.ok(all.includes("./-odd") && !all.includes("-odd"));
  assert.deepEqual(await offered(typed("path"), "--at=-", here), ["--at=-odd"]);
  assert.deepEqual(await offered(completing({ files: true }), "-- -", here), ["-odd"]);
});

test("patterns filter files and keep directories", async () => {
  const filtered = (files) => offered(completing({ files }), "", here);
  assert.deepEqual(await filtered(["*.{yaml,yml}"]), ["B.YML", "a.yaml", "link/", "src/"]);
  assert.deepEqual(await filtered(["a.*", "!*.txt"]), ["a.yaml", "link/", "src/"]);
  assert.deepEqual(await offered(typed("dir"), "--at ", here), ["link/", "src/"]);
});

test("names match loosely too", async () => {
  assert.deepEqual(await offered(typed("path"), "--at b.", here), ["B.YML"]);
  assert.deepEqual(await offered(typed("path"), "--at \u00e9", here), ["e\u0301te"]);
  assert.deepEqual(await offered(typed("path"), "--at src/mian", here), ["src/main.ts"]);
});

test("`complete` replaces the type's files, and its keys combine", async () => {
  const path = (complete) => ({ name: "app", params: { at: { type: "path", complete } } });
  const values = () => ["all"];
  assert.deepEqual(await offered(path(values), "--at a", here), ["all"]);
  assert.deepEqual(await offered(path({ values, files: ["*.txt"] }), "--at a", here), [
    "all",
    "a.txt",
  ]);
  assert.deepEqual(await offered(path({ cwd: "src" }), "--at m", here), ["main.ts"]);
});
