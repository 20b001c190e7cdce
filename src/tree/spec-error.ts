import { Failure } from "../system/failure.ts";

/** Where in a spec something stands. */
export interface SpecLocation {
  readonly file?: string | undefined;
  /** The keys down to it, such as `commands.deploy.params.target.type`. */
  readonly path: string;
}

/** A mistake in a spec: where it is, what is wrong and how to mend it. */
export class SpecError extends Failure {
  override readonly name: string = "SpecError";
  readonly file: string | undefined;
  readonly path: string;

  constructor({ file, path }: SpecLocation, problem: string) {
    super([file, path, problem].filter(Boolean).join(": "));
    this.file = file;
    this.path = path;
  }
}

export function within(location: SpecLocation, key: string | number): SpecLocation {
  return { file: location.file, path: location.path ? `${location.path}.${key}` : String(key) };
}
