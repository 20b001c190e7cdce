// What `define` accepts: a spec whose functions and defaults are typed by the rest of it.
import type { StandardSchema, ValueType } from "../values/value-type.ts";
import type { CompleteSpec } from "./complete-spec.ts";
import type { Cast, Field, TypeName, TypeOf } from "./infer-type.ts";
import type { Enter, Given, Scope, ValuesIn } from "./infer-values.ts";
import type { ActionContext } from "./result.ts";
import type { CommandSpec, ParamSpec } from "./spec.ts";

/** A name that was widened to `string` can be checked only at run time. */
type KnownType<Written> = (string extends Written ? string : TypeName) | ValueType | StandardSchema;

type Immutable<Value> = Value extends readonly unknown[]
  ? { readonly [Place in keyof Value]: Immutable<Value[Place]> }
  : Value;

/** Data that the parameter's type adopts. Some types also read text; others' input is their own. */
type Input<Param, Key, Type = TypeOf<Param>> = Type extends string
  ? Type extends `${string}quantity` | `${string}range`
    ? unknown
    : Immutable<Cast<Param, Key>>
  : unknown;

interface TypedParam<Param, Key, Inside extends Scope>
  extends Omit<ParamSpec, "type" | "default" | "params" | "transform" | "derive" | "complete"> {
  readonly type?: KnownType<Field<Param, "type">>;
  readonly default?: Input<Param, Key> | null;
  readonly params?: TypedParams<Field<Param, "params">, Inside>;
  readonly transform?: (value: Given<Param, Key>, values: ValuesIn<Inside, "checked">) => unknown;
  readonly derive?: (values: ValuesIn<Inside, "checked">) => Input<Param, Key>;
  readonly complete?: CompleteSpec<ValuesIn<Inside, "partial">>;
}

type TypedParams<Params, Inside extends Scope> = {
  readonly [Key in keyof Params]: TypedParam<Params[Key], Key, Inside>;
};

type TypedCommands<Commands, Outer extends Scope> = {
  readonly [Name in keyof Commands]: TypedCommand<
    Commands[Name],
    Enter<Outer, Commands[Name]>,
    Enter<Outer, Commands[Name]>
  >;
};

export interface TypedCommand<Command, Inside extends Scope, Handled extends Scope>
  extends Omit<CommandSpec, "params" | "commands" | "run"> {
  readonly params?: TypedParams<Field<Command, "params">, Inside>;
  readonly commands?: TypedCommands<Field<Command, "commands">, Handled>;
  readonly run?: (values: ValuesIn<Handled>, context: ActionContext) => unknown;
}
