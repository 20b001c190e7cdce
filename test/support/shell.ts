import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe } from "node:test";
import { openTerminal, until } from "./terminal.ts";

export const PROMPT = "ready>";

/** How to start each shell with a known prompt, after the sandbox's own rc file. */
const STARTERS = {
  bash(box, id, rc) {
    const text = `[ -r ~/.bashrc ] && . ~/.bashrc\nPS1='${PROMPT} ' HISTFILE=\n${rc}\n`;
    return { args: ["--rcfile", box.write(`.shells/${id}/bashrc`, text), "-i"] };
  },
  zsh(box, id, rc, env) {
    const home = env.ZDOTDIR ?? box.home;
    const own = `ZDOTDIR='${home}'\n[[ -r $ZDOTDIR/.zshrc ]] && . $ZDOTDIR/.zshrc`;
    box.write(`.shells/${id}/.zshrc`, `${own}\nbindkey -e\nPS1='${PROMPT} '\n${rc}\n`);
    return { args: ["-d", "-i"], env: { ZDOTDIR: join(box.home, ".shells", id) } };
  },
  fish(box, _id, rc, env) {
    // Without this directory fish starts reading every man page in the background.
    const data = env.XDG_DATA_HOME ?? join(box.home, ".local/share");
    mkdirSync(join(data, "fish/generated_completions"), { recursive: true });
    const quiet = "set -g fish_greeting; set -g fish_autosuggestion_enabled 0";
    const prompt = `function fish_prompt; echo -n '${PROMPT} '; end; function fish_title; end`;
    return { args: ["--private", "-i", "-C", `${quiet}; ${prompt}\n${rc}`] };
  },
};

/** Declares a suite for each shell. A missing one is skipped with a notice, but fails in CI. */
export function forEachShell(title, body, shells = Object.keys(STARTERS)) {
  for (const shell of shells) {
    const missing = spawnSync(shell, ["--version"]).error && !process.env.CI;
    const skip = missing ? `${shell} is not installed` : false;
    describe(`${title} (${shell})`, { skip }, () => body(shell));
  }
}

/** Puts a program on the sandbox's PATH that records its arguments for `roundTrip`. */
export function addRecorder(box, name = "app") {
  const record = `for word; do printf '%s\\0' "$word"; done >"$RECORD.tmp"`;
  return box.write(`bin/${name}`, `#!/bin/sh\n${record}\nmv "$RECORD.tmp" "$RECORD"\n`, 0o755);
}

let opened = 0;

/**
 * An interactive shell in a sandbox, at its first prompt. It reads the sandbox's rc file, then `rc`.
 * Tab's deadline is lengthened for loaded machines; `env: { PARAMTREE_TIMEOUT: "" }` restores it.
 */
export async function openShell(shell, box, { rc = "", env = {}, cwd = box.home, ...size } = {}) {
  const id = `${process.pid}-${++opened}`;
  const record = join(box.home, `.record-${id}`);
  const base = { ...box.env, PARAMTREE_TIMEOUT: "20", RECORD: record, ...env };
  const starter = STARTERS[shell](box, id, rc, base);
  const options = { cwd, env: { ...base, ...starter.env }, ...size };
  const terminal = openTerminal(shell, starter.args, options);
  const atPrompt = (screen) => screen.endsWith(PROMPT);
  await terminal.waitFor(atPrompt);

  /** Empties the line and the screen. */
  async function clear() {
    terminal.type("\x05\x15\x0c");
    await terminal.waitFor((screen) => screen === PROMPT);
  }

  return {
    ...terminal,
    clear,

    /** Types `keys`, presses Enter, and returns the arguments that a recorder received. */
    async roundTrip(keys) {
      rmSync(record, { force: true });
      const before = terminal.screen();
      terminal.type(`${keys}\r`);
      await until(
        () => existsSync(record),
        () => `${JSON.stringify(keys)} ran no recorder:\n${terminal.screen()}`,
      );
      await terminal.waitFor((screen) => screen !== before && atPrompt(screen));
      return readFileSync(record, "utf8").split("\0").slice(0, -1);
    },

    /** Runs a command on a clean screen and returns what it printed. */
    async run(command) {
      await clear();
      terminal.type(`echo '<''<'; ${command}; echo '>''>'\r`);
      const screen = await terminal.waitFor((text) => text.endsWith(`>>\n${PROMPT}`));
      return screen.slice(screen.indexOf("<<\n") + 3, screen.lastIndexOf(">>")).trimEnd();
    },
  };
}
