// The daemon: it answers whenever its bell rings, until it is idle, outdated or replaced.
import { doSoon } from "../system/chores.ts";
import type { Env } from "../system/context.ts";
import { messageOf } from "../system/failure.ts";
import { hangBell, pidOnBell } from "./bell.ts";
import { tuneEngine } from "./engine-flags.ts";
import { installationOf } from "./installation.ts";
import { ABANDONED_MS, type Mailbox } from "./mailbox.ts";
import { watchOwnFiles } from "./own-files.ts";
import type { Program } from "./program.ts";
import { Responder } from "./responder.ts";
import { seeOff, spawnDaemon } from "./spawn.ts";

const IDLE_SECONDS: number = 30 * 60;
const LONGEST_TIMER_MS: number = 2 ** 31 - 1;
/** Long enough for the daemon before this one to finish the Tabs that it has taken. */
const HANDOVER_MS = 2000;
const LEAVING_SIGNALS: readonly NodeJS.Signals[] = ["SIGTERM", "SIGINT", "SIGHUP"];

export async function serve(
  program: Program,
  mailbox: Mailbox,
  env: Env,
  watch: () => void,
  command?: string,
): Promise<void> {
  tuneEngine(program);
  const responder = new Responder(program, mailbox, env);
  // As it is now: after an upgrade, what stands on PATH no longer leads here.
  const installation = installationOf(program.name, env);
  const ownFiles = await watchOwnFiles(program, installation);
  if (command) await program.prepare?.(command, { cwd: "/", env }).catch(() => undefined);
  const predecessor = pidOnBell(mailbox);
  const work = new Set<Promise<unknown>>();
  let outdated = false;
  collect();
  const bell = hangBell(mailbox, onRing);
  let leave = (): void => undefined;
  const left = new Promise<void>((resolve) => {
    leave = resolve;
  });

  const idleMs = (Number(env.PARAMTREE_IDLE) || IDLE_SECONDS) * 1000;
  const idle = setTimeout(leave, Math.min(idleMs, LONGEST_TIMER_MS));
  // It runs once after each burst of Tabs, so an idle daemon never wakes.
  const sweep = setTimeout(() => mailbox.sweep(), ABANDONED_MS + 1000);
  let choresAreDue = false;

  function track(task: Promise<unknown>): void {
    work.add(task);
    void task.finally(() => {
      work.delete(task);
      ownFiles.update();
    });
  }

  function collect(mayAnswer?: () => boolean): void {
    for (const letter of mailbox.collect(mayAnswer)) track(responder.answer(letter));
  }

  function isCurrent(): boolean {
    outdated = !ownFiles.isCurrent();
    return !outdated;
  }

  function onRing(): void {
    watch();
    const foreseen = mailbox.collectForeseen(isCurrent);
    if (foreseen) track(responder.answer(foreseen));
    else collect(isCurrent);
    if (!choresAreDue) doSoon(doChores);
    choresAreDue = true;
  }

  function doChores(): void {
    choresAreDue = false;
    // Another shell may have rung together with the foreseen one.
    collect(isCurrent);
    const isWanted = bell.isOurs();
    outdated &&= isWanted;
    if (outdated || !isWanted) leave();
    else mailbox.tidy();
    idle.refresh();
    sweep.refresh();
  }

  // A callback's stray rejection or late throw must not end every shell's completion.
  process.on("uncaughtException", (error) =>
    responder.log(`went on after an uncaught ${error?.name ?? "value"}`),
  );
  for (const signal of LEAVING_SIGNALS) process.on(signal, leave);
  // Once the bell hangs, a shell may have edited the program and asked again.
  collect(ownFiles.isCurrent);
  mailbox.sweep();
  if (predecessor && predecessor !== process.pid) track(seeOff(predecessor, mailbox, HANDOVER_MS));

  await left;
  bell.takeDown();
  // A shell may have left its request just before the bell went.
  if (!outdated) collect();
  else {
    try {
      spawnDaemon(installation, mailbox, env);
    } catch (error) {
      responder.log(`cannot start the new version: ${messageOf(error)}`);
    }
  }
  await Promise.all(work);
  mailbox.close();
}
