// The argument list of a command's `exec`.
import { dirname, resolve } from "node:path";
import { slotsOf } from "../parse/slots.ts";
import { messageOf } from "../system/failure.ts";
import { didYouMean } from "../text/nearest.ts";
import { pathsRead, renderArguments } from "../text/template.ts";
import type { Command } from "../tree/model.ts";
import type { Result } from "../tree/result.ts";
import { SpecError, within } from "../tree/spec-error.ts";

const SCOPE = ["values", "command", "directory"];

export async function execArguments(
  command: Command,
  { values, command: id }: Result,
  cwd: string,
): Promise<string[]> {
  await checkExec(command);
  const directory = resolve(cwd, dirname(command.file ?? ""));
  return renderArguments(command.spec.exec ?? [], { values, command: id, directory });
}

/** Liquid prints nothing for an unknown name, which would turn `{{ values.dri }}/` into `/`. */
export async function checkExec(command: Command): Promise<void> {
  for (const [index, template] of (command.spec.exec ?? []).entries()) {
    const refuse = (problem: string): never => {
      throw new SpecError(within(command.location, `exec.${index}`), problem);
    };
    for (const path of await pathsRead(template).catch((error) => refuse(messageOf(error)))) {
      const problem = unknownIn(path, command);
      if (problem) refuse(problem);
    }
  }
}

function unknownIn([root, ...keys]: readonly unknown[], command: Command): string | undefined {
  if (!SCOPE.includes(`${root}`)) return `"${root}" is not defined; write values.${root}`;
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
