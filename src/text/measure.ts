/** How many terminal cells a text takes. */
export type Measure = (text: string) => number;

/** A measure for any text in `content`. string-width is slow to load, and ASCII does not need it. */
export async function measureFor(content: unknown): Promise<Measure> {
  if (/^\p{ASCII}*$/u.test(JSON.stringify(content))) return (text) => text.length;
  const { default: stringWidth } = await import("string-width");
  return (text) => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));
}
