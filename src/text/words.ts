// The small grammar of messages.

/** `1 command`, `2 commands`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** `a, b or c`. */
export function inWords(items: readonly string[], conjunction: "and" | "or"): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(` ${conjunction} `);
}

export function upperFirst(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function firstLine(text: string = ""): string {
  return text.split("\n", 1)[0] ?? "";
}
