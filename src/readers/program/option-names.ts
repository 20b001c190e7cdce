// Which options a binary cannot have, since their names are nowhere in its file.
import { statOf } from "../../system/paths.ts";
import { marksIn } from "./file-contents.ts";
import { originOf } from "./origin.ts";

/** A launcher holds none of the names, and a file with the table of options holds many. */
const FEWEST_HELD = 8;
const LEAST_SHARE_HELD = 0.1;
/** The file is searched once for each name. */
const MAX_BYTES_SEARCHED: number = 2 ** 32;

/** Of these flags. None, unless the file is plainly the one that parses them. */
export async function flagsNotIn(path: string, flags: readonly string[]): Promise<string[]> {
  const names = new Map(flags.map((flag) => [flag, nameOf(flag)]));
  // Any file may hold a single word by chance.
  const telling = [...new Set(names.values())].filter((name) => name.includes("-"));
  const origin = telling.length < FEWEST_HELD ? undefined : await originOf(path);
  if (origin?.language !== "native") return [];
  const marks = [...new Set([...names.values()].flatMap(spellingsOf))];
  if (marks.length * (statOf(origin.file)?.size ?? 0) > MAX_BYTES_SEARCHED) return [];

  const found = await marksIn(origin.file, marks, ({ size }) => size === marks.length);
  const isHeld = (name: string): boolean => spellingsOf(name).some((mark) => found.has(mark));
  const held = telling.filter(isHeld).length;
  if (held < Math.max(FEWEST_HELD, telling.length * LEAST_SHARE_HELD)) return [];
  return flags.filter((flag) => !isHeld(nameOf(flag)));
}

/** Parsers make `--no-color` of `color`, and gcc `-fno-common` of `fcommon`. */
function nameOf(flag: string): string {
  return flag.replace(/^-+(?:([fmW]?)no-)?/, "$1");
}

function spellingsOf(name: string): string[] {
  return [name, name.replaceAll("-", "_")];
}
