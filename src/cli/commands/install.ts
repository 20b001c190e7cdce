import { SHELLS } from "../../complete/shell.ts";
import type { CommandSpec, ParamSpec } from "../../tree/spec.ts";
import { lazyAction } from "../lazy-action.ts";

const actions = (): Promise<typeof import("../actions/install.ts")> =>
  import("../actions/install.ts");

const shells: ParamSpec = {
  type: "list:choice",
  choices: SHELLS,
  positional: true,
  metavar: "SHELL",
};

export const installCommands: Readonly<Record<string, CommandSpec>> = {
  install: {
    description:
      "Turn on Tab completion in your shells.\nIt adds one marked block to each start-up file.",
    params: { shells: { ...shells, description: "All that are installed, if you name none." } },
    run: lazyAction(actions, "install"),
  },
  uninstall: {
    description:
      "Take the hooks out again, and stop the daemon.\nThe specs that you added are kept.",
    params: { shells: { ...shells, description: "All, if you name none." } },
    run: lazyAction(actions, "uninstall"),
  },
  init: {
    description: "Print the hook for a shell, instead of installing it.",
    params: { shell: { choices: SHELLS, positional: true, required: true } },
    examples: ['eval "$(paramtree init bash)"', "paramtree init fish | source"],
    run: lazyAction(actions, "init"),
  },
};
