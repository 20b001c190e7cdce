// A temporary home with `paramtree` and the example `shipit` on its PATH.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import type { Env } from "../../src/system/context.ts";
import { quoteForSh } from "../../src/text/quote.ts";

export interface Playground {
  readonly home: string;
  readonly env: Env;
  /** Runs a program there, and gives what it printed. */
  run(program: string, ...args: string[]): string;
  close(): void;
}

export function openPlayground(): Playground {
  const home = mkdtempSync(join(tmpdir(), "paramtree-"));
  const bin = join(home, "bin");
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(XDG_|ZDOTDIR$|HISTFILE$|npm_)/.test(name),
  );
  const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { ...Object.fromEntries(inherited), HOME: home, XDG_RUNTIME_DIR: home, PATH };
  const run = (program: string, ...args: string[]): string =>
    execFileSync(program, args, { env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

  const spec = resolve("examples/shipit.yaml");
  mkdirSync(bin);
  symlinkSync(resolve("dist/paramtree.js"), join(bin, "paramtree"));
  const shipit = `#!/bin/sh\nexec paramtree parse --spec ${quoteForSh(spec)} -- "$@"\n`;
  writeFileSync(join(bin, "shipit"), shipit, { mode: 0o755 });
  run("paramtree", "add", spec);

  function close(): void {
    run("paramtree", "daemon", "stop");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  return { home, env, run, close };
}
