import { readFileSync } from "node:fs";
import { join } from "node:path";
import { configCommands } from "../../src/cli/commands/config.ts";
import { loadConfig } from "../../src/index.ts";
import { runInProcess } from "../support/in-process.ts";
import { sandbox } from "../support/sandbox.ts";

/** A sandbox in which programs and `paramtree config` run without a process of their own. */
export function folder(files = {}) {
  const box = sandbox(files);
  const place = (env) => ({ cwd: box.home, env: { HOME: box.home, ...env } });
  const run = (spec, argv = [], env = {}) => runInProcess(spec, argv, place(env));
  return {
    ...box,
    run,
    bytes: (name) => readFileSync(join(box.home, name)),
    read: (name) => readFileSync(join(box.home, name), "utf8"),
    load: (sources, options = {}) => loadConfig(sources, { ...place(options.env), ...options }),
    config: (argv, env = {}) =>
      run({ name: "paramtree", commands: configCommands }, ["config", ...argv], env),
    async values(spec, argv = [], env = {}) {
      const { result, stderr } = await run(spec, argv, env);
      if (!result || stderr) throw new Error(stderr);
      return result.values;
    },
  };
}

/** A message as it was before it was wrapped. */
export const unwrapped = (text) => text.replace(/\s+/g, " ");

export const FORMATS = ["json", "yaml", "toml", "ini", "env", "xml", "table"];
