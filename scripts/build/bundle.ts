// Bundles src/ into one small file per entry, and a chunk for each part that is loaded on demand.
import { readdirSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, extname, relative } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin, transform } from "esbuild";
import { adaptInk } from "./adapt-ink.ts";
import { keepGroupsTogether } from "./chunk-groups.ts";

/** Those of the shells' own files, which are embedded as text. */
const SCRIPT_EXTENSIONS: readonly string[] = ["shells", "src/complete/shells"]
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }))
  .map((file) => extname(file))
  .filter((extension) => !["", ".ts"].includes(extension));

export const OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // The same code as ES modules, of which a bundle keeps only what is used.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  loader: Object.fromEntries(SCRIPT_EXTENSIONS.map((extension) => [extension, "text" as const])),
  define: { "process.env.NODE_ENV": '"production"' },
  // Neither `require("paramtree")` nor a CommonJS bundle can hold one.
  supported: { "top-level-await": false },
  legalComments: "none",
  metafile: true,
  write: false,
  logLevel: "warning",
} as const satisfies BuildOptions;

/** Returns the source files that ended up in the output. */
export async function bundle(entries: Record<string, string>, outdir: string): Promise<string[]> {
  const ownFiles = await build({ ...OPTIONS, entryPoints: entries, outdir, packages: "external" });
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    entryPoints: entries,
    outdir,
    splitting: true,
    plugins: [importBuiltins, adaptInk, keepGroupsTogether(ownFiles.metafile.inputs)],
  });
  await Promise.all(
    outputFiles.map(async ({ path, text: whole }) => {
      const text = withoutIdleImports(whole, metafile);
      const output = metafile.outputs[relative(".", path)];
      const code = output && isThirdParty(output) ? await minify(text) : text;
      writeFileSync(path, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
    }),
  );
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
}

/** Turns a bundled `require("fs")` into an import, so that dist/ can itself be bundled again. */
export const importBuiltins: Plugin = {
  name: "import-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `import builtin from "${path}"; module.exports = builtin;`,
    }));
  },
};

/** esbuild has every file import the chunk of its own helpers, which costs a start a millisecond. */
function withoutIdleImports(text: string, { outputs }: Metafile): string {
  const helpers = Object.entries(outputs).find(
    ([, { exports }]) => exports.length > 0 && exports.every((name) => name.startsWith("__")),
  );
  return helpers ? text.replace(`import "./${basename(helpers[0])}";\n`, "") : text;
}

/** Our own code stays readable, for the sake of stack traces. */
function isThirdParty({ inputs, bytes }: Metafile["outputs"][string]): boolean {
  const borrowed = Object.entries(inputs)
    .filter(([file]) => file.includes("node_modules/"))
    .reduce((sum, [, input]) => sum + input.bytesInOutput, 0);
  return borrowed > bytes / 2;
}

async function minify(text: string): Promise<string> {
  return (await transform(text, { minify: true, format: "esm", target: OPTIONS.target })).code;
}
