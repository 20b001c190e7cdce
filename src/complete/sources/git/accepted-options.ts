// The long options that the installed git says it accepts, which are more than its pages list.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Place } from "../../../system/context.ts";
import { withoutProject } from "../../../system/programs.ts";
import { factsFrom, printedBy } from "../source.ts";

/** Their subcommands answer too. Another's might ignore the question, and do its work. */
const FAMILIES: readonly string[] = ["notes", "remote", "sparse-checkout", "stash", "worktree"];

/** For the command with these names. One that needs a value ends in `=`. */
export async function acceptedOptions(names: readonly string[], place: Place): Promise<string[]> {
  const [first = "", ...rest] = names;
  if (rest.length > 0 && !FAMILIES.includes(first)) return [];
  const answering = await factsFrom(["git", "--list-cmds=parseopt"], place);
  if (!answering.join(" ").split(" ").includes(first)) return [];
  const printed = await inBlankRepository([...names, "--git-completion-helper"], place);
  return printed.split(/\s+/).filter((word) => /^--\w/.test(word));
}

/** git answers only in a repository, and the shell's may have come from anyone. */
async function inBlankRepository(args: readonly string[], place: Place): Promise<string> {
  const top = mkdtempSync(join(tmpdir(), "paramtree-git-"));
  try {
    const gitDir = join(top, ".git");
    for (const folder of ["objects", "refs"]) mkdirSync(join(gitDir, folder), { recursive: true });
    writeFileSync(join(gitDir, "HEAD"), "ref: refs/heads/main\n");
    const { PATH } = withoutProject(place);
    const env = { PATH, GIT_DIR: gitDir, GIT_WORK_TREE: top, GIT_CONFIG_NOSYSTEM: "1" };
    return await printedBy(["git", ...args], { cwd: top, env });
  } finally {
    rmSync(top, { recursive: true, force: true });
  }
}
