// What each key does, by where the user is.
import { graphemesOf } from "../../text/fit.ts";
import type { Browser, Search } from "./browser.ts";
import { type Pane, scrollBy } from "./pager.ts";

interface Controls {
  readonly browser: Browser;
  readonly page: Pane;
  quit(): void;
}

type Binding = (controls: Controls) => unknown;
type Bindings = Readonly<Record<string, Binding>>;

const move =
  (steps: number): Binding =>
  ({ browser }) =>
    browser.move(steps);

const scroll =
  (steps: (height: number) => number): Binding =>
  async ({ browser, page }) => {
    await browser.settle();
    if (browser.reading) scrollBy(steps(page.height), browser.reading, browser.view, page);
  };

const focus =
  (pane: Browser["focus"]): Binding =>
  ({ browser }) => {
    browser.focus = pane;
  };

const edit =
  (change: (query: string) => string): Binding =>
  ({ browser }) => {
    const search = browser.search as Search;
    search.query = change(search.query);
  };

const screenDown = scroll((height) => Math.max(1, height - 1));
const screenUp = scroll((height) => -Math.max(1, height - 1));

const EVERYWHERE = bindings({
  q: ({ quit }) => quit(),
  "/": ({ browser }) => browser.startSearch(),
});

const IN_TREE = bindings({
  "upArrow k ctrl+p": move(-1),
  "downArrow j ctrl+n": move(1),
  pageUp: ({ browser, page }) => browser.move(-page.height),
  pageDown: ({ browser, page }) => browser.move(page.height),
  "home g": move(-Infinity),
  "end G": move(Infinity),
  "rightArrow l return": ({ browser }) => browser.descend(),
  "leftArrow h": ({ browser }) => browser.ascend(),
  space: screenDown,
  b: screenUp,
  tab: focus("page"),
  escape: ({ quit }) => quit(),
});

const IN_PAGE = bindings({
  "upArrow k ctrl+p": scroll(() => -1),
  "downArrow j ctrl+n return": scroll(() => 1),
  "pageUp b": screenUp,
  "pageDown space": screenDown,
  "home g": scroll(() => -Infinity),
  "end G": scroll(() => Infinity),
  "tab leftArrow h escape": focus("list"),
});

const IN_SEARCH = bindings({
  "upArrow ctrl+p": move(-1),
  "downArrow ctrl+n": move(1),
  pageUp: screenUp,
  pageDown: screenDown,
  "return tab": ({ browser }) => browser.acceptHit(),
  "backspace delete": edit((query) => graphemesOf(query).slice(0, -1).join("")),
  "ctrl+w": edit((query) => query.replace(/\S*\s*$/, "")),
  "ctrl+u": edit(() => ""),
  escape: ({ browser }) => {
    browser.search = undefined;
  },
});

export async function press(key: string, controls: Controls): Promise<void> {
  const { search, focus } = controls.browser;
  if (search && /^\P{Cc}$/u.test(key)) search.query += key;
  else {
    const own = search ? IN_SEARCH : focus === "page" ? IN_PAGE : IN_TREE;
    const name = key === " " ? "space" : key;
    await (own.get(name) ?? EVERYWHERE.get(name))?.(controls);
  }
}

function bindings(table: Bindings): ReadonlyMap<string, Binding> {
  return new Map(
    Object.entries(table).flatMap(([keys, binding]) =>
      keys.split(" ").map((key) => [key, binding] as const),
    ),
  );
}
