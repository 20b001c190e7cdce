/** The shell that has just been answered may need this very processor to draw its line. */
const DELAY_MS = 15;

/** For work that no answer should wait for. It keeps no process alive. */
export function doSoon(chore: () => void): void {
  // Even to set a timer is worth putting off.
  setImmediate(() => setTimeout(chore, DELAY_MS).unref());
}
