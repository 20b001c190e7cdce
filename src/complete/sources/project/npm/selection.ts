// The packages that a line is about.
import { join } from "node:path";
import { pathAt } from "../../../../system/paths.ts";
import type { SourceRequest } from "../../source.ts";
import { nearestFile } from "../manifest.ts";
import { type Package, packageAt } from "./package.ts";

/** Where the tool starts: each of the four has its own word for it. */
export function startOf(request: SourceRequest): string {
  const folder = request.line.valuesOf("--prefix", "-C", "--dir", "--cwd").at(-1);
  return folder ? pathAt(folder, request) : request.cwd;
}

/** The nearest package, or the workspaces that the line selects. */
export async function packagesMeant(request: SourceRequest): Promise<readonly Package[]> {
  const { line, from } = request;
  if (from) return [packageAt(from)];
  const start = startOf(request);
  const selectors = line.valuesOf("--workspace", "--filter", "-F");
  if (line.commands[0] === "workspace") selectors.push(...line.operands.slice(0, 1));
  const every = line.has("--workspaces", "--recursive", "-r") || line.commands[0] === "workspaces";
  if (selectors.length > 0 || every || line.has("--workspace-root")) {
    const { select, workspaceAround } = await import("./workspaces.ts");
    const workspace = workspaceAround(start);
    if (selectors.length > 0) {
      const chosen = select(workspace?.members ?? [], selectors, start);
      // pnpm's filter takes the root package too.
      if (chosen.length > 0 || line.program !== "pnpm") return chosen;
      return select(workspace ? [workspace] : nearest(start), selectors, start);
    }
    if (workspace) return every ? workspace.members : [workspace];
  }
  // npm takes its prefix as it is, and looks no higher.
  const exact = line.program === "npm" && line.has("--prefix");
  return exact ? [packageAt(join(start, "package.json"))] : nearest(start);
}

function nearest(start: string): Package[] {
  const path = nearestFile(start, "package.json");
  return path ? [packageAt(path)] : [];
}
