// Which of a page's lists hold the program's options.
import { flattened, type Passage, plain, under } from "./outline.ts";
import { titleOf } from "./prose.ts";
import { dashlessOptions, type RowOption, rowOptions, settingOptions } from "./row-options.ts";
import { rowsIn } from "./rows.ts";

type Body = readonly Passage[];

const MAX_PAIRED = 3;
const OPTIONS_TITLE = /\b(?:options?|flags|switches|arguments|parameters|invocation|usage)\b/i;
/** Dashes here belong to other programs, other versions or particular calls. */
const OTHER_TITLE =
  /^(?:name|see also|authors?|bugs|history|standards|notes|diagnostics|exit \w+|return values?|copyright|environment(?: variables)?|(?:\w+ )?examples?)$/i;

/** Those of the whole page, but for the ones within the `skipped` items, which are commands. */
export function pageOptions(sections: Body, skipped: ReadonlySet<Body>): RowOption[] {
  const wanted = sections.filter((section) => !OTHER_TITLE.test(plain(section)));
  const titled = wanted.filter((section) => OPTIONS_TITLE.test(plain(section)));
  const own = titled.flatMap((section) => optionsIn(section.below, titleOf(section), skipped));
  const further = wanted.flatMap((section) => {
    if (titled.includes(section)) return [];
    const title = plain(section).toLowerCase();
    const all = optionsIn(section.below, titleOf(section), skipped);
    const isListed = own.length > 0 || all.some(({ doubtful }) => !doubtful);
    const found = all.filter(({ doubtful, flags }) => {
      return !doubtful || !isListed || /^--no-|^-\w,--/.test(flags.join());
    });
    // Elsewhere, a list of bare letters is of keys or operators, as in less and bash.
    const likely =
      own.length === 0 ||
      /^description$|modifiers/.test(title) ||
      found.some(({ flags }) => flags.some((flag) => /^-[-a-z][a-z]{2}/i.test(flag)));
    return likely && (title !== "synopsis" || own.length === 0) ? found : [];
  });
  const known = new Set(own.flatMap(({ flags, doubtful }) => (doubtful ? [] : flags)));
  const fresh = further.filter(({ flags }) => !flags.every((flag) => known.has(flag)));
  const hasDashless = flattened(under(sections, /^description$/i)).some(({ text }) =>
    text.includes("BSD options"),
  );
  const lists = hasDashless
    ? wanted.filter((section) => section.below.some(({ text }) => plain({ text }).startsWith("-")))
    : [];
  return [
    ...own,
    ...fresh,
    ...lists.flatMap(({ below }) => rowsIn(below).flatMap(dashlessOptions)),
  ];
}

/** One option for each row, so the same flag may come more than once. */
export function optionsIn(
  passages: Body,
  heading?: string,
  skipped?: ReadonlySet<Body>,
): RowOption[] {
  const byBody = new Map<Body, RowOption[]>();
  for (const row of rowsIn(passages)) {
    const settings = heading === "Configuration" ? settingOptions(row) : [];
    const options = settings.length > 0 ? settings : rowOptions(row);
    for (const option of options) {
      const earlier = byBody.get(row.body) ?? [];
      byBody.set(row.body, earlier);
      // A row that names many options has paired their spellings already.
      earlier.push(
        ...joined(options.length > MAX_PAIRED ? undefined : earlier.pop(), { ...option, heading }),
      );
    }
  }
  const nested = passages.flatMap((passage) => {
    const { kind, below } = passage;
    if (below.length === 0 || skipped?.has(below)) return [];
    if (kind === "subheading" && OTHER_TITLE.test(plain(passage))) return [];
    const isOption = byBody.has(below);
    const title = kind === "subheading" && !isOption ? titleOf(passage) : heading;
    const found = optionsIn(below, title, skipped);
    if (!isOption && (kind !== "term" || plain(passage).endsWith(":"))) return found;
    // Under another item, only a long name is sure to be an option of the program.
    return found.filter(({ flags, doubtful }) => {
      return flags.some((flag) => flag.startsWith(doubtful && isOption ? "--no-" : "--"));
    });
  });
  return [...[...byBody.values()].flat(), ...nested];
}

/** `-a` and `--all`, as two terms over one text, are one option. Any other pair may be two. */
function joined(one: RowOption | undefined, other: RowOption): RowOption[] {
  if (!one) return [other];
  const flags = [...one.flags, ...other.flags];
  const [short = "", long = ""] = flags.toSorted((a, b) => a.length - b.length);
  const isPair = flags.length === 2 && /^-[^-]{1,2}$/.test(short) && long.startsWith("--");
  const isPreset = one.value?.literal && one.value.placeholder !== other.value?.placeholder;
  if (!isPair || other.doubtful || isPreset) return [one, other];
  return [{ ...one, flags, value: other.value ?? one.value }];
}
