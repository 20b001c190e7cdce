const NEEDS_NO_QUOTES = /^[\w@+:,./-][\w@%+=:,./-]*$/;

/** One word that sh, bash and zsh read back as exactly this text. */
export function quoteForSh(text: string): string {
  return NEEDS_NO_QUOTES.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** One word that fish reads back as exactly this text. */
export function quoteForFish(text: string): string {
  return NEEDS_NO_QUOTES.test(text) ? text : `'${text.replace(/['\\]/g, "\\$&")}'`;
}
