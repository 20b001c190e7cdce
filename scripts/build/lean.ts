// The library for bundlers that ask for the condition `paramtree-lean`: the same API, less the parts
// that a program with no configuration files, templates or named sources never loads.
import { build, type Plugin } from "esbuild";
import { importBuiltins, OPTIONS } from "./bundle.ts";

/** What is left out, by the modules that are loaded on demand for it. */
const LEFT_OUT: Readonly<Record<string, RegExp>> = {
  "spec and configuration files":
    /\/(?:spec-file|load-config|formats\/(?:yaml|toml|ini|xml|table|env))\.ts$/,
  templates: /^liquidjs$|\/providers\/command\.ts$/,
  "named sources": /\/sources\/(?:table|git\/(?:commands|accepted-options))\.ts$/,
  bridges: /\/bridges\/(?:bridge|kubectl\/objects)\.ts$/,
};

const LARGE_LIBRARY = /node_modules\/(?:yaml|liquidjs)\//;

const NAMESPACE = "left-out";

const leaveOut: Plugin = {
  name: "leave-out",
  setup(bundler) {
    for (const [part, filter] of Object.entries(LEFT_OUT)) {
      bundler.onResolve({ filter }, ({ kind }) =>
        kind === "dynamic-import" ? { path: part, namespace: NAMESPACE } : undefined,
      );
    }
    bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => {
      const message = `${path} are left out of this build; bundle it without the condition paramtree-lean`;
      return { contents: `module.exports = {}; throw new Error(${JSON.stringify(message)});` };
    });
  },
};

export async function bundleLean(entry: string, outfile: string): Promise<void> {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: [entry],
    outfile,
    write: true,
    minify: true,
    plugins: [importBuiltins, leaveOut],
  });
  const stowaway = Object.keys(metafile.inputs).find((file) => LARGE_LIBRARY.test(file));
  if (stowaway) throw new Error(`${stowaway} is in the lean build; add its importer to LEFT_OUT`);
}
