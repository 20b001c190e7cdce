// Lets the build go on while a source file that is imported has yet to be written.
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Plugin } from "esbuild";

const reported = new Set<string>();

export const allowUnwritten: Plugin = {
  name: "allow-unwritten",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/.*\.tsx?$/ }, ({ path, resolveDir }) => {
      const file = relative(".", resolve(resolveDir, path));
      if (existsSync(file)) return undefined;
      if (!reported.has(file)) console.error(`note: ${file} does not exist; it is left empty`);
      reported.add(file);
      return { path: file, namespace: "unwritten" };
    });
    bundler.onLoad({ filter: /./, namespace: "unwritten" }, () => ({
      contents: "module.exports = {};",
    }));
  },
};
