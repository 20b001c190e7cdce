// Turns dist/ into the assets that sea-main.cjs loads.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";

/** Keeps the files apart, and makes `import()` of one of them a late `require`. */
const requireChunks: Plugin = {
  name: "require-chunks",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:\.\/|node:)/ }, ({ path, kind }) => {
      if (kind === "entry-point") return undefined;
      return kind === "dynamic-import" ? { path, namespace: "late" } : { path, external: true };
    });
    bundler.onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({
      contents: `export * from "${path}"; export { default } from "${path}";`,
    }));
  },
};

/** Leaves it to sea-main.cjs to start the command. */
const holdMain: Plugin = {
  name: "hold-main",
  setup(bundler) {
    bundler.onLoad({ filter: /\/paramtree\.js$/ }, ({ path }) => {
      const [, before, after] =
        /^#!.*?\n(.*)\nvoid main\(\);(.*)$/s.exec(readFileSync(path, "utf8")) ?? [];
      if (before === undefined) throw new Error(`${path} no longer calls main()`);
      return { contents: before + after };
    });
  },
};

/** Returns each asset's file by its name. */
export async function writeAssets(dist: string, outdir: string): Promise<Record<string, string>> {
  const scripts = readdirSync(dist).filter((file) => file.endsWith(".js"));
  await build({
    entryPoints: scripts.map((file) => resolve(dist, file)),
    outdir,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta.url": "module.url" },
    plugins: [requireChunks, holdMain],
    logLevel: "warning",
  });
  return Object.fromEntries([
    ...scripts.map((file) => [file, resolve(outdir, file)]),
    ["catalog.pack", resolve(dist, "catalog.pack")],
  ]);
}
