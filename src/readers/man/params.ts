// A page's options and operands as parameters.
import type { ParamSpec } from "../../tree/spec.ts";
import type { ListedOperand, ListedOption, ListedValue } from "../listing/listing.ts";
import { valueKeys } from "../listing/value-keys.ts";
import { ParamTable } from "../param-table.ts";

const PLAIN_HEADING =
  /^(?:(?:command[ -]line )?(?:options?|flags|switches)|description|usage|synopsis|configuration)$/i;
const MAX_GROUP_LENGTH = 50;

export function paramsOf(
  options: readonly ListedOption[],
  operands: readonly ListedOperand[],
  isLocal: (option: ListedOption) => boolean,
): Record<string, ParamSpec> {
  const table = new ParamTable(() => {});
  for (const option of options) {
    const { flags, description, heading = "options" } = option;
    // Whatever topics it takes, `--help` works alone.
    const value =
      option.value && flags.includes("--help") ? { ...option.value, optional: true } : option.value;
    const titled = !PLAIN_HEADING.test(heading) && heading.length <= MAX_GROUP_LENGTH;
    const keys = {
      description,
      group: titled ? heading : undefined,
      local: isLocal(option) || undefined,
    };
    // In `-F, --classify[=WHEN]` the letter takes nothing, or `-Fl` would be misread.
    // In `--mode=MODE, -e, -H, -t` each stands for one of its values.
    const { bareFlags = [] } = option;
    const bare =
      value && ((value.optional && value.attached) || bareFlags.length > 2) ? bareFlags : [];
    const valued = flags.filter((flag) => !bare.includes(flag));
    const repeatable = option.repeatable || undefined;
    table.addOption(valued, {
      ...(value ? optionValue(value, valued) : SWITCH),
      repeatable,
      ...keys,
    });
    table.addOption(bare, { ...SWITCH, ...keys });
  }
  for (const { value, description } of operands) {
    const name = /^[\w -]+$/.test(value.placeholder) ? value.placeholder.toLowerCase() : "arg";
    table.addPositional(name, { ...sureKeys(value, true), description });
  }
  return table.params() ?? {};
}

const SWITCH: ParamSpec = { type: "bool" };

function optionValue(value: ListedValue, flags: readonly string[]): ParamSpec {
  // A page shows `-Idir` or `-o=file`, but a value that is required may be the next word as well.
  const attached = value.optional
    ? value.attached
    : (value.attached || value.assigned) && flags.every((flag) => /^-[^-]./.test(flag));
  // A page's notation for several words, as in `-p pid...`, mostly means one with commas.
  const words = value.words === "many" ? undefined : value.words;
  return sureKeys({ ...value, attached, words }, false);
}

/** Files complete only where the page names a file, and numbers stay text: `10k` may do. */
function sureKeys(value: ListedValue, positional: boolean): ParamSpec {
  const placeholder = value.placeholder.replace(/[<>]|,$/g, "");
  const { complete, ...keys } = valueKeys({ ...value, placeholder }, positional);
  return value.suggestions ? { ...keys, complete } : keys;
}
