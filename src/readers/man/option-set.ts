// Makes one option of all that a page says of a flag, in several rows and in its synopsis.
import type { ListedOption, ListedValue } from "../listing/listing.ts";
import type { Pattern } from "../listing/usage-pattern.ts";
import { MAX_OPTIONS } from "./limits.ts";
import { nameOf, withListedValues } from "./listed-values.ts";
import type { RowOption } from "./row-options.ts";

const ANY_OPTION = /^--?(?:long-?)?option$/;

export class OptionSet {
  readonly byFlag = new Map<string, ListedOption>();

  constructor(rows: readonly RowOption[]) {
    const sure = rows.filter(({ doubtful }) => !doubtful);
    const ordered = [...sure, ...rows.filter(({ doubtful }) => doubtful)].slice(0, MAX_OPTIONS);
    const rowsOf = new Map<ListedOption, ListedOption[]>();
    for (const row of ordered) {
      const earlier = this.#known(row);
      if (earlier && !row.doubtful && !sharesOnlyALetter(earlier, row))
        rowsOf.get(earlier)?.push(row);
      const flags = row.flags.filter((flag) => !this.byFlag.has(flag));
      // A summary may have the long names of the letters that the page describes.
      if (earlier && row.description && row.doubtful && earlier.flags.every(isLetter)) {
        this.#put({
          ...earlier,
          flags: [...earlier.flags, ...flags],
          value: earlier.value ?? row.value,
        });
      }
      if (flags.length === 0 || (earlier && row.doubtful)) continue;
      const option = {
        ...row,
        flags,
        value: earlier && isPreset(row, earlier) ? undefined : row.value,
      };
      this.#put(option);
      rowsOf.set(option, [option]);
    }
    for (const [option, all] of rowsOf) {
      if (all.length > 1) this.#put({ ...option, value: valueOfRows(all) });
    }
  }

  get options(): ListedOption[] {
    return [...new Set(this.byFlag.values())];
  }

  /** Among many letters, and with no long name of one dash described, even `-pna` is three. */
  addUsages(patterns: readonly Pattern[]): void {
    const options = patterns.flatMap((pattern) => pattern.options);
    const isWord = (flag: string): boolean => /^-[a-zA-Z]{2,}$/.test(flag);
    const words = new Set(options.filter(({ flags }) => flags.some(isWord)));
    const areLetters = words.size <= options.length / 5 && ![...this.byFlag.keys()].some(isWord);
    for (const option of options) {
      if (!areLetters || option.value || !words.has(option))
        this.addUsage(option, patterns.length === 1);
      else
        for (const letter of option.flags[0]?.slice(1) ?? "")
          this.addUsage({ flags: [`-${letter}`] });
    }
  }

  /** A usage line adds what the rows lack. Some pages name an option's value only there. */
  addUsage(shown: ListedOption, isOnlyForm = false): void {
    const option = { ...shown, value: withListedValues(shown.value, []) };
    const earlier = this.#known(option);
    const fresh = option.flags.filter((flag) => !this.byFlag.has(flag) && !ANY_OPTION.test(flag));
    if (earlier) {
      const { assigned, words, optional, placeholder = "" } = option.value ?? {};
      // A bare letter may mean something else in another form.
      const isNamed =
        option.flags.some((flag) => flag.startsWith("--")) ||
        (isOnlyForm && /^[a-z]/i.test(placeholder));
      const isCited = earlier.description?.includes(`<${placeholder}>`);
      const isSure = assigned || ((isNamed || isCited) && !words && !optional);
      const value = earlier.value ?? (isSure ? option.value : undefined);
      this.#put({ ...earlier, flags: [...earlier.flags, ...fresh], value });
    } else if (this.byFlag.size < MAX_OPTIONS) this.#put({ ...option, flags: fresh });
  }

  /** Some pages name a letter's long form only in passing: "the -m (--modify) option". */
  addSpellingsIn(text: string): void {
    for (const [, letter = "", name = ""] of text.matchAll(/(?<!\S)(-\w) \((--\w[\w-]+)\)/g)) {
      const option = this.byFlag.get(letter);
      if (option?.flags.length !== 1 || this.byFlag.has(name)) continue;
      this.#put({ ...option, flags: [letter, name] });
    }
  }

  #known({ flags }: ListedOption): ListedOption | undefined {
    return flags.map((flag) => this.byFlag.get(flag)).find(Boolean);
  }

  #put(option: ListedOption): void {
    for (const flag of option.flags) this.byFlag.set(flag, option);
  }
}

function isLetter(flag: string): boolean {
  return flag.length === 2;
}

/** In `-p, --indicator-style=slash` the letter stands for the name and its value together. */
function isPreset(row: ListedOption, earlier: ListedOption): boolean {
  const { literal, assigned, placeholder = "" } = row.value ?? {};
  const isOneValue =
    /^[a-z]+$/.test(placeholder) && /^[A-Z]+$/.test(earlier.value?.placeholder ?? "");
  return Boolean(literal || (assigned && isOneValue && !sharesOnlyALetter(earlier, row)));
}

/** sudo has both `-h, --help` and `-h HOST, --host=HOST`. */
function sharesOnlyALetter(one: ListedOption, other: ListedOption): boolean {
  const isNamed = [one, other].every(({ flags }) => flags.some((flag) => flag.length > 2));
  return isNamed && !one.flags.some((flag) => flag.length > 2 && other.flags.includes(flag));
}

/** Rows such as `--color` and `--color=WHEN`, or `--mode=fast` and `--mode=safe`. */
function valueOfRows(rows: readonly ListedOption[]): ListedValue | undefined {
  const values = rows.flatMap(({ value }) => value ?? []);
  const value = values.find(({ literal }) => !literal) ?? values[0];
  if (!value) return undefined;
  const optional = values.length < rows.length || values.some((each) => each.optional);
  // A letter that comes twice may mean two things, in two modes of the program.
  if (optional && !value.attached && !value.assigned) return rows[0]?.value;
  const words = new Set(values.map(({ placeholder }) => placeholder));
  const named = rows.flatMap(({ value: each, description = "" }) => {
    if (!each?.literal || words.size === 1) return each?.choices ?? each?.suggestions ?? [];
    return { value: each.placeholder, description: description.split("\n")[0] || undefined };
  });
  const unique = [...new Map(named.map((choice) => [nameOf(choice), choice])).values()];
  return {
    ...value,
    placeholder: value.literal && words.size > 1 ? "" : value.placeholder,
    words: values.every((each) => each.words === value.words) ? value.words : undefined,
    choices: undefined,
    suggestions: unique.length > 0 ? unique : undefined,
    ...(optional ? { optional, attached: true } : {}),
  };
}
