// A program to ship as one file. See build.mjs.
import { readdir } from "node:fs/promises";
import { define, run } from "paramtree";

const pizza = define({
  name: "pizza",
  version: "1.0.0",
  description: "Order a pizza.",
  params: {
    size: {
      choices: ["small", "family size"],
      default: "small",
      description: "How hungry you are.",
    },
    recipe: {
      type: "str",
      description: "A file in ./recipes.",
      complete: () => readdir("recipes").catch(() => []),
    },
  },
  run: ({ size, recipe = "margherita" }) => console.log(`One ${size} ${recipe}, coming up.`),
});

// No `await`: the main script of a single binary is CommonJS.
void run(pizza);
