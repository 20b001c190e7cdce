// Ends a process whose main thread an author's callback will not give back.
import { Worker } from "node:worker_threads";

const STUCK_MS = 5000;

// It sleeps while there is no work, and otherwise needs to see the count of beats move.
const WATCHER = `
const { workerData: state } = require("node:worker_threads");
for (;;) {
  Atomics.wait(state, 0, 0);
  const beats = Atomics.load(state, 1);
  Atomics.wait(state, 2, 0, ${STUCK_MS});
  if (Atomics.load(state, 0) && Atomics.load(state, 1) === beats) process.kill(process.pid, "SIGKILL");
}`;

const BUSY = 0;
const BEATS = 1;

export type Guard = <Value>(work: () => Promise<Value>) => Promise<Value>;

export function startWatchdog(): Guard {
  const state = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  new Worker(WATCHER, { eval: true, workerData: state, execArgv: [], env: {} }).unref();
  return async (work) => {
    Atomics.add(state, BEATS, 1);
    Atomics.add(state, BUSY, 1);
    Atomics.notify(state, BUSY);
    try {
      return await work();
    } finally {
      Atomics.sub(state, BUSY, 1);
      Atomics.add(state, BEATS, 1);
    }
  };
}
