#!/usr/bin/env node
// A program whose Tab offers live values. Build it, put it on PATH, and run
// `notes --completion install`:
//
//   esbuild notes.ts --bundle --platform=node --format=esm --outfile=notes.mjs
import { appendFile, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { define, run, UsageError } from "paramtree";

/** On Tab, these are the directory and the variables of the shell that asks. */
function folder(): string {
  return process.env.NOTES_DIR ?? process.cwd();
}

function fileOf(note: string): string {
  return join(folder(), `${note}.md`);
}

async function linesOf(note: string, signal?: AbortSignal): Promise<string[]> {
  const text = await readFile(fileOf(note), { encoding: "utf8", signal }).catch(() => "");
  return text.split("\n").filter(Boolean);
}

async function describedNotes(): Promise<{ value: string; description?: string }[]> {
  const files = (await readdir(folder())).filter((file) => file.endsWith(".md"));
  const names = files.map((file) => file.slice(0, -".md".length));
  return Promise.all(
    names.map(async (value) => ({ value, description: (await linesOf(value))[0] })),
  );
}

const notes = define({
  name: "notes",
  version: "1.0.0",
  description: "Keep notes as Markdown files.",
  commands: {
    add: {
      description: "Add a line to a note.",
      params: {
        note: { type: "str", positional: true, required: true, complete: describedNotes },
        words: { type: "list:str", positional: true, required: true },
      },
      run: ({ note, words }) => appendFile(fileOf(note), `${words.join(" ")}\n`),
    },
    show: {
      description: "Print a note.",
      params: {
        note: { type: "str", positional: true, required: true, complete: describedNotes },
        from: {
          type: "str",
          metavar: "HEADING",
          description: "Start at this heading.",
          // Which headings there are depends on the note that is on the line.
          complete: async ({ values, signal }) =>
            (await linesOf(values.note ?? "", signal))
              .filter((line) => line.startsWith("# "))
              .map((line) => line.slice(2)),
        },
      },
      async run({ note, from }, { stdout }) {
        const lines = await linesOf(note);
        const start = from === undefined ? 0 : lines.indexOf(`# ${from}`);
        if (start < 0) throw new UsageError("invalid-value", `${note} has no heading ${from}`);
        for (const line of lines.slice(start)) stdout.write(`${line}\n`);
      },
    },
  },
});

await run(notes);
