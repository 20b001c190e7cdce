// Unquoted values of the line formats.

/**
 * The value that starts a line's remainder. A comment needs a blank before it, so that
 * `http://host/#top` and `a;b` stay whole, and so does a value like `#ff8800`.
 */
export function bareValue(remainder: string, markers: string): string {
  if (new RegExp(`^[${markers}]+(\\s|$)`).test(remainder)) return "";
  const comment = remainder.search(new RegExp(`\\s[${markers}]`));
  return (comment < 0 ? remainder : remainder.slice(0, comment)).trimEnd();
}

export function excerpt(line: string): string {
  const text = line.trim();
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
