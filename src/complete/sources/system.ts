// What the machine knows: users, variables, processes and programs.
import { constants } from "node:fs";
import { access, readdir, readFile, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { programFolders } from "../../system/paths.ts";
import { runProcess } from "../../system/subprocess.ts";
import type { Candidate } from "../completion.ts";
import { PATIENCE_MS } from "../deadline.ts";
import { offerFiles } from "../files.ts";
import { likeliestFirst, type Offer } from "../offer.ts";
import { readLines, type SourceRequest } from "./source.ts";

async function printedBy(argv: readonly string[], request: SourceRequest): Promise<string[]> {
  const { stdout } = await runProcess(argv, { ...request, timeoutMs: PATIENCE_MS });
  return stdout.split("\n");
}

export async function users(request: SourceRequest): Promise<Offer> {
  // On macOS /etc/passwd holds only the system's own accounts.
  const lines = await (process.platform === "darwin" && !request.from
    ? printedBy(["dscl", ".", "-list", "/Users"], request)
    : readLines(request.from ?? "/etc/passwd"));
  const accounts = lines.filter((line) => /^[^#+\s-]/.test(line)).map((line) => line.split(":"));
  const items = accounts.map(([value = "", , , , details]) => ({
    value,
    description: details?.split(",")[0],
  }));
  return { items };
}

/** Names only: a list on the screen is no place for tokens and passwords. */
export async function variables({ env }: SourceRequest): Promise<Offer> {
  const names = Object.keys(env).filter((name) => env[name] !== undefined);
  return { items: names.sort().map((value) => ({ value })) };
}

/** Process ids, each described by its program's name. */
export async function processes(request: SourceRequest): Promise<Offer> {
  const items = await (process.platform === "linux" ? fromProc() : fromPs(request));
  return { items: items.sort((a, b) => Number(a.value) - Number(b.value)) };
}

async function fromProc(): Promise<Candidate[]> {
  const items: Candidate[] = [];
  for (const value of (await readdir("/proc")).filter((name) => /^\d+$/.test(name))) {
    const description = await readFile(`/proc/${value}/comm`, "utf8").catch(() => undefined);
    if (description) items.push({ value, description });
  }
  return items;
}

async function fromPs(request: SourceRequest): Promise<Candidate[]> {
  const lines = await printedBy(["ps", "-A", "-o", "pid=", "-o", "comm="], request);
  return lines.flatMap((line) => {
    const [, value, program = ""] = /^\s*(\d+)\s+(.*)/.exec(line) ?? [];
    return value ? [{ value, description: basename(program) }] : [];
  });
}

/** The programs on the asking shell's PATH; once the word has a slash, those on that path. */
export async function executables(request: SourceRequest): Promise<Offer> {
  const { word, env } = request;
  if (word.includes("/")) return offerFiles(word, request, (_name, path) => isExecutable(path));

  const listings = programFolders(env).map(async (folder) => {
    const names = await readdir(folder).catch((): string[] => []);
    return names.map((name) => ({ name, folder }));
  });
  const items = await likeliestFirst((await Promise.all(listings)).flat(), word, async (some) => {
    const runs = await Promise.all(
      some.map(({ folder, name }) => isExecutable(join(folder, name))),
    );
    const names = some.filter((_, index) => runs[index]).map(({ name }) => name);
    return names.sort().map((value) => ({ value }));
  });
  return { items };
}

async function isExecutable(path: string): Promise<boolean> {
  try {
    await access(path, constants.X_OK);
    return (await stat(path)).isFile();
  } catch {
    return false;
  }
}
