import type { Place } from "../../system/context.ts";
import type { ConfigFile } from "../../tree/config-spec.ts";
import type { Command } from "../../tree/model.ts";

/** The file that `config get` or `config set` works on, and how its keys are to be understood. */
export interface FileRequest extends ConfigFile {
  readonly place: Place;
  /** The tree whose parameters the keys name. Without one they are taken as written. */
  readonly root?: Command | undefined;
  readonly profile?: string | undefined;
}
