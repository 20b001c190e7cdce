import { run } from "../../src/index.ts";

/** Runs a spec without a process, and gives all that it did. */
export async function runInProcess(spec, argv, context = {}) {
  const outcome = { result: undefined, status: undefined, stdout: "", stderr: "" };
  const stream = (name) => ({
    write: (text) => {
      outcome[name] += text;
    },
  });
  outcome.result = await run(spec, {
    argv,
    env: {},
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    exit: (status) => {
      outcome.status = status;
    },
    ...context,
  });
  return outcome;
}
