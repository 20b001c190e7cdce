// What a spec file writes briefly or as text, made into what a spec in code would hold.
import { messageOf } from "../system/failure.ts";
import { expandFlatParams } from "../tree/flat-params.ts";
import type { Values } from "../tree/result.ts";
import { SpecError, type SpecLocation, within } from "../tree/spec-error.ts";
import { isTable, type Table } from "../values/data.ts";
import { guessValue } from "../values/literals.ts";

/** A command or a parameter, and where it stands. */
type Node = readonly [node: Table, at: SpecLocation];

/** Each node comes before those inside it, so a change to it decides what follows. */
function* nodesFrom(node: Table, at: SpecLocation, keys: readonly string[]): Generator<Node> {
  yield [node, at];
  for (const key of keys) {
    const members = node[key];
    for (const [name, member] of isTable(members) ? Object.entries(members) : []) {
      if (isTable(member)) yield* nodesFrom(member, within(at, `${key}.${name}`), keys);
    }
  }
}

export function expandParams(command: Table, location: SpecLocation): void {
  for (const [node, at] of nodesFrom(command, location, ["params", "commands"])) {
    if (isTable(node.params)) node.params = expandFlatParams(node.params, within(at, "params"));
  }
}

export function attachLoaders(
  command: Table,
  location: SpecLocation,
  loaderFor: (path: string) => unknown,
): void {
  for (const [node] of nodesFrom(command, location, ["commands"])) {
    if (typeof node.load === "string") node.load = loaderFor(node.load);
  }
}

/** Liquid is loaded only for a spec that has a template to derive a value from. */
export async function compileDerivers(command: Table, location: SpecLocation): Promise<void> {
  for (const [node, at] of nodesFrom(command, location, ["params", "commands"])) {
    if (typeof node.derive !== "string") continue;
    const { compileTemplate } = await import("../text/template.ts");
    const render = await compileTemplate(node.derive).catch((error: unknown) => {
      throw new SpecError(within(at, "derive"), messageOf(error));
    });
    const untyped = (node.type ?? "auto") === "auto" && node.default === undefined;
    node.derive = (values: Values): unknown => {
      const text = render(values).trim();
      if (text === "") return undefined;
      return untyped ? guessValue(text) : text;
    };
  }
}
