import { join } from "node:path";
import { xdgDirectory } from "../../../system/directories.ts";
import { quoteForFish } from "../../../text/quote.ts";
import type { ShellSetup } from "../support.ts";
import client from "./client.fish";
import every from "./every.fish";
import everyStart from "./every-start.fish";
import named from "./named.fish";
import namedStart from "./named-start.fish";
import { shadows } from "./shadows.ts";
import start from "./start.fish";

export const setup: ShellSetup = {
  executable: "fish",
  extension: "fish",
  clients: {
    named: { start: [start, namedStart], deferred: [client, named] },
    every: { start: [start, everyStart], deferred: [client, every] },
  },
  annex: shadows,
  assign: (name, value) => ["set -g", name, ...[value].flat().map(quoteForFish)].join(" "),
  // In one piece, which fish reads faster than a quoted word for each line.
  defer: (code) => `set -g _paramtree_deferred '${code.replace(/['\\]/g, "\\$&")}'`,
  quote: quoteForFish,
  sourceLine: (file) => `if status is-interactive; and test -r ${file}; source ${file}; end`,
  startupFiles(program, { env }) {
    const file = `${encodeURIComponent(program)}-completion.fish`;
    return { wanted: [join(xdgDirectory("config", env), "fish/conf.d", file)], others: [] };
  },
  probe: ({ prefix, line, loaded }) => [
    "-i",
    "-c",
    `set -q ${prefix}stamp; and echo ${loaded}; and complete -C ${line}`,
  ],
};
