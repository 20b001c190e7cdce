// The argument list of a command's `exec`.
import { dirname, resolve } from "node:path";
import { slotsOf } from "../parse/slots.ts";
import { didYouMean } from "../text/nearest.ts";
import { pathsRead, renderArguments } from "../text/template.ts";
import { locationOfCommand } from "../tree/load.ts";
import type { Command } from "../tree/model.ts";
import type { Result } from "../tree/result.ts";
import { SpecError, within } from "../tree/spec-error.ts";

export async function execArguments(
  command: Command,
  result: Result,
  cwd: string,
): Promise<string[]> {
  const { exec = [] } = command.spec;
  const directory = resolve(cwd, dirname(command.file ?? ""));
  const scope = { values: result.values, command: result.command, directory };
  // Liquid prints nothing for an unknown name, which would turn `{{ values.dri }}/` into `/`.
  for (const [index, template] of exec.entries()) {
    for (const path of await pathsRead(template)) {
      const problem = unknownIn(path, Object.keys(scope), command);
      if (problem)
        throw new SpecError(within(locationOfCommand(command), `exec.${index}`), problem);
    }
  }
  return renderArguments(exec, scope);
}

function unknownIn(
  [root, ...keys]: readonly unknown[],
  roots: readonly string[],
  command: Command,
): string | undefined {
  if (!roots.includes(`${root}`)) return `"${root}" is not defined; write values.${root}`;
  const isComputed = keys.some(Array.isArray);
  if (root !== "values" || keys.length === 0 || isComputed || command.arbitrary) return undefined;

  const name = keys.join(".");
  const params = slotsOf(command).map(({ param }) => param);
  const holds = params.some(
    (param) => name === param.name || (name.startsWith(`${param.name}.`) && !param.children.length),
  );
  if (holds) return undefined;
  const names = params.map((param) => param.name);
  return `there is no parameter "${name}"; ${didYouMean(name, names, "declare it in params")}`;
}
