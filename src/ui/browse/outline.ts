// The tree of commands as the browser folds it. A branch is read when it is first looked at.
import type { View } from "../../help/page/visible.ts";
import { Failure } from "../../system/failure.ts";
import { loadCommand } from "../../tree/load.ts";
import { visibleCommands } from "../../tree/lookup.ts";
import type { Command } from "../../tree/model.ts";
import type { Awaitable } from "../../tree/spec.ts";

/** A command that can be listed before it is read. */
export interface Listing {
  readonly name: string;
  read(): Awaitable<Command>;
}

export class Branch {
  readonly listing: Listing;
  readonly parent: Branch | undefined;
  readonly depth: number;
  /** Undefined until `open` has ended. */
  content: Command | Failure | undefined;
  children: readonly Branch[] = [];
  unfolded = false;
  /** Whether it has subcommands, as far as is known. */
  leads = false;

  constructor(listing: Listing, parent?: Branch) {
    this.listing = listing;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** A spec that cannot be read becomes the branch's content, so that the others stay in reach. */
  async open(view: View): Promise<void> {
    if (this.content) return;
    try {
      this.content = await loadCommand(await this.listing.read());
      this.children = visibleCommands(this.content, view).map((child) => {
        const branch = new Branch(listingOf(child), this);
        branch.leads = visibleCommands(child, view).length > 0 || child.spec.load !== undefined;
        return branch;
      });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.content = error;
    }
    this.leads = this.children.length > 0;
  }
}

export function listingOf(command: Command): Listing {
  return { name: command.name, read: () => command };
}

/** Top to bottom, as they are listed. */
export function unfoldedBranches(branches: readonly Branch[]): Branch[] {
  return branches.flatMap((branch) =>
    branch.unfolded ? [branch, ...unfoldedBranches(branch.children)] : branch,
  );
}

/** The branch with this full name, or the last one on the way to it. */
export async function branchNamed(
  branches: readonly Branch[],
  fullName: string,
  view: View,
): Promise<Branch | undefined> {
  const branch = branches.find(({ listing }) => `${fullName} `.startsWith(`${listing.name} `));
  if (!branch) return undefined;
  await branch.open(view);
  const rest = fullName.slice(branch.listing.name.length + 1);
  return (await branchNamed(branch.children, rest, view)) ?? branch;
}
