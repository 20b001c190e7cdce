import type { CommandSpec } from "../tree/spec.ts";

type Action = NonNullable<CommandSpec["run"]>;

/** A handler whose module loads only when its command runs. */
export function lazyAction<Name extends string>(
  load: () => Promise<Readonly<Record<NoInfer<Name>, Action>>>,
  name: Name,
): Action {
  return async (values, context) => (await load())[name](values, context);
}
