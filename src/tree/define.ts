export type { ResultOf, ValuesOf } from "./infer-result.ts";

import type { TypedCommand } from "./infer-spec.ts";
import type { Field } from "./infer-type.ts";
import type { Enter, RootScope } from "./infer-values.ts";

type Capture<Type, Pattern = Type> = [Type] extends [unknown] ? never : Pattern;
type Outlined<Outline> = { [Key in keyof Outline]: Outline[Key] | Outlined<Outline[Key]> };

export function define<const Spec, Outline, Params>(
  spec:
    | TypedCommand<
        Outline,
        Enter<RootScope, Outline>,
        Enter<RootScope, Outline, unknown extends Params ? Field<Outline, "params"> : Params>
      >
    | Capture<Spec>
    | Capture<Outline, Outlined<Outline>>
    | Capture<Params, { params: Params }>,
): Spec {
  return spec as Spec;
}
