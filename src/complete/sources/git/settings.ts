// The keys and values of git's configuration. What is set is never shown: it may be a secret.
import type { Candidate } from "../../completion.ts";
import { offerFiles } from "../../files.ts";
import { after, type Offer } from "../../offer.ts";
import { followedBy, inTypedCase, listed, named } from "../items.ts";
import { factsFrom, type Source, type SourceRequest } from "../source.ts";
import { gitBranches } from "./branches.ts";
import { configFor, subsections } from "./config.ts";
import { gitRemotes } from "./places.ts";
import { FORMATS, fixedValuesOf, TOOLS } from "./setting-values.ts";

const NAMES_A_PATH = /(?:file|path|dir|directory|template|cainfo|sslcert|sslkey|signingkey)$/;
const NAMES_A_REMOTE = /^(?:remote|pushremote|pushdefault|defaultremote)$/;

/** These need a key that is set. */
const READERS: readonly string[] = ["--get", "--get-all", "--unset", "--unset-all"];

/** What stands for `<name>` in `branch.<name>.merge`. */
const SUBSECTIONS: ReadonlyMap<string, Source> = new Map([
  ["branch", gitBranches],
  ["remote", gitRemotes],
]);

/** Those that the installed git knows and those that are set; for an empty word, their sections. */
export const gitConfigKeys: Source = async (request) => {
  const { word, line } = request;
  const set = [...configFor(request).keys()].filter((key) => !/\/\/.*@/.test(key));
  if (line.has("--remove-section", "--rename-section")) {
    return { items: named(new Set(set.map((key) => key.slice(0, key.lastIndexOf("."))))) };
  }
  const reads = line.has(...READERS) || READERS.includes(`--${line.commands.at(-1)}`);
  if (word === "" && reads) return { items: named(set) };
  const known = (await factsFrom(["git", "help", "--config"], request)).filter(isKey);
  if (word === "") {
    const sections = new Set(known.map((key) => key.slice(0, key.indexOf("."))));
    return { items: followedBy(".", named(sections)) };
  }
  const plain = known.filter((key) => !/[<*]/.test(key));
  const all = [...plain, ...(await nestedKeys(known, request))];
  const spelled = new Set(all.map((key) => key.toLowerCase()));
  const others = set.filter((key) => !spelled.has(key.toLowerCase()));
  return { items: inTypedCase(word, named([...all, ...others])) };
};

/** For the key that the first operand names. */
export const gitConfigValues: Source = (request) =>
  valuesOf(request.line.operands[0] ?? "", request);

/** `KEY=VALUE`, as after `git -c`. */
export const gitSettings: Source = async (request) => {
  const [stem, key = ""] = /^([^=]*)=/.exec(request.word) ?? [];
  if (stem) {
    const values = await valuesOf(key, { ...request, word: request.word.slice(stem.length) });
    return after(stem, [values])[0] as Offer;
  }
  const { items } = await gitConfigKeys(request);
  return { items: request.word ? followedBy("=", items) : items };
};

export const gitFormats: Source = (request) => ({
  items: [
    ...listed(FORMATS),
    ...named(subsections(configFor(request), "pretty").keys()),
    ...followedBy(":", listed("format tformat")),
  ],
});

/** For `difftool` and `mergetool`: the user's own, then those that git knows. */
export const gitTools: Source = (request) => {
  const config = configFor(request);
  const own = ["difftool", "mergetool"].flatMap((it) => [...subsections(config, it, "cmd").keys()]);
  return { items: [...named(own), ...listed(TOOLS)] };
};

function isKey(line: string): boolean {
  return /^\w+\.\S+$/.test(line);
}

async function nestedKeys(known: readonly string[], request: SourceRequest): Promise<string[]> {
  const [, section = "", typed = ""] = /^(\w+)\.(.*)/.exec(request.word) ?? [];
  const subjects = SUBSECTIONS.get(section);
  if (!subjects) return [];
  const { items } = await subjects({ ...request, word: typed.replace(/\.[^.]*$/, "") });
  const patterns = known.filter((key) => key.startsWith(`${section}.<name>.`));
  return items.flatMap(({ value }: Candidate) =>
    patterns.map((key) => key.replace("<name>", () => value)),
  );
}

async function valuesOf(key: string, request: SourceRequest): Promise<Offer> {
  const parts = key.toLowerCase().split(".");
  const [section = "", name = ""] = [parts[0], parts.at(-1)];
  const fixed = fixedValuesOf(section, name, parts.length > 2);
  if (fixed) return { items: listed(fixed) };
  if (NAMES_A_REMOTE.test(name)) return gitRemotes(request);
  return NAMES_A_PATH.test(name) ? offerFiles(request.word, request) : { items: [] };
}
