import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { project } from "../support/project.ts";
import { ROOT } from "../support/sandbox.ts";

const BACKUP = join(ROOT, "examples/script/backup");
const box = project({ "two words.txt": "", "-dash": "", "out/.keep": "" });

test("the example script packs what it is given", () => {
  const { stdout } = box.exec(BACKUP, ["two words.txt", "--", "-dash"], {
    env: { BACKUP_DIR: "out" },
  });
  assert.equal(stdout, "wrote out/backup.tar.gz\n");
  assert.equal(box.exec("tar", ["-tf", "out/backup.tar.gz"]).stdout, "two words.txt\n-dash\n");
});

test("it stops at a mistake, and when there is no paramtree", () => {
  const { status, stderr } = box.exec(BACKUP, ["gone.txt"]);
  assert.equal(status, 2);
  assert.match(stderr, /"gone.txt".*no such file/);
  assert.equal(box.exec(BACKUP, ["-n", "out"], { env: { PATH: "/usr/bin:/bin" } }).status, 127);
});
