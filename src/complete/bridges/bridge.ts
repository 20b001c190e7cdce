// Hands Tab to another program's own completion, with our jobs, cache and matching in front.
import { resolve } from "node:path";
import type { BridgeSpec } from "../../tree/complete-spec.ts";
import type { Query } from "../completion.ts";
import { NO_FILES, offerFiles } from "../files.ts";
import { after, type Offer } from "../offer.ts";
import { filterByPatterns } from "../patterns.ts";
import { linesOf } from "../providers/command.ts";
import { outputOf } from "../providers/jobs.ts";
import { PROTOCOLS, type Reply } from "./protocols.ts";

/** `query.words` begins with the name of the command that declares the bridge. */
export async function offerBridged(bridge: BridgeSpec, query: Query): Promise<Offer[]> {
  const { current } = query;
  const assigned = /^-[^=]+=/.exec(current)?.[0] ?? "";
  const word = current.slice(assigned.length);

  let reply = await ask(bridge, query, current);
  // The program may have matched by prefix itself. Loose matching needs all that it has.
  const bare = assigned || (word.startsWith("-") ? "-" : "");
  if (reply.items.length === 0 && !reply.files && !reply.directoriesIn && current !== bare) {
    reply = { ...reply, items: (await ask(bridge, query, bare)).items };
  }

  // After `--mode=`, cobra replies with values alone; others may reply with whole words.
  const items = reply.items
    .map((item) =>
      item.value.startsWith(assigned)
        ? { ...item, value: item.value.slice(assigned.length) }
        : item,
    )
    .filter(({ value }) => !assigned || !value.startsWith("--"));
  return after(assigned, [{ items, hint: reply.hint }, ...(await pathsFor(reply, word, query))]);
}

async function ask(bridge: BridgeSpec, query: Query, current: string): Promise<Reply> {
  const protocol = PROTOCOLS[bridge.protocol];
  const { args, env } = protocol.ask(query.words, current);
  const argv = [...(bridge.command ?? query.words.slice(0, 1)), ...args];
  const job = { argv, limits: bridge, cwd: query.cwd, env: { ...query.env, ...env } };
  return protocol.read(linesOf(await outputOf(job, query.signal)));
}

async function pathsFor(reply: Reply, word: string, query: Query): Promise<Offer[]> {
  const { files, directoriesIn } = reply;
  if (directoriesIn) {
    return [await offerFiles(word, { ...query, cwd: resolve(query.cwd, directoriesIn) }, NO_FILES)];
  }
  if (!files) return [];
  return [await offerFiles(word, query, files === true ? undefined : filterByPatterns(files))];
}
