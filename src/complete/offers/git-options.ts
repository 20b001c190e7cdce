// The options that a git command takes though its own page does not list them.
import type { Scan } from "../../parse/events.ts";
import { scanAsync } from "../../parse/prepare.ts";
import { mayAsk } from "../../system/isolation.ts";
import { onDemand } from "../../system/on-demand.ts";
import { optionSpelled } from "../../tree/lookup.ts";
import type { Command } from "../../tree/model.ts";
import type { Candidate } from "../completion.ts";
import type { Cursor } from "../cursor.ts";
import { inTime } from "../deadline.ts";
import { failedWith, type Offer } from "../offer.ts";

const asking = onDemand(() => import("../sources/git/accepted-options.ts"));

/** Commands whose page only points to the options of another. */
const LENDERS: ReadonlyMap<string, string> = new Map([
  ["difftool", "diff"],
  ["range-diff", "diff"],
  ["stash show", "diff"],
  ["reflog", "log"],
  ["reflog show", "log"],
  ["shortlog", "log"],
  ["show", "log"],
  ["stash list", "log"],
]);

const HELP: Candidate = { value: "--help", description: "Show the manual.", group: "options" };

/** Another git gets another tree, so what is kept by command cannot go stale. */
const unlistedByCommand = new WeakMap<Command, Candidate[] | Promise<Candidate[]>>();

export function isGitCommand({ path }: Scan): boolean {
  return path.length > 1 && path[0].gathered && path[0].name === "git";
}

/** The line as if it had named the command whose options this one takes too. */
export async function withLender(cursor: Cursor): Promise<Cursor | undefined> {
  const { path } = cursor.scan;
  const lender = LENDERS.get(namesOn(path).join(" "));
  return lender ? { ...cursor, scan: await scanAsync(path[0], [lender]) } : undefined;
}

export async function offerUnlisted(cursor: Cursor, lender: Command | undefined): Promise<Offer> {
  const { scan, query, deadline } = cursor;
  if (!mayAsk(query.env)) return { items: [] };
  const known = unlistedByCommand.get(scan.command) ?? ask(cursor, lender);
  try {
    const all = Array.isArray(known) ? known : await inTime("git", deadline, () => known);
    const fits = ({ value }: Candidate): boolean =>
      !waits(value, query.current) && !scan.words.includes(value);
    return { items: [...all, HELP].filter(fits) };
  } catch (error) {
    return failedWith(error);
  }
}

/** Negations would double the first list, and `--help` would keep `--h` from becoming `--hard`. */
function waits(flag: string, typed: string): boolean {
  return flag === HELP.value
    ? !typed.startsWith("--he")
    : typed === "--" && flag.startsWith("--no-");
}

/** Where git is missing or too old to say, its pages stand alone. */
function ask({ scan: { command, path }, query }: Cursor, lender?: Command): Promise<Candidate[]> {
  const asked = asking()
    .then(({ acceptedOptions }) => acceptedOptions(namesOn(path), query))
    .catch((): string[] => [])
    .then((flags) => {
      const items = flags.flatMap((flag) => unlessListed(flag, command, lender));
      unlistedByCommand.set(command, items);
      return items;
    });
  unlistedByCommand.set(command, asked);
  return asked;
}

function unlessListed(value: string, command: Command, lender = command): Candidate[] {
  const flag = value.replace(/=$/, "");
  const listed = optionSpelled(lender, flag) ?? optionSpelled(command, flag);
  if (listed && !listed.spec.hidden) return [];
  const opposite = flag.startsWith("--no-") ? flag.replace("no-", "") : flag.replace("--", "--no-");
  const description = optionSpelled(command, opposite) && `Cancel ${opposite}.`;
  return [{ value, description, group: "options", partial: value !== flag }];
}

function namesOn(path: readonly Command[]): string[] {
  return path.slice(1).map(({ name }) => name);
}
