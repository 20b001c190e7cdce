import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { indexTree } from "../../src/help/search/build-index.ts";
import { search } from "../../src/help/search/search.ts";
import { rootOf } from "../../src/tree/compile.ts";
import { sandbox } from "../support/sandbox.ts";

const vault = {
  name: "vault",
  params: {
    force: { type: "bool", aliases: ["f"], description: "Overwrite without asking." },
    file: { type: "path", aliases: ["F"], description: "Read names from here." },
    level: { choices: ["paranoid", "casual"], env: "VAULT_MOOD" },
    city: { type: "str", description: "保存する都市の名前 (Zürich)" },
    backdoor: { type: "bool", hidden: true },
  },
  commands: {
    prune: { description: "Deletes old directories." },
    restore: { description: "Bring a snapshot back." },
    snapshot: { description: "Save the present state." },
    remote: { load: async () => ({ commands: { mirror: { description: "Keep a twin." } } }) },
  },
};
const index = await indexTree(rootOf(vault));
const nameOf = ({ kind, command, name }) => (kind === "command" ? command : `${command} ${name}`);
const found = (query) => search(query, [{ index }], 10).hits.map(nameOf);

for (const [why, query, best] of [
  ["a name over a mention", "snapshot", "vault snapshot"],
  ["a typo", "snapshto", "vault snapshot"],
  ["a start", "rest", "vault restore"],
  ["a meaning", "remove a folder", "vault prune"],
  ["a word's other forms", "overwriting", "vault force"],
  ["a short flag", "-f", "vault force"],
  ["a short flag's case", "-F", "vault file"],
  ["a choice", "paranoid", "vault level"],
  ["a variable", "VAULT_MOOD", "vault level"],
  ["a subtree that is loaded", "twin", "vault remote mirror"],
  ["text without spaces", "都市", "vault city"],
  ["accents", "zürich", "vault city"],
]) {
  test(`search finds ${why}`, () => assert.equal(found(query)[0], best));
}

test("search finds nothing hidden, and nothing for noise", () => {
  for (const query of ["backdoor", "qqqzzz", "", "(*[\\"]) assert.deepEqual(found(query), []);
});

function hitsIn(box, args, env = {}) {
  const { stdout } = box.paramtree(["search", "--format", "json", ...args], { env });
  return JSON.parse(stdout).hits.map(nameOf);
}

test("across the catalog, a program that is installed comes first", () => {
  for (const program of ["git", "svn"]) {
    const box = sandbox({ [`bin/${program}`]: "" });
    const hits = hitsIn(box, ["-n", "3", "comit"], { PATH: join(box.home, "bin") });
    assert.deepEqual([hits[0], hits.length], [`${program} commit`, 3]);
  }
});

test("an added spec is searched in place of the catalog's, and a broken one is reported", () => {
  const box = sandbox({ "tar.yaml": "name: tar\nparams: { gzip: { description: Squash it. } }" });
  box.paramtree(["add", "tar.yaml"]);
  const ofTar = hitsIn(box, ["-n", "500", "gzip"]).filter((hit) => hit.startsWith("tar "));
  assert.deepEqual(ofTar, ["tar gzip"]);

  rmSync(join(box.home, "tar.yaml"));
  const { status, stderr } = box.paramtree(["search", "gzip"]);
  assert.equal(status, 0);
  assert.match(stderr, /^warning: tar was not searched: .*tar\.yaml/);
});

test("--in prints what to type, and no match is a failure", () => {
  const box = sandbox();
  const inTar = (...args) => box.paramtree(["search", "--in", "tar", "-n1", "--", ...args]);
  assert.match(inTar("--exlude").stdout, /^tar --exclude <PATTERN> {2}\S.*\n$/);
  const { status, stderr } = inTar("qqqzzz");
  assert.deepEqual([status, stderr], [1, 'error: nothing in tar matches "qqqzzz"\n']);
});
