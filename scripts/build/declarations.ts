import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const EMITTED = ".cache/types";
const RELATIVE_IMPORT = /((?:from |import\(?) ?"\.[^"]*)\.tsx?"/g;

/** Writes the declarations of the entries and of what they mention, and no others. */
export function writeDeclarations(entries: readonly string[], outdir: string): void {
  rmSync(EMITTED, { recursive: true, force: true });
  const tsc = ["node_modules/typescript/bin/tsc", "--noCheck", "--outDir", EMITTED];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });

  // A set visits what is added to it on the way.
  const modules = new Set(entries.map((entry) => entry.replace(/\.tsx?$/, "")));
  for (const module of modules) {
    const source = readFileSync(join(EMITTED, `${module}.d.ts`), "utf8");
    const published = source.replace(RELATIVE_IMPORT, (_, start: string) => {
      modules.add(join(dirname(module), start.slice(start.indexOf('"') + 1)));
      return `${start}.js"`;
    });
    const file = join(outdir, `${relative("src", module)}.d.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, published);
  }
}
