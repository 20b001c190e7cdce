// No source of candidates may keep a shell waiting.

/** Leaves a shell's client time to start a daemon and still be back within two seconds. */
export const PATIENCE_MS = 1300;

/** The reason on a signal that was aborted because time ran out, rather than by the user. */
export class OutOfTime extends Error {}

export interface Deadline {
  /** When the answer is due, on the clock of `performance.now()`. */
  readonly due: number;
  readonly cancelled: AbortSignal;
}

/** Makes its signal only when that is asked for, which most work never does. */
export type Limit = Pick<AbortController, "signal">;

/** Rejects, and aborts the signal that `work` may take, once the answer is due or unwanted. */
export function inTime<T>(
  name: string,
  { due, cancelled }: Deadline,
  work: (limit: Limit) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    function lift(): void {
      clearTimeout(timer);
      cancelled.removeEventListener("abort", cancel);
    }
    function abort(reason: Error): void {
      lift();
      controller.abort(reason);
      reject(reason);
    }
    const giveUp = (): void => abort(new OutOfTime(`${name} took too long`));
    function cancel(): void {
      if (cancelled.reason?.name === "TimeoutError") giveUp();
      else abort(new Error(`${name} was cancelled`));
    }
    if (cancelled.aborted) return cancel();

    whilePending(work(controller).then(resolve, reject), () => {
      timer = setTimeout(giveUp, due - performance.now());
      cancelled.addEventListener("abort", cancel);
      if (cancelled.aborted) cancel();
      return lift;
    });
  });
}

export const LATE: unique symbol = Symbol("late");

/** What the work gives, unless that takes longer. It goes on either way. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | typeof LATE> {
  const due = performance.now() + ms;
  return new Promise((resolve, reject) => {
    whilePending(work.then(resolve, reject), () => {
      const timer = setTimeout(resolve, due - performance.now(), LATE);
      return () => clearTimeout(timer);
    });
  });
}

/**
 * Has `guard` in force until the work is done, and then calls what that gave. A warm Tab is done
 * before the event loop turns, and so is spared the timers and listeners.
 */
function whilePending(work: Promise<void>, guard: () => () => void): void {
  let isDone = false;
  let lift: (() => void) | undefined;
  void work.then(() => {
    isDone = true;
    lift?.();
  });
  setImmediate(() => {
    if (!isDone) lift = guard();
  });
}

/** Stops waiting when the signal is aborted, even for work that pays it no heed. */
export function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
    work().then(resolve, reject);
  });
}
