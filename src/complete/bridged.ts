// A command that can be asked for its candidates. That costs a process, so the tree goes first.
import type { Scan } from "../parse/events.ts";
import { onDemand } from "../system/on-demand.ts";
import type { BridgeSpec } from "../tree/complete-spec.ts";
import { optionSpelled } from "../tree/lookup.ts";
import type { Command } from "../tree/model.ts";
import type { Verdict } from "./completion.ts";
import type { Cursor } from "./cursor.ts";
import { inTime } from "./deadline.ts";
import { anyBegunBy } from "./match.ts";
import { failedWith, type Offer } from "./offer.ts";
import { offerNext } from "./offers/next.ts";
import { verdictOn } from "./verdict.ts";

const bridges = onDemand(() => import("./bridges/bridge.ts"));
const kubectl = onDemand(() => import("./bridges/kubectl/objects.ts"));

export interface Bridge {
  readonly spec: BridgeSpec;
  readonly owner: Command;
}

/** In a gathered tree, a program's bridge holds for all its commands. */
export function bridgeAt({ command, path }: Scan): Bridge | undefined {
  const owner = command.gathered ? path.findLast(({ spec }) => spec.bridge) : command;
  return owner?.spec.bridge && { spec: owner.spec.bridge, owner };
}

export async function completeBridged(bridge: Bridge, cursor: Cursor): Promise<Verdict> {
  const { current } = cursor.query;
  const own = (await offerNext(cursor)).map((offer) => withoutFillers(offer, cursor));
  const known = own.filter(({ guessed }) => !guessed);
  if (suffices(own, cursor)) return verdictOn(known, cursor);

  const told = await ask(bridge, cursor).catch((error) => [failedWith(error)]);
  const offers = [...known, ...told];
  if (anyBegunBy(current, offers) || offers.some(({ paths }) => paths)) {
    return verdictOn(offers, cursor);
  }
  return { ...(await verdictOn([...told, ...own], cursor)), handOff: "shell" };
}

/** Whether the tree describes this position so fully that the program could add nothing. */
function suffices(offers: readonly Offer[], { scan, query }: Cursor): boolean {
  if (offers.some(({ incomplete, guessed }) => incomplete || guessed)) return false;
  const describesValue = offers.some(({ described }) => described);
  // An author's tree with a bridge need not list what the program has.
  return describesValue || (scan.command.gathered && anyBegunBy(query.current, offers));
}

/** Our `--help` is not the program's, and on an empty word options would bury what it offers. */
function withoutFillers(offer: Offer, { scan, query }: Cursor): Offer {
  const items = offer.items.filter(({ value }) => {
    const option = optionSpelled(scan.command, value.replace(/=$/, ""));
    return !option || (query.current !== "" && !option.builtin);
  });
  return { ...offer, items };
}

/** A bridge that names its program gets the words after its own command; any other, the whole line. */
function ask({ spec, owner }: Bridge, { scan, query, deadline }: Cursor): Promise<Offer[]> {
  const first = spec.command ? owner : scan.path[0];
  const entered = scan.events.find((it) => it.kind === "command" && it.command === first);
  const words = [first.name, ...scan.words.slice((entered?.word ?? -1) + 1)];
  return inTime(spec.command?.[0] ?? first.name, deadline, async ({ signal }) => {
    const asking = { ...query, words, signal };
    const isKubectl = first.gathered && first.name === "kubectl";
    const known = isKubectl && (await (await kubectl()).offerObjects(scan, asking));
    return known || (await bridges()).offerBridged(spec, asking);
  });
}
