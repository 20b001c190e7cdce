// The command line of `git remote`. It prints what it parsed.
import { define, run } from "paramtree";

const remote = {
  type: "str",
  positional: true,
  required: true,
  complete: { command: ["git", "remote"] },
} as const;
const text = { type: "str", positional: true, required: true } as const;

const gitRemote = define({
  name: "git-remote",
  description: "Manage the repositories whose branches you track.",
  standalone: true,
  params: { verbose: { type: "bool", aliases: ["v"], local: true, description: "Show URLs." } },
  commands: {
    add: {
      description: "Track a repository.",
      params: {
        name: text,
        url: text,
        track: { type: "list:str", aliases: ["t"], nargs: 1, metavar: "BRANCH" },
        fetch: { type: "bool", aliases: ["f"] },
        // Three states: --tags, --no-tags, or neither.
        tags: { type: "bool", default: null },
        mirror: { choices: ["fetch", "push"], attached: true },
      },
    },
    rename: { description: "Rename a remote.", params: { old: remote, new: text } },
    remove: { description: "Forget a remote.", aliases: ["rm"], params: { name: remote } },
    "set-head": {
      description: "Set a remote's default branch.",
      params: {
        name: remote,
        branch: { type: "str", positional: true },
        auto: { type: "bool", aliases: ["a"] },
        delete: { type: "bool", aliases: ["d"] },
      },
      exclusive: [{ params: ["branch", "auto", "delete"], required: true }],
    },
    prune: {
      description: "Delete stale references.",
      params: {
        names: { ...remote, nargs: "+" },
        dryRun: { type: "bool", flags: ["-n", "--dry-run"] },
      },
    },
  },
});

const { command, values } = await run(gitRemote);
console.log(JSON.stringify({ command, values }));
