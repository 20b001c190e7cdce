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

/** Rejects, and aborts the signal that `work` was given, once the answer is due or unwanted. */
export async function inTime<T>(
  name: string,
  { due, cancelled }: Deadline,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const giveUp = (): void => controller.abort(new OutOfTime(`${name} took too long`));
  const cancel = (): void => {
    if (cancelled.reason?.name === "TimeoutError") giveUp();
    else controller.abort(new Error(`${name} was cancelled`));
  };
  const timer = setTimeout(giveUp, due - performance.now());
  cancelled.addEventListener("abort", cancel);
  if (cancelled.aborted) cancel();
  try {
    return await untilAborted(controller.signal, () => work(controller.signal));
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener("abort", cancel);
  }
}

/** Stops waiting when the signal is aborted, even for work that pays it no heed. */
export function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
    work().then(resolve, reject);
  });
}
