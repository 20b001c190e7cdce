// A command's `exec` or `script`. Values reach it as arguments or variables, never as code.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { isatty } from "node:tty";
import type { Place } from "../system/context.ts";
import { Failure } from "../system/failure.ts";
import { whyNotStarted } from "../system/subprocess.ts";
import type { Command } from "../tree/model.ts";
import type { Result } from "../tree/result.ts";
import { execArguments } from "./exec-arguments.ts";
import { variablesOf } from "./variables.ts";

const FORWARDED: readonly NodeJS.Signals[] = [
  "SIGINT",
  "SIGQUIT",
  "SIGTERM",
  "SIGHUP",
  "SIGUSR1",
  "SIGUSR2",
];
const FROM_KEYBOARD: readonly NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];

/** The program's exit status, or the signal that ended it. */
type Ending = number | NodeJS.Signals;

/** Gives the action's exit status. A signal that ends the action ends this process too. */
export async function runExternal(
  command: Command,
  result: Result,
  { cwd, env }: Place,
): Promise<number> {
  const { exec, script = "", lang = "sh" } = command.spec;
  const ending = exec
    ? await runToEnd(await execArguments(command, result, cwd), { cwd, env })
    : await runScript(script, lang, { cwd, env: { ...env, ...environmentOf(command, result) } });
  if (typeof ending === "number") return ending;
  // Node would take this one as a call for its debugger.
  if (ending !== "SIGUSR1") process.kill(process.pid, ending);
  return 128 + constants.signals[ending];
}

/** A list has one item a line; `PARAMTREE_VALUES` has everything, exactly, as JSON. */
function environmentOf(command: Command, result: Result): Place["env"] {
  const variables = [...variablesOf(command, result)].map(([name, value]) => [
    name,
    Array.isArray(value) ? value.join("\n") : value,
  ]);
  return { ...Object.fromEntries(variables), PARAMTREE_VALUES: JSON.stringify(result.values) };
}

/** From a file, which every interpreter reads and which leaves stdin to the script. */
async function runScript(script: string, lang: string, place: Place): Promise<Ending> {
  const directory = mkdtempSync(join(tmpdir(), "paramtree-"));
  try {
    const file = join(directory, "script");
    writeFileSync(file, script);
    return await runToEnd([lang, file], place);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

function runToEnd([program = "", ...args]: readonly string[], place: Place): Promise<Ending> {
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal has sent these to the whole process group already.
    const delivered = FROM_KEYBOARD.includes(signal) && (isatty(0) || isatty(2));
    if (!delivered) child?.kill(signal);
  };
  let child: ReturnType<typeof spawn> | undefined;
  for (const signal of FORWARDED) process.on(signal, forward);
  return new Promise<Ending>((done, fail) => {
    child = spawn(program, args, { ...place, stdio: "inherit" });
    child.on("error", fail).on("exit", (status, signal) => done(signal ?? status ?? 1));
  })
    .catch((error: unknown) => {
      throw new Failure(`${program || "the program"} ${whyNotStarted(error)}`);
    })
    .finally(() => {
      for (const signal of FORWARDED) process.off(signal, forward);
    });
}
