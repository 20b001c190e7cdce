import type { CommandSpec } from "../tree/spec.ts";

/** A spec above this size is worth splitting; a subcommand below the other is not worth a file. */
const LARGE_BYTES: number = 256 * 1024;
const SMALL_BYTES: number = 16 * 1024;

/**
 * The spec as JSON files by relative path: `STEM.json`, and for a large one its big subcommands in
 * `STEM.parts/`, each `load`ed when first reached. Parts come before the file that names them.
 */
export function splitSpec(spec: CommandSpec, stem: string): Map<string, string> {
  const files = new Map<string, string>();
  const folder = `${stem}.parts`;
  let count = 0;

  function cut(command: CommandSpec, base: string): CommandSpec {
    if (!command.commands || sizeOf(command) < LARGE_BYTES) return command;
    const children = Object.entries(command.commands).map(([name, child]) => {
      if (sizeOf(child) < SMALL_BYTES) return [name, child];
      const { aliases, description, hidden, deprecated, ...body } = child;
      const file = `${++count}-${name.replace(/[^\w-]/g, "_").slice(0, 60)}.json`;
      files.set(`${folder}/${file}`, toJson(cut(body, "")));
      return [name, { aliases, description, hidden, deprecated, load: base + file }];
    });
    return { ...command, commands: Object.fromEntries(children) };
  }

  return files.set(`${stem}.json`, toJson(cut(spec, `${folder}/`)));
}

function sizeOf(spec: CommandSpec): number {
  return JSON.stringify(spec).length;
}

/** Laid out for editing, unless it is too large for that anyway. */
function toJson(spec: CommandSpec): string {
  const dense = JSON.stringify(spec);
  return `${dense.length < LARGE_BYTES ? JSON.stringify(spec, null, 2) : dense}\n`;
}
