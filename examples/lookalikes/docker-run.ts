// Part of the command line of `docker run`. It prints what it parsed.
import { define, defineType, run } from "paramtree";

const ports = defineType({
  name: "ports",
  metavar: "HOST:CONTAINER",
  cast(text) {
    const [, host, container] = /^(\d+):(\d+)$/.exec(text) ?? [];
    if (!container) throw new Error("expected two ports, like 8080:80");
    return { host: Number(host), container: Number(container) };
  },
});

const dockerRun = define({
  name: "docker-run",
  description: "Create and run a new container from an image.",
  params: {
    image: { type: "str", positional: true, required: true },
    // Every word after the image, options too.
    command: { type: "list:str", positional: true, nargs: "..." },
    interactive: { type: "bool", aliases: ["i"] },
    tty: { type: "bool", aliases: ["t"] },
    rm: { type: "bool" },
    // -h is ours now; --help stays.
    hostname: { type: "str", aliases: ["h"] },
    // One word at each use, so that the image is not taken for a second.
    publish: { items: ports, aliases: ["p"], nargs: 1 },
    env: {
      type: "list:str",
      aliases: ["e"],
      nargs: 1,
      metavar: "NAME=VALUE",
      complete: { source: "env" },
      transform: (pairs) => Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2))),
    },
    pull: { choices: ["always", "missing", "never"], default: "missing" },
    restart: { type: "str", pattern: "no|always|unless-stopped|on-failure(:\\d+)?" },
    oomScoreAdj: { type: "int", flags: ["--oom-score-adj"], min: -1000, max: 1000 },
  },
  exclusive: [{ params: ["rm", "restart"] }],
  run: (values) => console.log(JSON.stringify(values)),
});

await run(dockerRun);
