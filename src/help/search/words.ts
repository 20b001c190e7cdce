// Enough English to find "remove a folder" in "Deletes directories".

export const WORD = /[\p{L}\p{N}]+/gu;

const STOP_WORDS: ReadonlySet<string> = new Set(
  "a an and are as at be by can do for from how i in into is it me my of on or that the this to what which with".split(
    " ",
  ),
);

const SYNONYMS: readonly (readonly string[])[] = [
  "remove delete erase rm",
  "directory folder dir",
  "show display print view",
  "list ls",
  "copy duplicate cp",
  "move rename mv",
  "create make new",
  "find search locate",
  "extract unpack decompress unzip",
  "compress pack zip",
  "download fetch retrieve",
  "stop kill terminate",
  "run execute start launch",
  "change modify edit",
  "update upgrade",
  "undo revert rollback",
  "quiet silent",
  "check verify validate",
  "compare diff difference",
  "skip ignore exclude omit",
  "configuration config setting",
  "environment env",
  "repository repo",
  "database db",
  "image picture photo",
  "password passphrase",
  "maximum max limit",
  "parallel concurrent",
  "color colour",
].map((group) => group.split(" ").map(stemOf));

/** A start that the forms of one word share: `delet` for delete, deleting and deletion. */
export function stemOf(word: string): string {
  return word
    .replace(/(?<=...)(?:ies|ied|(?<![su])s)$/, "")
    .replace(/(?<=...)(?:ing|ed|ion|ly)$/, "")
    .replace(/(?<=...)[ey]$/, "")
    .replace(/(?<=..([a-z]))\1$/, "");
}

export function synonymsOf(stem: string): readonly string[] {
  return SYNONYMS.find((group) => group.includes(stem))?.filter((other) => other !== stem) ?? [];
}

/** The words of a query that carry its meaning, in lower case. */
export function keywordsOf(query: string): string[] {
  const words = [...new Set(query.toLowerCase().match(WORD))];
  const meaningful = words.filter((word) => !STOP_WORDS.has(word));
  return meaningful.length > 0 ? meaningful : words;
}
