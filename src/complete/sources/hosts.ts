// Host names from ssh's files and /etc/hosts. Nothing is asked of the network.
import { dirname } from "node:path";
import type { Env } from "../../system/context.ts";
import { expandHome } from "../../system/directories.ts";
import { pathAt } from "../../system/paths.ts";
import type { Candidate } from "../completion.ts";
import type { Offer } from "../offer.ts";
import { expandPattern } from "../patterns.ts";
import { followIncludes, readLines, type SourceRequest } from "./source.ts";

const SYSTEM_CONFIG = "/etc/ssh/ssh_config";
const SYSTEM_KNOWN_HOSTS = "/etc/ssh/ssh_known_hosts";

/** Not a wildcard, a negation, a hashed name or something that would pass for an option. */
const PLAIN_HOST = /^[^*?!|-][^*?]*$/;

interface SshConfig {
  /** Each alias, with the `HostName` that it stands for. */
  readonly hosts: Map<string, string | undefined>;
  readonly knownHostsFiles: Set<string>;
}

export async function sshHosts({ word, env, from }: SourceRequest): Promise<Offer> {
  const own = expandHome("~/.ssh", env);
  const config: SshConfig = {
    hosts: new Map(),
    knownHostsFiles: new Set([`${own}/known_hosts`, SYSTEM_KNOWN_HOSTS]),
  };
  await readConfig(from ?? `${own}/config`, own, env, config);
  if (!from) await readConfig(SYSTEM_CONFIG, dirname(SYSTEM_CONFIG), env, config);

  const known = (await Promise.all([...config.knownHostsFiles].map(readLines))).flat();
  const items: Candidate[] = [
    ...[...config.hosts].map(([value, description]) => ({ value, description })),
    ...known.flatMap(namesInKnownHost).map((value) => ({ value })),
  ];
  const stem = word.slice(0, word.lastIndexOf("@") + 1);
  return { stem, items: items.filter(({ value }) => PLAIN_HOST.test(value)) };
}

export async function hosts(request: SourceRequest): Promise<Offer> {
  const { stem, items } = await sshHosts({ ...request, from: undefined });
  const listed = (await readLines(request.from ?? "/etc/hosts")).flatMap((line) => {
    const [address, ...names] = line.replace(/#.*/, "").trim().split(/\s+/);
    // Block lists send thousands of names to this address.
    return address === "0.0.0.0" ? [] : names.map((value) => ({ value, description: address }));
  });
  return { stem, items: [...items, ...listed] };
}

/** A relative `Include` starts from `base`, wherever the file that holds it lies. */
function readConfig(file: string, base: string, env: Env, config: SshConfig): Promise<void> {
  const locate = (path: string): string => pathAt(path, { cwd: base, env });
  return followIncludes([file], async (lines) => {
    const included: string[] = [];
    let block: readonly string[] = [];
    for (const line of lines) {
      const [keyword, ...values] = wordsOf(line);
      if (keyword === "include") included.push(...values.map(locate));
      if (keyword?.endsWith("knownhostsfile")) {
        for (const path of values) config.knownHostsFiles.add(locate(path));
      }
      if (keyword === "host" || keyword === "match") block = keyword === "host" ? values : [];
      if (keyword !== "host" && keyword !== "hostname") continue;
      for (const alias of block) {
        const target = keyword === "hostname" ? values[0]?.replaceAll("%h", alias) : undefined;
        config.hosts.set(alias, config.hosts.get(alias) ?? target);
      }
    }
    return (await Promise.all(included.map(expandPattern))).flat();
  });
}

/** The keyword in lower case, then its values: `Host a "b c" # note`, or `Host=a`. */
function wordsOf(line: string): string[] {
  const [, keyword, rest = ""] = /^\s*(\w+)[\s=]+(.*)/.exec(line) ?? [];
  if (!keyword) return [];
  const words = rest.match(/"[^"]*"|#.*|\S+/g) ?? [];
  const values = words.filter((text) => text[0] !== "#").map((text) => text.replaceAll('"', ""));
  return [keyword.toLowerCase(), ...values];
}

/** `a,b key…` or `[a]:2222 key…`. Lines that open with `@` are about authorities and revoked keys. */
function namesInKnownHost(line: string): string[] {
  const names = /^\s*([^#@\s]\S*)\s/.exec(line)?.[1];
  return names?.split(",").map((name) => name.replace(/^\[(.*)\]:\d+$/, "$1")) ?? [];
}
