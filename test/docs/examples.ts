// The examples on a Markdown page: files to write, and commands with their output.

const FENCE =
  /^(?<indent> *)(?<marks>`{3,})(?<info>[^`\n]*)\n(?<body>.*?)^\k<indent>\k<marks>$/dgms;
const COMMAND = /^ *\$ (?<command>(?:.*\\\n)*.*)\n(?<output>(?:(?! *\$ ).*\n)*)/dgm;

/** In order: `{ file, text }`, or `{ command, output, indent, line, span }` with the output's span. */
export function examplesIn(page) {
  return [...page.matchAll(FENCE)].flatMap(({ groups: { indent, info, body }, indices }) => {
    const unindented = (text) => text.replace(new RegExp(`^${indent}`, "gm"), "");
    const file = /title="(?:~\/)?([^"]+)"/.exec(info)?.[1];
    if (file) return { file, text: unindented(body) };
    if (info.trim() !== "console") return [];
    const [start] = indices.groups.body;
    return [...body.matchAll(COMMAND)].map((found) => ({
      command: unindented(found.groups.command),
      output: unindented(found.groups.output),
      indent,
      line: page.slice(0, start + found.index).split("\n").length,
      span: found.indices.groups.output.map((offset) => start + offset),
    }));
  });
}

/** A line `…` stands for any lines. Blanks at the ends of lines do not count. */
export function matches(expected, actual) {
  const pattern = tidy(expected).replace(/.*\n/g, (line) =>
    line.trim() === "…" ? "(?:.*\\n)*" : line.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
  );
  return new RegExp(`^${pattern}$`).test(tidy(actual));
}

export function tidy(output) {
  const text = output.replace(/[ \t]+$/gm, "").trimEnd();
  return text && `${text}\n`;
}
