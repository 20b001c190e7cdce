import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { project, typeErrors } from "../support/project.ts";
import { ROOT } from "../support/sandbox.ts";

const box = project();
cpSync(join(ROOT, "examples"), join(box.home, "examples"), { recursive: true });
const lookalike = (name, line) =>
  box.exec("tsx", [`examples/lookalikes/${name}.ts`, ...line.split(" ")]);

test("the TypeScript examples compile against the built package", () => {
  const files = readdirSync(join(box.home, "examples"), { recursive: true }).filter((file) =>
    file.endsWith(".ts"),
  );
  assert.equal(
    typeErrors(
      box,
      files.map((file) => `examples/${file}`),
    ),
    "",
  );
});

test("git remote", () => {
  const parsed = (line) => JSON.parse(lookalike("git-remote", line).stdout);
  assert.deepEqual(parsed("-v"), { command: "", values: { verbose: true } });
  assert.deepEqual(parsed("add -t main -ft dev --no-tags --mirror=push origin u").values, {
    verbose: false,
    name: "origin",
    url: "u",
    track: ["main", "dev"],
    fetch: true,
    tags: false,
    mirror: "push",
  });
  assert.deepEqual(parsed("prune a -n b").values, {
    verbose: false,
    names: ["a", "b"],
    dryRun: true,
  });
  assert.match(
    lookalike("git-remote", "set-head origin -a main").stderr,
    /<BRANCH>.*--auto|--auto.*<BRANCH>/,
  );
});

test("docker run", () => {
  const line =
    "-it --rm -h box -p8080:80 -e A=1 -e B=x=y --oom-score-adj -5 alpine ls -it --help --";
  assert.deepEqual(JSON.parse(lookalike("docker-run", line).stdout), {
    image: "alpine",
    command: ["ls", "-it", "--help", "--"],
    interactive: true,
    tty: true,
    rm: true,
    hostname: "box",
    publish: [{ host: 8080, container: 80 }],
    env: { A: "1", B: "x=y" },
    pull: "missing",
    oomScoreAdj: -5,
  });
  assert.match(lookalike("docker-run", "--help").stdout, /-p, --publish <HOST:CONTAINER>/);
});
