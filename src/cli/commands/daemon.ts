import type { CommandSpec } from "../../tree/spec.ts";
import { lazyAction } from "../lazy-action.ts";

const actions = (): Promise<typeof import("../actions/daemon.ts")> =>
  import("../actions/daemon.ts");

export const daemonCommands: Readonly<Record<string, CommandSpec>> = {
  daemon: {
    description:
      "Control the process that answers Tab.\nThe first Tab starts it, and it leaves after 30 idle minutes.",
    commands: {
      start: { description: "Start it, unless it is running.", run: lazyAction(actions, "start") },
      stop: { description: "Stop it.", run: lazyAction(actions, "stop") },
      status: {
        description: "Say whether it is running.",
        params: {
          format: { choices: ["text", "json"], default: "text", description: "What to print." },
        },
        run: lazyAction(actions, "status"),
      },
    },
  },
  doctor: {
    description: "Check that Tab works, and say how to mend what does not.",
    run: lazyAction(() => import("../actions/doctor.ts"), "doctor"),
  },
};
