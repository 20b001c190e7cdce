// What the machine's manual says of one command.
import type { Place } from "../../system/context.ts";
import { Failure } from "../../system/failure.ts";
import type { Footprint } from "../../system/footprint.ts";
import type { CommandSpec } from "../../tree/spec.ts";
import { NO_BUILTINS } from "../conversion.ts";
import { findPage, type ManPage } from "./find-page.ts";
import { outline, type Passage, plain, under } from "./outline.ts";
import { pageSource } from "./page-source.ts";
import { pageSpec } from "./page-spec.ts";
import { describes, pagedCommands } from "./paged-commands.ts";

export interface Manual {
  /** A subcommand with no `params` is a stub, which is read by its own path. */
  readonly spec: CommandSpec;
  readonly page: ManPage;
}

/** Pages that leave their options to another. */
const OPTIONS_ELSEWHERE = new Map([["perl", "perlrun"]]);

/**
 * Reads the command at a path such as `["git", "stash"]`, from its own page or its parent's.
 * Throws a `Failure` if the page cannot be read. The footprint gets all that the answer rests on.
 */
export function readManual(
  path: readonly string[],
  place: Place,
  footprint?: Footprint,
): Manual | undefined {
  const name = path.at(-1) ?? "";
  const finished = (spec: CommandSpec, page: ManPage): Manual => {
    return { spec: { name, gathered: true, builtins: NO_BUILTINS, ...spec }, page };
  };
  const page = findPage(path, place, footprint);
  const sections = page ? sectionsOf(page, footprint) : [];
  if (path.length > 1 && !describes(sections, path)) {
    const parent = readManual(path.slice(0, -1), place, footprint);
    const listed = Object.entries(parent?.spec.commands ?? {}).find(([key]) => key === name)?.[1];
    if (!parent || !listed) return undefined;
    if (listed.params) return finished(listed, parent.page);
  }
  if (!page) return undefined;
  // borg's pages leave the options of all commands to borg-common.
  const common = `${path[0]}-common`;
  const citesCommon = under(sections, /^see also$/i).some((it) => plain(it).includes(`${common}(`));
  const sequelName = citesCommon ? common : OPTIONS_ELSEWHERE.get(page.name);
  const sequel = sequelName && findPage([sequelName], place, footprint);
  for (const section of sequel ? sectionsOf(sequel, footprint) : []) {
    const holdsOptions = citesCommon && /^synopsis$/i.test(plain(section));
    sections.push(holdsOptions ? { ...section, text: "Common options" } : section);
  }
  const spec = pageSpec(sections, path, (items) => {
    return pagedCommands(page, sections, items, path, place, footprint);
  });
  return finished(spec, page);
}

function sectionsOf({ file }: ManPage, footprint: Footprint | undefined): Passage[] {
  try {
    const sections = outline(pageSource(file, footprint));
    if (sections.length === 0) throw new Failure("it has no sections, so it is no man page");
    return sections;
  } catch (error) {
    throw error instanceof Failure ? new Failure(`cannot read ${file}: ${error.message}`) : error;
  }
}
