// From the parameters in scope to the object that holds their values.
import type {
  Cast,
  Field,
  HasEmptyValue,
  IsRetypable,
  NamespaceName,
  TypeOf,
} from "./infer-type.ts";

/** How far the values have come: on an unfinished line, checked but not transformed, or done. */
type Stage = "partial" | "checked" | "final";

/** `& unknown` makes an editor show the members, not the alias. */
type Flat<Members> = { [Key in keyof Members]: Members[Key] } & unknown;

type Guarantee<At extends Stage> = At extends "partial"
  ? never
  : { required: true } | { derive: unknown };

type Unset<Param, Key, At extends Stage> =
  Param extends Guarantee<At>
    ? never
    : undefined extends Field<Param, "default">
      ? false extends HasEmptyValue<Param, Key>
        ? undefined
        : never
      : never;

/** A parameter's value once it is set, before its `transform`. */
export type Given<Param, Key, At extends Stage = "final"> = [TypeOf<Param>] extends [NamespaceName]
  ? Members<Field<Param, "params">, At>
  : true extends IsRetypable<Param, Key>
    ? unknown
    : Cast<Param, Key> | Extract<Field<Param, "default">, null>;

type Transformed<Transform> = Transform extends (...args: never[]) => infer Value ? Value : unknown;

type Settled<Param, Key, At extends Stage> = "transform" extends keyof Param
  ? At extends "final"
    ? Transformed<Field<Param, "transform">>
    : unknown
  : Given<Param, Key, At>;

type Value<Param, Key, At extends Stage> = unknown extends Param
  ? unknown
  : [TypeOf<Param>] extends [NamespaceName]
    ? Settled<Param, Key, At>
    : Settled<Param, Key, At> | Unset<Param, Key, At>;

/** A spec's `params` or `commands`, which has no members when absent. */
export type Table<Entries> = [Entries] extends [undefined] ? unknown : NonNullable<Entries>;

type Members<Params, At extends Stage> = {
  -readonly [Key in keyof Table<Params>]: Value<Table<Params>[Key], Key, At>;
} & unknown;

/** What a command inherits: its parents' parameters, and whether undeclared ones may appear. */
export interface Scope<Params = unknown, Open = boolean> {
  readonly params: Params;
  readonly open: Open;
}

export type RootScope = Scope<Record<never, never>, false>;

type AddsParams<Command> = "preParse" extends keyof Command
  ? true
  : unknown extends Field<Command, "params">
    ? true
    : true extends Field<Command, "arbitrary">
      ? true
      : false;

/** The scope inside a command, where its keys shadow its parents'. */
export type Enter<Outer extends Scope, Command, Params = Field<Command, "params">> = Scope<
  Omit<Outer["params"], keyof Table<Params>> & Table<Params>,
  Outer["open"] | AddsParams<Command>
>;

export type ValuesIn<Inside extends Scope, At extends Stage = "final"> = true extends Inside["open"]
  ? Flat<Members<Inside["params"], At> & Record<string, unknown>>
  : Members<Inside["params"], At>;
