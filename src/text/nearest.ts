// Spec errors are thrown synchronously, so they cannot wait for fuse.js to load.

/** The name that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let fewest = Math.min(3, Math.ceil(wanted.length / 3)) + 1;
  for (const name of names) {
    const known = name.toLowerCase();
    const abbreviates = known.length > 2 && wanted.length > 2 && startsAlike(known, wanted);
    if (!abbreviates && Math.abs(known.length - wanted.length) >= fewest) continue;
    const edits = Math.min(editDistance(wanted, known), abbreviates ? 1.5 : Infinity);
    if (edits < fewest) [best, fewest] = [name, edits];
  }
  return best;
}

/** `did you mean "x"?` when a name is close, or else the fallback. */
export function didYouMean(typed: string, names: Iterable<string>, fallback: string): string {
  const guess = nearest(typed, names);
  return guess === undefined ? fallback : `did you mean "${guess}"?`;
}

function startsAlike(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const costs: number[] = [];
  const cost = (i: number, j: number): number => costs[i * width + j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      if (i === 0 || j === 0) {
        costs.push(i + j);
        continue;
      }
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = swapped ? cost(i - 2, j - 2) + 1 : Infinity;
      costs.push(Math.min(cost(i - 1, j) + 1, cost(i, j - 1) + 1, change, swap));
    }
  }
  return cost(a.length, b.length);
}
