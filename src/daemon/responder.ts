// Answers the letters of a mailbox. A reply's first line says whether to read the hook again.
import { basename } from "node:path";
import { completeLine } from "../complete/complete-line.ts";
import type { ShellTab } from "../complete/replies/reply.ts";
import { SUPPORT } from "../complete/shells/table.ts";
import type { Env } from "../system/context.ts";
import { messageOf } from "../system/failure.ts";
import type { Shell } from "../system/shell.ts";
import { writeFileAtomically } from "../system/write-file.ts";
import { hookFileName, hookFor, stampFor } from "./hook.ts";
import { log, withoutSecrets } from "./log.ts";
import type { Letter, Mailbox } from "./mailbox.ts";
import type { Program } from "./program.ts";
import { PASS, replyToExplain, replyToTab } from "./reply.ts";
import type { TabRequest } from "./request.ts";
import { refreshHooks } from "./stored-hook.ts";

/** What a daemon says of itself. */
export interface Vitals {
  readonly pid: number;
  readonly uptimeSeconds: number;
  readonly requests: number;
  readonly memoryBytes: number;
}

export class Responder {
  readonly #program: Program;
  readonly #mailbox: Mailbox;
  readonly #env: Env;
  /** By shell, the Tab that is being answered. */
  readonly #open = new Map<string, AbortController>();
  /** One that was never aborted serves again, since a signal is slow to make. */
  #unused: AbortController | undefined;
  readonly #stamps = new Map<Shell, string>();
  #requests = 0;
  lastCommand: string | undefined;
  /** Off for a first Tab, which is slow enough: the daemon will see to it at the next one. */
  checksHooks = true;

  constructor(program: Program, mailbox: Mailbox, env: Env) {
    this.#program = program;
    this.#mailbox = mailbox;
    this.#env = env;
  }

  /** Never rejects. */
  async answer(letter: Letter): Promise<void> {
    // A shell that asks again has given up on its earlier Tab.
    this.#open.get(letter.sender)?.abort();
    const wanted = this.#unused ?? new AbortController();
    this.#unused = undefined;
    this.#open.set(letter.sender, wanted);
    try {
      const lines = await this.#linesFor(letter, wanted.signal).catch((error: unknown) => {
        this.log(messageOf(error));
        return ["", PASS];
      });
      if (!wanted.signal.aborted) this.#mailbox.reply(letter, lines);
    } catch (error) {
      this.log(`cannot reply: ${messageOf(error)}`);
    } finally {
      if (!wanted.signal.aborted) {
        this.#open.delete(letter.sender);
        this.#unused = wanted;
      }
    }
  }

  log(message: string): void {
    log(this.#program.name, this.#env, message);
  }

  async #linesFor({ request }: Letter, signal: AbortSignal): Promise<string[]> {
    if (request.kind === "refused") throw new Error(request.reason);
    if (request.kind === "status") return ["", JSON.stringify(this.#vitals())];
    if (request.kind === "other-version")
      return [await this.#offerHook(request.shell, this.#env), PASS];

    this.#requests++;
    const tab = tabOf(request, signal);
    const lines = await (request.kind === "explain"
      ? replyToExplain(tab, this.#program)
      : this.#complete(tab));
    const isFresh = !this.checksHooks || request.stamp === this.#stamps.get(request.shell);
    return [isFresh ? "" : await this.#newsFor(request)].concat(lines);
  }

  async #complete(tab: ShellTab): Promise<string[]> {
    const answer = await completeLine(tab, this.#program.completer);
    if (!answer) return [PASS];

    const [program = "", ...typed] = answer.words;
    this.lastCommand = basename(program);
    if (answer.failure && !tab.signal.aborted) {
      this.log(
        `${this.lastCommand}: ${withoutSecrets(answer.failure, [...typed, answer.word.text], tab.env)}`,
      );
    }
    return replyToTab(answer, tab);
  }

  async #newsFor({ shell, stamp, env }: TabRequest): Promise<string> {
    if (!this.#stamps.has(shell))
      this.#stamps.set(shell, await stampFor(shell, this.#program, env));
    if (stamp === this.#stamps.get(shell)) return "";
    try {
      if (stamp) await refreshHooks(this.#program, env, stamp);
    } catch (error) {
      this.log(`cannot refresh the stored hook: ${messageOf(error)}`);
    }
    return this.#offerHook(shell, env);
  }

  async #offerHook(shell: Shell, env: Env): Promise<string> {
    writeFileAtomically(
      this.#mailbox.pathOf(await hookFileName(shell)),
      await hookFor(shell, this.#program, env),
    );
    return "reload";
  }

  #vitals(): Vitals {
    return {
      pid: process.pid,
      uptimeSeconds: Math.round(process.uptime()),
      requests: this.#requests,
      memoryBytes: process.memoryUsage.rss(),
    };
  }
}

function tabOf(request: TabRequest, signal: AbortSignal): ShellTab {
  const { version, shell, line, rest, details, cwd, env, columns, rows } = request;
  const { showsLabels, ignoresCase, bufferOf } = SUPPORT[shell];
  const manner =
    version === 1
      ? {}
      : {
          inShell: true,
          showsLabels: showsLabels?.(request) ?? false,
          ignoresCase: ignoresCase?.(request) ?? false,
        };
  const buffer = bufferOf?.(request);
  // Spelled out, since V8 is slow to add to a spread.
  return { version, shell, line, rest, details, cwd, env, columns, rows, signal, buffer, manner };
}
