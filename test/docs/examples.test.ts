// Runs the examples of the README and the manual: each page in one bash, in a HOME of its own.
// PAGE=library picks pages by name. UPDATE=1 writes each output that differs into its page.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { quoteForSh } from "../../src/text/quote.ts";
import { project, typeErrors } from "../support/project.ts";
import { ROOT } from "../support/sandbox.ts";
import { examplesIn, matches, tidy } from "./examples.ts";

const manual = existsSync(join(ROOT, "docs")) ? readdirSync(join(ROOT, "docs")) : [];
const pages = ["README.md", ...manual.map((file) => `docs/${file}`)].filter(
  (page) =>
    page.endsWith(".md") && page.includes(process.env.PAGE ?? "") && existsSync(join(ROOT, page)),
);

/** Adds `actual` to each command. HOME lies below the project, so that it holds only the page's files. */
function runExamples(box, examples) {
  const home = join(box.home, "home");
  mkdirSync(home);
  const steps = examples.map(({ file, text = "", command }, index) => {
    const step = quoteForSh(
      box.write(`steps/${index}`, text, text.startsWith("#!") ? 0o755 : 0o644),
    );
    if (!file) return `{ ${command}\n} >${step} 2>&1`;
    const path = join(home, file);
    return `mkdir -p ${quoteForSh(dirname(path))} && cp ${step} ${quoteForSh(path)}`;
  });
  const script = box.write("page.sh", `${steps.join("\n")}\necho finished\n`);
  const options = { cwd: home, env: { HOME: home }, input: "" };
  const { stdout, stderr } = box.exec("bash", [script], options);
  if (readdirSync(box.env.XDG_RUNTIME_DIR).length > 0) box.paramtree(["daemon", "stop"], options);
  assert.equal(stderr + stdout, "finished\n");

  const outputOf = (index) => readFileSync(join(box.home, `steps/${index}`), "utf8");
  return examples.flatMap((example, index) =>
    example.file ? [] : { ...example, actual: tidy(outputOf(index).replaceAll(home, "~")) },
  );
}

function withOutputs(text, commands) {
  return commands.reduceRight(
    (page, { span: [start, end], indent, actual }) =>
      page.slice(0, start) + actual.replace(/^(?=.)/gm, indent) + page.slice(end),
    text,
  );
}

for (const page of pages) {
  const text = readFileSync(join(ROOT, page), "utf8");

  test(`${page}: links lead to files`, () => {
    const prose = text.replace(/^ *```.*?^ *```|`[^`\n]*`/gms, "");
    const links = [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map(([, target]) => target);
    assert.deepEqual(
      links.filter((target) => !existsSync(join(ROOT, dirname(page), target))),
      [],
    );
  });

  const examples = examplesIn(text);
  if (examples.length === 0) continue;
  test(`${page}: examples`, async (t) => {
    const box = project();
    const commands = runExamples(box, examples);
    const stale = commands.filter(({ output, actual }) => !matches(output, actual));
    if (process.env.UPDATE) writeFileSync(join(ROOT, page), withOutputs(text, stale));
    else {
      for (const { line, command, actual, output } of stale) {
        await t.test(`line ${line}: ${command}`, () => assert.equal(actual, tidy(output)));
      }
    }
    const typed = examples.flatMap(({ file = "" }) =>
      /\.[cm]?ts$/.test(file) ? `home/${file}` : [],
    );
    if (typed.length > 0) assert.equal(typeErrors(box, [...new Set(typed)]), "");
  });
}

test("examples are read from their fences, and compared exactly but for `…`", () => {
  const page = [
    '```yaml title="a.yaml"',
    "a: 1",
    "```",
    "```sh",
    "$ no",
    "```",
    "- ```",
    "  ```console",
    "  $ one \\",
    "    two",
    "  out",
    "  $ three",
    "  ```",
  ];
  assert.deepEqual(
    examplesIn(page.join("\n")).map(({ file, text, command, output }) => [
      file ?? command,
      text ?? output,
    ]),
    [
      ["a.yaml", "a: 1\n"],
      ["one \\\n  two", "out\n"],
      ["three", ""],
    ],
  );
  assert.ok(matches("a.\n…\nd\n", "a.\nb\nc\nd\n"));
  assert.ok(!matches("a.\n", "ab\n"));
  assert.ok(!matches("a\n", "a\nb\n"));
});
