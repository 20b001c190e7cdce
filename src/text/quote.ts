/** zsh expands `=name` to a path at the start of a word and, in an assignment, after `:` or `=`. */
const NEEDS_NO_QUOTES = /^(?!.*[:=]=)[\w@+:,./-][\w@%+=:,./-]*$/;

/** One word that sh, bash and zsh read back as exactly this text. */
export function quoteForSh(text: string): string {
  return NEEDS_NO_QUOTES.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** One word that fish reads back as exactly this text. It stays on one line, for `eval (…)`. */
export function quoteForFish(text: string): string {
  if (NEEDS_NO_QUOTES.test(text)) return text;
  return `'${text.replace(/['\\]/g, "\\$&").replaceAll("\n", "'\\n'")}'`;
}
