// A Dockerfile's names, and the containers, images and volumes that Docker has.
import { join } from "node:path";
import { isolated, mayAsk } from "../../../../system/isolation.ts";
import { pathAt } from "../../../../system/paths.ts";
import { identityOf } from "../../../../system/shims.ts";
import type { Candidate } from "../../../completion.ts";
import { followedBy, named, stemOf } from "../../items.ts";
import { cachedByFiles, printedBy, type Source, type SourceRequest } from "../../source.ts";
import { captures, offerWords, textAt, textsAt } from "../manifest.ts";
import { looksLikePath } from "../paths.ts";
import { listedAt, socketFor } from "./docker-api.ts";

/** How the client is asked for some names, and how a server on this machine is. */
interface Listing {
  readonly args: readonly string[];
  readonly api?: { readonly path: string; readonly read: (object: unknown) => Candidate[] };
}

/** A name with a further slash is that of a link. */
const containerNames = (container: unknown): Candidate[] =>
  named(
    textsAt(container, "Names").flatMap((name) => /^\/([^/]+)$/.exec(name)?.[1] ?? []),
    textAt(container, "Image"),
  );
const imageNames = (image: unknown): Candidate[] =>
  named(textsAt(image, "RepoTags").filter((name) => !name.includes("<none>")));

const RUNNING: Listing = {
  args: ["ps", "--format={{.Names}}"],
  api: { path: "/containers/json", read: containerNames },
};
const CONTAINERS: Listing = {
  args: [...RUNNING.args, "--all"],
  api: { path: "/containers/json?all=1", read: containerNames },
};
const IMAGES: Listing = {
  args: ["images", "--format={{.Repository}}:{{.Tag}}"],
  api: { path: "/images/json", read: imageNames },
};
const VOLUMES: Listing = { args: ["volume", "ls", "--quiet"] };
const MOUNT_MODES = ["ro", "rw", "z", "Z", "nocopy", "rshared", "rslave", "rprivate"] as const;

const dockerfileAt = cachedByFiles((files, path: string) => {
  const text = files.text(path)?.replace(/\\[ \t]*\n/g, " ");
  return {
    stages: captures(text, /^[ \t]*FROM[ \t].*[ \t]AS[ \t]+(\S+)/gim),
    args: captures(text, /^[ \t]*ARG[ \t]+(\w+)/gim),
  };
});

function dockerfileFor(request: SourceRequest): ReturnType<typeof dockerfileAt> {
  const { line, from } = request;
  const path =
    from ?? line.valuesOf("--file").at(-1) ?? join(line.operands[0] ?? ".", "Dockerfile");
  return dockerfileAt(pathAt(path, request));
}

export const dockerfileStages: Source = (request) => offerWords(dockerfileFor(request).stages);

export const dockerfileArgs: Source = (request) => ({
  items: followedBy("=", named(dockerfileFor(request).args)),
});

async function listedBy(listing: Listing, request: SourceRequest): Promise<Candidate[]> {
  const { line, env, signal } = request;
  if (!mayAsk(env)) return [];
  const socket = listing.api && identityOf("docker", request) && socketFor(request);
  if (listing.api && socket) {
    return (await listedAt(socket, listing.api.path, signal)).flatMap(listing.api.read);
  }
  const server = ["--context", "--host"].flatMap((flag) =>
    line.leadingValuesOf(flag).map((value) => `${flag}=${value}`),
  );
  const place = { ...request, ...isolated(request) };
  const printed = await printedBy(["docker", ...server, ...listing.args], place);
  return named(captures(printed, /^([^\s,<]+)(?:,|$)/gm));
}

/** Nothing if Docker is down, for where a local path or a new name is still good. */
function listedIfUp(listing: Listing, request: SourceRequest): Promise<Candidate[]> {
  return listedBy(listing, request).catch(() => []);
}

export const dockerImages: Source = async (request) => ({
  items: await listedIfUp(IMAGES, request),
});

export const dockerContainers: Source = async (request) => ({
  items: await listedBy(CONTAINERS, request),
});

export const dockerRunningContainers: Source = async (request) => ({
  items: await listedBy(RUNNING, request),
});

/** Containers and images, as `docker inspect` takes them. */
export const dockerObjects: Source = async (request) => {
  const lists = await Promise.all([CONTAINERS, IMAGES].map((it) => listedBy(it, request)));
  return { items: lists.flat() };
};

/** `SOURCE:TARGET:MODE`, where the source is a local path or a volume. */
export const dockerMounts: Source = async (request) => {
  const { word } = request;
  const colons = word.split(":").length - 1;
  if (colons > 0) return { ...offerWords(colons > 1 ? MOUNT_MODES : []), stem: stemOf(word, ":") };
  if (looksLikePath(word)) return { items: [], paths: "files" };
  const volumes = followedBy(":", await listedIfUp(VOLUMES, request));
  return { items: [{ value: "./", partial: true }, ...volumes] };
};

/** A local path, or `CONTAINER:` on one side of `docker cp`. */
export const dockerPaths: Source = async (request) => {
  const { word, line } = request;
  if (word.includes(":")) return { items: [] };
  const isLocal = looksLikePath(word) || word.includes("/") || line.operands[0]?.includes(":");
  const items = isLocal ? [] : followedBy(":", await listedIfUp(CONTAINERS, request));
  return { items, paths: "files" };
};
