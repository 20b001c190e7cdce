// A kubeconfig can name a program to run and a file to send, so it is read before a tool is let at it.
import { readFile } from "node:fs/promises";
import { delimiter, dirname, resolve } from "node:path";
import type { Place } from "../../../system/context.ts";
import { statOf } from "../../../system/paths.ts";
import { projectAt } from "../../../system/project.ts";

const OPTION = "--kubeconfig";
const MAX_BYTES: number = 2 ** 22;
/** All that a project's own kubeconfig may say of a user: credentials that it holds itself. */
const INLINE = /^(?:token|username|password|client-(?:certificate|key)-data)$/;
const SECTIONS = /^(?:apiVersion|kind|preferences|clusters|contexts|current-context|users)$/;

interface UserEntry {
  readonly user?: object;
}

interface Kubeconfig {
  readonly users?: readonly UserEntry[];
}

interface Choice {
  readonly words: readonly string[];
  /** Absolute, and empty where the default one counts. */
  readonly kubeconfigs: readonly string[];
}

/** Takes the option off the line, so that its file can be given by a path that holds anywhere. */
export function withoutKubeconfig(words: readonly string[], { cwd, env }: Place): Choice {
  const rest = words.flatMap((word) =>
    word.startsWith(`${OPTION}=`) ? [OPTION, word.slice(OPTION.length + 1)] : word,
  );
  let files = env.KUBECONFIG?.split(delimiter) ?? [];
  for (let at = rest.indexOf(OPTION); at >= 0 && at < rest.length - 1; at = rest.indexOf(OPTION)) {
    files = rest.splice(at, 2)[1]?.split(delimiter) ?? [];
  }
  return { words: rest, kubeconfigs: files.filter(Boolean).map((file) => resolve(cwd, file)) };
}

/** The user's own may run any plug-in but the project's. The project's may run and send nothing. */
export async function areHarmless(files: readonly string[], place: Place): Promise<boolean> {
  const isOfProject = projectAt(place);
  const present = files.filter((file) => file !== "/dev/null" && statOf(file));
  // Merged with another, the project's could pair its server with the user's credentials.
  if (present.length > 1 && present.some(isOfProject)) return false;
  const verdicts = present.map(async (file) => {
    const stats = statOf(file);
    if (!stats?.isFile() || stats.size > MAX_BYTES) return false;
    const text = await readFile(file, "utf8");
    if (isOfProject(file)) return isSelfContained(await parsed(text));
    if (!/\bexec\b|cmd-path/.test(text)) return true;
    const paths = textsIn((await parsed(text)).users).filter((each) => each.includes("/"));
    const reached = paths.map((path) => resolve(dirname(file), path));
    return !reached.some((path) => statOf(path) && isOfProject(path));
  });
  return (await Promise.all(verdicts.map((each) => each.catch(() => false)))).every(Boolean);
}

async function parsed(text: string): Promise<Kubeconfig> {
  const { parse } = await import("yaml");
  return parse(text, { logLevel: "error" });
}

/** Only known keys pass, since Go may read what this parser does not, such as UTF-16. */
function isSelfContained(config: Kubeconfig): boolean {
  const hasOnly = (data: object, keys: RegExp): boolean =>
    Object.keys(data).every((key) => keys.test(key));
  const isPlain = (entry: UserEntry): boolean =>
    hasOnly(entry, /^(?:name|user)$/) && hasOnly(entry.user ?? {}, INLINE);
  return hasOnly(config, SECTIONS) && (config.users ?? []).every(isPlain);
}

function textsIn(data: unknown): string[] {
  return typeof data === "string" ? [data] : Object.values(data ?? {}).flatMap(textsIn);
}
