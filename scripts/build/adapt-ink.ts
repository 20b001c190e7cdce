// ink as published awaits at the top level, wants a debugger package and draws nothing under CI=true.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

interface Patch {
  readonly file: RegExp;
  readonly edits: readonly (readonly [find: string | RegExp, replacement: string])[];
}

/** Emscripten's `instantiateWasm` hook lets the layout engine start without waiting. */
const LOAD_YOGA_AT_ONCE = `export default function () {
  const yoga = {
    instantiateWasm(imports, receive) {
      const compiled = new WebAssembly.Module(Buffer.from(wasm, "base64"));
      receive(new WebAssembly.Instance(compiled, imports));
    },
  };
  loadYoga(yoga);
  return yoga;
}`;

const PATCHES: readonly Patch[] = [
  // The screens check for a terminal themselves.
  { file: /\/is-in-ci\/index\.js$/, edits: [[/const isInCi = .*/, "const isInCi = false;"]] },
  {
    file: /\/ink\/build\/reconciler\.js$/,
    edits: [
      [/^if \(isDev\(\)\) \{$.*?^\}$/ms, ""],
      [/isDev\(\)\s+\? await loadPackageJson\(\)\s+:/, ""],
    ],
  },
  // When the window shrinks, ink would erase the user's scrollback along with its own frame.
  {
    file: /\/ink\/build\/ink\.js$/,
    edits: [["ansiEscapes.clearTerminal", "ansiEscapes.clearViewport"]],
  },
  { file: /\/yoga-layout\/dist\/src\/index\.js$/, edits: [["await loadYoga()", "loadYoga()"]] },
  {
    file: /\/yoga-wasm-base64-esm\.js$/,
    edits: [
      [/^(.*base64,)([\w+/=]{1000,})/s, 'const wasm = "$2";$1'],
      ["import.meta.url", "undefined"],
      ["export default loadYoga;", LOAD_YOGA_AT_ONCE],
    ],
  },
];

export const adaptInk: Plugin = {
  name: "adapt-ink",
  setup(bundler) {
    for (const { file, edits } of PATCHES) {
      bundler.onLoad({ filter: file }, ({ path }) => ({ contents: patched(path, edits) }));
    }
  },
};

function patched(path: string, edits: Patch["edits"]): string {
  return edits.reduce(
    (source, [find, replacement]) => {
      const edited = source.replace(find, replacement);
      if (edited === source) throw new Error(`${path} has changed: it no longer holds ${find}`);
      return edited;
    },
    readFileSync(path, "utf8"),
  );
}
