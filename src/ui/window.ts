/** The first index of a window that keeps `at` in its middle. */
export function windowTop(at: number, length: number, height: number): number {
  return Math.max(0, Math.min(at - Math.floor(height / 2), length - height));
}
