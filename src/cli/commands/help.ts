import type { CommandSpec } from "../../tree/spec.ts";
import { lazyAction } from "../lazy-action.ts";
import { commandPathParam, fullParam, themeParam } from "../page-params.ts";
import { targetParam } from "../target-param.ts";

export const helpCommands: Readonly<Record<string, CommandSpec>> = {
  show: {
    description: "Print a command's help page.",
    params: {
      target: { ...targetParam, positional: true, required: true },
      path: commandPathParam,
      format: {
        choices: [
          { value: "text", description: "One page, for a terminal" },
          { value: "markdown", description: "The command and all below it, as Markdown" },
          { value: "man", description: "The same, as a man page" },
        ],
        default: "text",
        description: "What to print.",
      },
      full: fullParam,
      theme: themeParam,
    },
    examples: ["paramtree show git commit", "paramtree show app.yaml --format man > app.1"],
    run: lazyAction(() => import("../actions/show.ts"), "show"),
  },
};
