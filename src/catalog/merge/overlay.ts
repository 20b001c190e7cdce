// Our overlays, the highest layer: what no manual says, such as which argument takes a branch.
import type { CommandSpec } from "../../tree/spec.ts";
import { amended, claimed, claimOn } from "./claims.ts";
import { type OverlayScope, overlayParams } from "./overlay-params.ts";
import { commandKeys } from "./spellings.ts";
import { opened } from "./stubs.ts";

const TOP: OverlayScope = { options: [], renamed: new Map(), inherited: [] };

/** `catalog` is the same command in the lowest layer, whose keys are a promise. */
export function layOverlay(
  below: CommandSpec,
  overlay: CommandSpec,
  catalog: CommandSpec | undefined,
  outer: OverlayScope = TOP,
): CommandSpec {
  const { params: _, commands: __, aliases: ___, ...own } = overlay;
  if (below.load) {
    const load = async (): Promise<CommandSpec> =>
      layOverlay(await opened(below), overlay, catalog, outer);
    return amended(below, { ...own, load });
  }
  const { params, scope } = overlayParams(below, overlay, catalog, outer);
  const commands = overlayCommands(below, overlay, catalog, scope);
  return amended(below, {
    ...own,
    params: Object.fromEntries(params),
    ...(commands.size > 0 && { commands: Object.fromEntries(commands) }),
  });
}

function overlayCommands(
  below: CommandSpec,
  overlay: CommandSpec,
  catalog: CommandSpec | undefined,
  scope: OverlayScope,
): Map<string, CommandSpec> {
  const commands = new Map(Object.entries(below.commands ?? {}));
  const keys = commandKeys(below);
  const uppers = new Map<string, CommandSpec>();
  for (const [name, written] of Object.entries(overlay.commands ?? {})) {
    const upper = written ?? {};
    const names = [name, ...(upper.aliases ?? [])];
    const matches = names.flatMap((each) => keys.get(each) ?? []);
    if (matches.length === 0) {
      const listed = upper.description !== undefined;
      commands.set(name, claimed(listed ? {} : { hidden: true }, { name: "overlay" }));
      matches.push(name);
    }
    const [first = name] = matches;
    const lower = commands.get(first) ?? {};
    if (upper.description && !claimOn(lower).name) claimed(lower, { name: "overlay" });
    const more = names.filter((each) => each !== first && !keys.has(each));
    if (more.length > 0) {
      const aliases = [...(lower.aliases ?? []), ...more];
      commands.set(first, amended(lower, { aliases }));
    }
    for (const each of names) if (!keys.has(each)) keys.set(each, first);
    // A command's own name counts for more than being another's alias.
    for (const key of matches) if (key === name || !uppers.has(key)) uppers.set(key, upper);
  }
  for (const [key, lower] of commands) {
    const upper = uppers.get(key) ?? (scope.options.length > 0 ? {} : undefined);
    if (upper) commands.set(key, layOverlay(lower, upper, catalog?.commands?.[key], scope));
  }
  return commands;
}
