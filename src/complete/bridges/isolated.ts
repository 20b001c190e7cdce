// A bridge that the user did not add. The program never sees the working directory, and where the
// line or the variables would lead it back there, it is not asked.
import { resolve } from "node:path";
import { LRUCache } from "lru-cache";
import type { Place } from "../../system/context.ts";
import { homeDirectory, xdgDirectory } from "../../system/directories.ts";
import { isolated, mayAsk } from "../../system/isolation.ts";
import { statOf } from "../../system/paths.ts";
import { projectAt } from "../../system/project.ts";
import { locateProgram, stampOf } from "../../system/shims.ts";
import type { BridgeSpec } from "../../tree/complete-spec.ts";
import type { Query } from "../completion.ts";
import { outputOf } from "../providers/jobs.ts";
import { areHarmless, withoutKubeconfig } from "./kubectl/kubeconfig.ts";
import type { Question, Reply } from "./protocol.ts";
import { PROTOCOLS } from "./protocols.ts";

/** Long enough for a second Tab, and too short to show a container that is gone. */
const DEFAULT_CACHE_SECONDS = 3;

const NOT_ASKED: Reply = { items: [], files: true };
const SETTINGS_OPTION = /^--[\w-]*(?:config|conf|cache)(?:-?(?:file|dir|path))?$/;
/** Without these a program would answer for some other server or repository. */
const SETTINGS_VARIABLE = /^(?:DOCKER|HELM|RCLONE|GH)_\w*CONFIG/;

const replies = new LRUCache<string, string>({
  maxSize: 2 ** 21,
  sizeCalculation: (output, key) => output.length + key.length,
});

export async function askInIsolation(
  bridge: BridgeSpec,
  { program: [name = "", ...args], words: typed, current }: Question,
  query: Query,
): Promise<Reply> {
  const protocol = PROTOCOLS[bridge.protocol];
  const program = mayAsk(query.env) ? locateProgram(name, query) : undefined;
  if (!program) return NOT_ASKED;

  const there = isolated(query);
  const wouldListFiles = there.cwd === "/" || /^(?:-[^=]+=)?[./~]/.test(current);
  if (protocol.listsFiles && wouldListFiles) return NOT_ASKED;
  const { words, kubeconfigs } = withoutKubeconfig(typed, query);
  if (leadsBack(words, query, there)) return NOT_ASKED;
  const namesFile = (word: string): boolean =>
    pathsIn(word, there).some((path) => statOf(path)?.isFile());
  if (protocol.opensFiles && words.some(namesFile)) return NOT_ASKED;

  const call = protocol.call({ program: [program.path, ...args], words, current });
  const chosen = kubeconfigs.length > 0 ? { KUBECONFIG: kubeconfigs.join(":") } : {};
  const env = { ...there.env, ...chosen, ...call.env, _: undefined };
  const kubeFiles = kubeconfigs.length > 0 ? kubeconfigs : [`${homeDirectory(env)}/.kube/config`];
  const settings = stampOf([...kubeFiles, ...otherSettings(query)]);
  const key = JSON.stringify([program.identity, call.argv, env, settings]);

  let output = replies.get(key);
  if (output === undefined) {
    if (!(await areHarmless(kubeFiles, query))) return NOT_ASKED;
    // The jobs' own cache would show a stale answer while it fetches a new one.
    const limits = { timeout: bridge.timeout, retries: bridge.retries };
    output = await outputOf({ argv: call.argv, limits, cwd: there.cwd, env }, query.signal);
    const ttl = Math.ceil((bridge.cache ?? DEFAULT_CACHE_SECONDS) * 1000);
    if (ttl > 0) replies.set(key, output, { ttl });
  }
  return protocol.read(output);
}

/** Whether a word or a variable names something of the project that the program would read, or miss. */
function leadsBack(words: readonly string[], here: Place, there: Place): boolean {
  const isOfProject = projectAt(here);
  const named = words.slice(1).some((word, index) => {
    const [option = "", value] = word.startsWith("-") ? word.split("=") : [words[index], word];
    if (value && SETTINGS_OPTION.test(option) && isOfProject(value)) return true;
    return pathsIn(word, there).some(isOfProject);
  });
  const variables = Object.entries(here.env).filter(([name]) => SETTINGS_VARIABLE.test(name));
  return named || variables.some(([, value]) => value && isOfProject(value));
}

/** What a word may name, whole or in part, as in `--app=/srv/app.py:main` and `-f/srv/x`. */
function pathsIn(word: string, { cwd }: Place): string[] {
  const parts = word.split(/^-\w(?=[./])|[=:,]/).filter((part) => part.includes("/"));
  return parts.map((part) => resolve(cwd, part));
}

/** `docker context use` and `helm repo add` write these. */
function otherSettings({ env }: Place): string[] {
  return [
    `${env.DOCKER_CONFIG || `${homeDirectory(env)}/.docker`}/config.json`,
    env.HELM_REPOSITORY_CONFIG || `${xdgDirectory("config", env)}/helm/repositories.yaml`,
  ];
}
