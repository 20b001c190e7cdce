// From the keys that declare a parameter's type to the TypeScript type of its value.
import type { StandardSchema, ValueType } from "../values/value-type.ts";

/** A key of a spec: `undefined` when absent, `unknown` when nothing is known of the spec. */
export type Field<Spec, Key> = unknown extends Spec
  ? unknown
  : Key extends keyof Spec
    ? Spec[Key]
    : undefined;

type BoolName = "bool" | "b" | "flag";
type ListName = "list" | "l" | "a" | "array";
type DictName = "dict" | "d";
type ChoiceName = "choice" | "c";
export type NamespaceName = "ns" | "namespace";

/** The types that need no other key to tell what they give. */
type PlainTypes = Record<"str" | "s" | "path" | "p" | "file" | "dir" | "color", string> &
  Record<"int" | "i" | "float" | "f" | "count" | "quantity", number> &
  Record<BoolName, boolean> &
  Record<"auto" | "json" | "j" | "py" | "python" | ChoiceName, unknown> &
  Record<DictName, Record<string, unknown>> &
  Record<"range", [low: number, high: number]>;

type ItemName = Exclude<keyof PlainTypes, "count" | DictName> | ListName;

export type TypeName =
  keyof PlainTypes | ListName | `${ListName}:${ItemName}` | NamespaceName | "tuple";

type TypeOfDefault<Default> = Default extends string
  ? "str"
  : Default extends number
    ? "float"
    : Default extends boolean
      ? "bool"
      : Default extends readonly unknown[]
        ? "list"
        : Default extends object
          ? "dict"
          : "auto";

/** The `type` key, or the type that the other keys imply. */
export type TypeOf<Param> = [Field<Param, "type">] extends [undefined]
  ? Param extends { params: unknown }
    ? "ns"
    : Param extends { items: infer Items }
      ? Items extends readonly unknown[]
        ? "tuple"
        : "list"
      : Param extends { choices: unknown; default?: string | number | boolean | null }
        ? "choice"
        : TypeOfDefault<Field<Param, "default">>
  : Field<Param, "type">;

type ChoiceValue<Choice> = Choice extends { value: infer Value } ? Value : Choice;

/** The members of `Value` that are among the parameter's choices. */
type Chosen<Value, Param> = Param extends { choices: readonly (infer Choice)[] }
  ? [ChoiceValue<Choice>] extends [Value]
    ? ChoiceValue<Choice>
    : Value
  : Value;

type Item<Type, Param> = Type extends ListName
  ? string[]
  : Type extends keyof PlainTypes
    ? Chosen<PlainTypes[Type], Param>
    : Type extends StandardSchema<infer Output>
      ? Output
      : Type extends ValueType<infer Value>
        ? Value
        : unknown;

type Places<Items> = Items extends readonly unknown[]
  ? { -readonly [Place in keyof Items]: Item<Items[Place], unknown> }
  : unknown[];

type ListItem<Param> = Item<Param extends { items: infer Items } ? Items : "auto", Param>;

type TakesMany<Nargs> = Nargs extends 0 | 1 | "?" | undefined
  ? false
  : number extends Nargs
    ? boolean
    : true;

/** Whether a single value's type is made a list: by `nargs`, or by the key `_`. */
type Repeats<Param, Key> = Key extends "_" ? true : TakesMany<Field<Param, "nargs">>;

type Repeated<Value, Many> = Many extends true ? Value[] : Value;

/** What the declared type gives. */
export type Cast<Param, Key, Type = TypeOf<Param>> = Type extends ListName
  ? ListItem<Param>[]
  : Type extends `${ListName}:${infer Name}`
    ? Item<Name, Param>[]
    : Type extends "tuple"
      ? Places<Field<Param, "items">>
      : Type extends "range" | DictName
        ? PlainTypes[Type]
        : Repeated<Item<Type, Param>, Repeats<Param, Key>>;

/** Whether the type has a value of its own when unset: `false`, `0`, `[]` or `{}`. */
export type HasEmptyValue<Param, Key, Type = TypeOf<Param>> = Type extends
  | BoolName
  | "count"
  | ListName
  | `${ListName}:${string}`
  | DictName
  ? true
  : Type extends "tuple" | "range"
    ? false
    : Repeats<Param, Key>;

/** Whether an override such as `--x:str` may give the value another type. */
export type IsRetypable<Param, Key> = Key extends "_"
  ? false
  : Param extends { positional: true } | { frozen: true }
    ? false
    : false extends Field<Param, "frozen">
      ? true
      : Param extends { items: unknown } | { choices: unknown }
        ? false
        : TypeOf<Param> extends ListName | "auto"
          ? true
          : false;
