// Which options are still worth offering, given those on the line.
import type { OptionEvent, Scan } from "../../parse/events.ts";
import type { Param } from "../../tree/model.ts";
import type { Shape } from "../../values/value-type.ts";
import { itemsGiven } from "../cursor.ts";

const REPEATING: ReadonlySet<Shape> = new Set(["list", "rows", "dict"]);

export function availability(scan: Scan): (param: Param) => boolean {
  const uses = usesByName(scan);
  const ruledOut = namesRuledOut(scan, uses);
  const groups = Object.assign({}, ...scan.path.map(({ spec }) => spec.groups));

  return function available(param: Param): boolean {
    const { spec, type, name } = param;
    if (spec.hidden || spec.deprecated || spec.constant || ruledOut.has(name)) return false;
    if (spec.group && groups[spec.group]?.hidden) return false;
    if (type.shape === "namespace") return param.children.some(available);

    // A subcommand may declare a name again, for an option of its own.
    const own = uses.get(name)?.filter((use) => use.param === param) ?? [];
    if (own.length === 0) return true;
    if (type.shape === "count") return countAfter(own) < (spec.max ?? Infinity);
    if (type.shape === "list" && isFull(scan, param)) return false;
    // Manuals seldom say that `--exclude` may be given again, and Tab would make it `--exclude-from`.
    if (scan.command.gathered && param.arity.min > 0) return true;
    return spec.repeatable ?? REPEATING.has(type.shape);
  };
}

/** Moves up the options that those on the line require. */
export function owedFirst<Item extends { readonly param: Param }>(
  items: readonly Item[],
  { events, path }: Scan,
): readonly Item[] {
  const used = events.flatMap((event) => ("param" in event && event.param) || []);
  const begun = path
    .flatMap(({ spec }) => spec.together ?? [])
    .filter(({ params }) => used.some(({ name }) => params.includes(name)));
  const owed = new Set([
    ...used.flatMap(({ spec }) => spec.requires ?? []),
    ...begun.flatMap(({ params }) => params),
  ]);
  const rank = ({ param }: Item): number => (owed.has(param.name) ? 0 : 1);
  return owed.size > 0 ? items.toSorted((a, b) => rank(a) - rank(b)) : items;
}

/** Whether a list has reached `maxItems`, counting `typed` more in the word at the cursor. */
export function isFull(scan: Scan, param: Param, typed = 0): boolean {
  const { maxItems, clear } = param.spec;
  if (maxItems === undefined) return false;
  const dropped = scan.events.some(
    (event) => event.kind === "option" && event.param === param && (event.reset || event.retyped),
  );
  const kept = Array.isArray(param.default) && !clear && !dropped ? param.default.length : 0;
  return kept + itemsGiven(scan, param).length + typed >= maxItems;
}

/** A positional that has a word is there too, with no uses. */
function usesByName({ events }: Scan): Map<string, OptionEvent[]> {
  const uses = new Map<string, OptionEvent[]>();
  for (const event of events) {
    if (!("param" in event) || !event.param) continue;
    const { name } = event.param.undeclared?.dict ?? event.param;
    const earlier = uses.get(name) ?? [];
    if (event.kind === "option") earlier.push(event);
    uses.set(name, earlier);
  }
  return uses;
}

function namesRuledOut({ path }: Scan, uses: ReadonlyMap<string, unknown>): Set<string> {
  const ruledOut = new Set<string>();
  function limit(names: readonly string[], most: number): void {
    const unused = names.filter((name) => !uses.has(name));
    if (names.length - unused.length >= most) for (const name of unused) ruledOut.add(name);
  }
  for (const { spec } of path) {
    for (const { params, lastWins } of spec.exclusive ?? []) if (!lastWins) limit(params, 1);
    for (const { params } of spec.allButOne ?? []) limit(params, params.length - 1);
  }
  return ruledOut;
}

/** Each use adds one, unless it carries a number, which sets the count. */
function countAfter(uses: readonly OptionEvent[]): number {
  return uses.reduce((count, { values: [set] }) => (set ? Number(set.text) : count + 1), 0);
}
