// Code for a script to evaluate. Every value is quoted, and every name is ours.
import type { Variables } from "../../program/variables.ts";
import { quoteForFish, quoteForSh } from "../../text/quote.ts";

export interface Dialect {
  assign(variables: Variables): string;
  /** Prints the text, if there is any, and ends the script. */
  stop(status: number, text: string): string;
}

function dialect(
  quote: (text: string) => string,
  assignment: (name: string, value: string | string[] | undefined) => string,
): Dialect {
  return {
    assign: (variables) => [...variables].map((pair) => `${assignment(...pair)}\n`).join(""),
    stop: (status, text) => `${text && `printf %s ${quote(text)};\n`}exit ${status}\n`,
  };
}

/** dash has no arrays, so it must not so much as parse one. It gets the items for `eval set --`. */
function shList(name: string, items: readonly string[]): string {
  const words = items.map(quoteForSh).join(" ");
  const asArray = `eval ${quoteForSh(`${name}=(${words})`)}`;
  return `if [ -n "\${BASH_VERSION-}\${ZSH_VERSION-}\${KSH_VERSION-}" ]; then ${asArray}; else ${name}=${quoteForSh(words)}; fi`;
}

export const DIALECTS: Readonly<Record<string, Dialect>> = {
  sh: dialect(quoteForSh, (name, value = "") =>
    Array.isArray(value) ? shList(name, value) : `${name}=${quoteForSh(value)}`,
  ),
  // The semicolon keeps the lines apart where `eval (…)` joins them with spaces.
  fish: dialect(
    quoteForFish,
    (name, value = []) => `${["set -g --", name, ...[value].flat().map(quoteForFish)].join(" ")};`,
  ),
};
