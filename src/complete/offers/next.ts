// Everything that the word at the cursor could become.
import { isOwed } from "../../parse/arity.ts";
import type { OptionEvent, Scan } from "../../parse/events.ts";
import type { Param } from "../../tree/model.ts";
import { type Cursor, type Reading, readNext, wordsGiven } from "../cursor.ts";
import { anyBegunBy } from "../match.ts";
import type { Offer } from "../offer.ts";
import { offerCluster } from "./clusters.ts";
import { offerCommands, offerHelpTopics } from "./commands.ts";
import { takesDashedWords } from "./gather.ts";
import { isGitCommand, offerUnlisted, withLender } from "./git-options.ts";
import { offerOptions } from "./options.ts";
import { offerOverrides } from "./overrides.ts";
import { offerValues, type Slot } from "./values.ts";

/** What a shell offers for a word of which nothing is known. */
const ANY_FILE: Offer = { items: [], paths: "files", guessed: true };

const END_OF_OPTIONS: Offer = { items: [{ value: "--", group: "options" }], closed: true };

/** Where a default command is assumed, the word may still name another. */
export async function offerNext(cursor: Cursor): Promise<Offer[]> {
  const scans = [cursor.scan.next.undecided ?? [], cursor.scan].flat();
  return (await Promise.all(scans.map((scan) => offerAt({ ...cursor, scan })))).flat();
}

async function offerAt(cursor: Cursor): Promise<Offer[]> {
  const { scan, query } = cursor;
  const { next, command } = scan;
  const word = query.current;
  if (scan.events.some(({ kind }) => kind === "help")) return [offerCommands(cursor)];

  const reading = word ? readNext(cursor, word) : undefined;
  const marker = command.fromFile;
  if (marker && word.startsWith(marker) && namesFile(cursor, marker)) {
    return [{ stem: marker, items: [], paths: "files" }];
  }
  if (command.gathered && isInUnknownCommand(scan)) return [ANY_FILE];

  const owed = next.option && isOwed(next.option);
  const optionsFit = next.options && !owed;
  if (optionsFit && reading && (reading.option || /^-(?![\d.])/.test(word))) {
    const dashed = next.positionals
      .filter((param) => param.spec.dashValue || takesDashedWords(param))
      .map((param) => slotOf(param, scan));
    const offers = [offerAsOption(cursor, reading), ...dashed.map((it) => offerValues(cursor, it))];
    if (word.startsWith("--") && isGitCommand(scan)) offers.push(offerMoreOfGit(cursor));
    return (await Promise.all(offers)).flat();
  }

  const topics = offerHelpTopics(cursor);
  const commands = next.commands && command.commands.length > 0 ? [offerCommands(cursor)] : topics;
  const namesCommand = command.gathered && anyBegunBy(word, commands);
  const slots = openSlots(cursor).filter(({ param }) => !namesCommand || !isStopgap(param, scan));
  const values = await Promise.all(slots.map((slot) => offerValues(cursor, slot)));
  const isFull = slots.length + commands.length === 0;
  if (isFull && optionsFit && !word && command.positionals.at(-1)?.spec.afterDashes) {
    return [END_OF_OPTIONS];
  }
  // A manual may leave out an operand, or the option whose value this is.
  const unlisted = command.gathered && (isFull || isUnknownOption(scan, scan.words.length - 1));
  // On an empty word, options would bury what is really wanted there.
  const options = optionsFit && (word || (isFull && !unlisted)) ? offerOptions(cursor) : [];
  return [...commands, ...values.flat(), ...options, ...(unlisted ? [ANY_FILE] : [])];
}

/** An operand that a manual gives only for what follows a command, or `help` for a command's name. */
function isStopgap({ positional, spec }: Param, { command }: Scan): boolean {
  const offersOnlyFiles = typeof spec.complete !== "object" || spec.complete.files === true;
  if (!positional || !offersOnlyFiles) return false;
  return command.name === "help" || (spec.metavar === "ARG" && !spec.complete);
}

/** Nothing that its parent takes need hold there. A word after an unknown option may be its value. */
function isInUnknownCommand(scan: Scan): boolean {
  return scan.events.some(
    (event) =>
      event.kind === "problem" &&
      event.error === "unknown-command" &&
      event.command === scan.command &&
      !isUnknownOption(scan, event.word - 1),
  );
}

/** Whether this word is an unknown option that could take the next as its value. */
function isUnknownOption({ events, words }: Scan, word: number): boolean {
  const last = events.findLast((event) => event.word === word);
  return last?.kind === "problem" && last.error === "unknown-option" && !words[word]?.includes("=");
}

function namesFile(cursor: Cursor, marker: string): boolean {
  return readNext(cursor, `${marker}file`).events.some(({ kind }) => kind === "file");
}

/** Where a word that is no option would go. */
function openSlots({ scan }: Cursor): Slot[] {
  const { option, positionals } = scan.next;
  if (option && takesWords(option)) {
    return [{ param: option.param, type: option.type, index: option.values.length, start: 0 }];
  }
  return positionals.map((param) => slotOf(param, scan));
}

function slotOf(positional: Param, scan: Scan): Slot {
  const index = wordsGiven(scan, positional).length;
  return { param: positional, type: positional.type, index, start: 0 };
}

/** A bool would take `true` and a count a number, but that is seldom what comes after them. */
function takesWords({ type, arity }: OptionEvent): boolean {
  return arity.min > 0 || (type.shape !== "flag" && type.shape !== "count");
}

async function offerMoreOfGit(cursor: Cursor): Promise<Offer[]> {
  const lent = await withLender(cursor);
  const borrowed = lent ? await offerAsOption(lent, readNext(lent, cursor.query.current)) : [];
  return [...borrowed, await offerUnlisted(cursor, lent?.scan.command)];
}

async function offerAsOption(cursor: Cursor, reading: Reading): Promise<Offer[]> {
  const names = offerOptions(cursor);
  const overrides = offerOverrides(cursor);
  if (overrides) return [...names, overrides];

  const { option } = reading;
  const { current } = cursor.query;
  const awaitsValue = option?.param.spec.attached && /^-.$/.test(current) && option.arity.min > 0;
  const start = option?.values[0]?.start ?? (awaitsValue ? current.length : undefined);
  if (!option || start === undefined) return [...names, offerCluster(cursor, reading)];

  // A longer name may begin like this, as `-mode` does like `-m ode`, but a value is no typo of one.
  const longer = names.map(({ stem = "", items }) => ({
    stem,
    items: items.filter(({ value }) => (stem + value).startsWith(current)),
    closed: true,
  }));
  const { param, type } = option;
  return [...longer, ...(await offerValues(cursor, { param, type, index: 0, start }))];
}
