import type { Command } from "../tree/model.ts";
import type { Scan } from "./events.ts";
import { Scanner } from "./scanner.ts";

/**
 * Scans without loading or running anything. `opened` is the path of an earlier scan: where the
 * line goes the same way, it gets those commands as `load` and `preParse` left them.
 */
export function scan(
  root: Command,
  words: readonly string[],
  opened: readonly Command[] = [],
): Scan {
  const scanner = new Scanner(root, words);
  let command: Command | undefined = root;
  while (command) command = scanner.read(openedAs(command, opened) ?? command);
  return scanOf(scanner);
}

export function openedAs({ id }: Command, opened: readonly Command[]): Command | undefined {
  return opened.find((command) => command.id === id);
}

export function scanOf(scanner: Scanner): Scan {
  const next = scanner.expectation();
  return { ...scanner.finish(), next };
}
