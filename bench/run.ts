// Runs the benchmarks that are named, or all of them, and prints their tables as Markdown.
import { parse } from "../src/index.ts";
import { answers } from "./answer.ts";
import { asMarkdown } from "./figures.ts";
import { memory } from "./memory.ts";
import { newShells } from "./new-shell.ts";
import { parsing } from "./parse.ts";
import { tabs } from "./tab.ts";

const BENCHMARKS = { tab: tabs, shell: newShells, answer: answers, parse: parsing, memory };
const NAMES = Object.keys(BENCHMARKS) as (keyof typeof BENCHMARKS)[];

const { values } = parse(
  {
    params: {
      names: { type: "list:choice", choices: NAMES, default: NAMES, clear: true, positional: true },
    },
  },
  process.argv.slice(2),
);

for (const name of values.names) {
  for (const table of await BENCHMARKS[name]()) console.log(asMarkdown(table));
}
