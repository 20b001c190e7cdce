// An overlay's parameters over those of one command.
import { compact, freeKey } from "../../readers/conversion.ts";
import type { CommandSpec, ParamSpec } from "../../tree/spec.ts";
import { amended, claimed, claimOn } from "./claims.ts";
import { positionalsIn } from "./positionals.ts";
import { inPromisedShape, keepOperandKeys } from "./promises.ts";
import {
  isSwitch,
  keysBySpelling,
  type Option,
  optionsIn,
  type Params,
  paramsOf,
  positionalKeys,
  spellingsOf,
} from "./spellings.ts";

interface OverlayParam extends ParamSpec {
  /** Its values are only the commonest of very many, so a shell that knows more goes first. */
  readonly sampled?: boolean;
  /** Goes before a manual's text that opens with background. Alone, it adds no option. */
  readonly summary?: string;
}

type Entry = readonly [key: string, spec: OverlayParam];

/** What the overlay says in the commands above. */
export interface OverlayScope {
  /** Options with values, which a subcommand's own manual may list again. */
  readonly options: readonly Entry[];
  /** The merged key for each of the overlay's own, which its templates use. */
  readonly renamed: ReadonlyMap<string, string>;
  /** The merged options that hold here too, the nearest first. */
  readonly inherited: readonly Option[];
}

export function overlayParams(
  below: CommandSpec,
  overlay: CommandSpec,
  catalog: CommandSpec | undefined,
  outer: OverlayScope,
): { params: Params; scope: OverlayScope } {
  const params = paramsOf(below);
  const keyBySpelling = keysBySpelling(params);
  const renamed = new Map(outer.renamed);
  const written = [...paramsOf(overlay)];
  const laid = new Map<string, OverlayParam>();

  for (const [name, { complete, choices, sampled }] of outer.options) {
    const key = keyBySpelling.get(name);
    if (key && !isSwitch(params.get(key) ?? {}))
      laid.set(key, compact({ complete, choices, sampled }));
  }

  const positionals = written.filter(([, { positional }]) => positional);
  const replaced = positionals.length > 0 ? [...positionalsIn(params)] : [];
  for (const [key] of replaced) params.delete(key);
  const options = written.filter(([, { positional }]) => !positional);
  const isNew = (flag: string): boolean => !keyBySpelling.has(flag);
  for (const [name, upper] of options) {
    const flags = spellingsOf(name, upper);
    const keys = flags.flatMap((flag) => keyBySpelling.get(flag) ?? []);
    const sameKey = !upper.flags && params.has(name) && !params.get(name)?.positional;
    if (keys.length === 0 && Object.keys(upper).join() === "summary") continue;
    if (keys.length === 0) keys.push(sameKey ? name : addOption(params, name, upper, outer));
    else if (upper.description) addSpellings(params, keys[0] ?? name, flags.filter(isNew));
    for (const key of keys) laid.set(key, upper);
    renamed.set(name, keys[0] ?? name);
  }

  const promised = positionalKeys(paramsOf(catalog));
  for (const [place, [name, upper]] of positionals.entries()) {
    const key = positionalKey(name, promised[place], promised, positionals, params);
    const same = replaced.length === positionals.length ? replaced[place]?.[1] : undefined;
    const metavar = key === name ? undefined : name.toUpperCase();
    params.set(key, { metavar, description: same?.description });
    laid.set(key, upper);
    renamed.set(name, key);
  }

  for (const [key, upper] of laid) {
    const merged = over(params.get(key) ?? {}, upper, renamed);
    params.set(key, inPromisedShape(merged, catalog?.params?.[key]));
  }
  keepOperandKeys(positionalsIn(paramsOf(catalog)), params);
  const inherited = [...optionsIn(params).filter(({ spec }) => !spec.local), ...outer.inherited];
  const scope = { options: [...outer.options, ...inheritable(options)], renamed, inherited };
  return { params, scope };
}

/** It is offered only if the overlay describes it, or a command above has it. */
function addOption(params: Params, name: string, upper: ParamSpec, outer: OverlayScope): string {
  const key = params.has(name) ? freeKey(name, params) : name;
  const above = outer.inherited.find((it) => it.key === key && it.flags.includes(`--${name}`));
  if (above) {
    params.set(key, above.spec);
    return key;
  }
  const hidden = upper.description === undefined || undefined;
  const type = upper.choices ? undefined : "str";
  const option = compact({ type, flags: spellingsOf(name, upper), hidden });
  params.set(key, claimed(option, { name: "overlay" }));
  return key;
}

function addSpellings(params: Params, key: string, more: readonly string[]): void {
  const spec = params.get(key);
  if (!spec || more.length === 0) return;
  params.set(
    key,
    amended(spec, { aliases: undefined, flags: [...spellingsOf(key, spec), ...more] }),
  );
}

function positionalKey(
  name: string,
  inThatPlace: string | undefined,
  promised: readonly string[],
  positionals: readonly Entry[],
  params: Params,
): string {
  const keeps = promised.includes(name) || positionals.some(([other]) => other === inThatPlace);
  const key = keeps ? name : (inThatPlace ?? name);
  return params.has(key) ? freeKey(key, params) : key;
}

/** By its long spellings where it has any, since a letter may mean another thing below. */
function inheritable(options: readonly Entry[]): Entry[] {
  return options.flatMap(([name, spec]) => {
    if (spec.local || !(spec.complete ?? spec.choices)) return [];
    const flags = spellingsOf(name, spec);
    const long = flags.filter((flag) => flag.length > 2);
    return (long.length > 0 ? long : flags).map((flag): Entry => [flag, spec]);
  });
}

function over(lower: ParamSpec, upper: OverlayParam, renamed: OverlayScope["renamed"]): ParamSpec {
  const { flags: _, aliases: __, sampled, summary, ...stated } = upper;
  const offersValues = (upper.complete ?? upper.choices) !== undefined;
  const vouched = upper.description !== undefined && !claimOn(lower).name;
  const type = stated.type ?? (offersValues && needsText(lower) ? "str" : undefined);
  // The keys that say how many words a value takes make sense only with their type.
  const reshaped = type !== undefined && shapeOf({ type }) !== shapeOf(lower);
  const merged = compact({
    ...lower,
    ...(reshaped && { nargs: undefined, const: undefined, separator: undefined }),
    ...((offersValues || reshaped) && { complete: undefined, choices: undefined }),
    ...(type !== undefined && { type }),
    ...(offersValues && { default: undefined }),
    ...(vouched && { hidden: undefined }),
    ...stated,
    ...(summary && { description: `${summary}\n\n${lower.description ?? ""}`.trim() }),
    ...(upper.complete && { complete: withKeysRenamed(upper.complete, renamed) }),
  });
  const values = sampled ? undefined : "overlay";
  const name = vouched ? "overlay" : claimOn(lower).name;
  return claimed(merged, { ...claimOn(lower), name, ...(offersValues && { values }) });
}

function needsText(spec: ParamSpec): boolean {
  return isSwitch(spec) || spec.type === "choice" || spec.type === undefined;
}

function shapeOf(spec: ParamSpec): string {
  if (isSwitch(spec)) return "switch";
  return String(spec.type).startsWith("list") ? "list" : "one";
}

function withKeysRenamed<Data>(data: Data, renamed: OverlayScope["renamed"]): Data {
  const rename = (whole: string, key: string): string =>
    renamed.has(key) ? `values.${renamed.get(key)}` : whole;
  return JSON.parse(JSON.stringify(data).replace(/\bvalues\.([\w-]+)/g, rename));
}
