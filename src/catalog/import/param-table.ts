// Gathers one command's parameters so that they compile, whatever the source held.
import { compileParam } from "../../tree/compile-param.ts";
import type { ParamSpec } from "../../tree/spec.ts";
import { SpecError } from "../../tree/spec-error.ts";
import { compact, freeKey } from "../fig/fields.ts";

/** Told of each thing that cannot be carried over. */
export type Note = (loss: string) => void;

export class ParamTable {
  readonly #params = new Map<string, ParamSpec>();
  readonly #flags = new Set<string>();
  readonly #note: Note;

  constructor(note: Note) {
    this.#note = note;
  }

  /** Gives its key, or nothing when earlier options have taken all of its flags. */
  addOption(spellings: readonly string[], spec: ParamSpec, name?: string): string | undefined {
    const flags = [...new Set(spellings)].filter((flag) => {
      if (this.#flags.has(flag)) this.#note(`${flag} is declared twice; the first stands`);
      return !this.#flags.has(flag);
    });
    if (flags.length === 0) return undefined;
    for (const flag of flags) this.#flags.add(flag);
    const key = this.#keyFor(name ?? bareName(mainFlag(flags)));
    return this.#add(key, { ...spelling(key, flags), ...spec });
  }

  addPositional(name: string, spec: ParamSpec): string {
    return this.#add(this.#keyFor(name), { positional: true, ...spec });
  }

  params(): Record<string, ParamSpec> | undefined {
    return this.#params.size > 0 ? Object.fromEntries(this.#params) : undefined;
  }

  /** Objects put a key such as `1` first, which would change the order of positionals. */
  #keyFor(name: string): string {
    const usable = /^(?!\d+$)[\p{L}\d][\p{L}\d_-]*$/u.test(name) && !this.#params.has(name);
    return usable ? name : freeKey(name.replace(/^\W*(?=\d+\W*$)/, "n"), this.#params);
  }

  #add(key: string, spec: ParamSpec): string {
    this.#params.set(key, withoutMistakes(key, compact(spec), this.#note));
    return key;
  }
}

export function mainFlag(flags: readonly string[]): string {
  const long = flags.find((flag) => flag.startsWith("--"));
  return long ?? flags.find((flag) => flag.length > 2) ?? flags[0] ?? "";
}

export function bareName(flag: string): string {
  return flag.replace(/^[-+/]+/, "");
}

/** As a person would write it: by aliases where those give the same flags. */
export function spelling(key: string, flags: readonly string[]): ParamSpec {
  const names = flags.map(bareName);
  const usual = names.every((name, index) => {
    return /^\w[\w-]*$/.test(name) && flags[index] === (name.length > 1 ? "--" : "-") + name;
  });
  if (!usual || !names.includes(key)) return { flags };
  return names.length > 1 ? { aliases: names.filter((name) => name !== key) } : {};
}

/** Leaves out each key that the compiler refuses, such as a default of the wrong type. */
export function withoutMistakes(key: string, spec: ParamSpec, note: Note): ParamSpec {
  try {
    compileParam(key, spec, { prefix: "auto" }, { path: "" });
    return spec;
  } catch (error) {
    const blamed = error instanceof SpecError ? (error.path.split(".")[0] ?? "") : "";
    if (!Object.hasOwn(spec, blamed)) throw error;
    note(`${key}: ${(error as SpecError).message}`);
    return withoutMistakes(key, compact({ ...spec, [blamed]: undefined }), note);
  }
}
