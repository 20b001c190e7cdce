// Docker's server on this machine, asked directly: its client takes many times longer to start.
import { createHash } from "node:crypto";
import { get } from "node:http";
import { homeDirectory } from "../../../../system/directories.ts";
import { Failure, messageOf } from "../../../../system/failure.ts";
import { getJson } from "../../../../system/get-json.ts";
import { statOf } from "../../../../system/paths.ts";
import { cachedByFiles, type SourceRequest } from "../../source.ts";
import { leniently, readData, textAt } from "../manifest.ts";

const DEFAULT_HOST = "unix:///var/run/docker.sock";

/** The socket that the client would use. Undefined for another kind of server, which is left to it. */
export function socketFor({ env, line }: SourceRequest): string | undefined {
  if (line.leadingValuesOf("--context", "--host", "--config").length > 0) return undefined;
  if (env.DOCKER_HOST && env.DOCKER_CONTEXT) return undefined;
  const settings = env.DOCKER_CONFIG || `${homeDirectory(env)}/.docker`;
  if (!settings.startsWith("/")) return undefined;
  const host = env.DOCKER_HOST || hostOfContext(settings, env.DOCKER_CONTEXT);
  const socket = /^unix:\/\/(\/.*)/.exec(host ?? "")?.[1];
  return socket && statOf(socket)?.isSocket() ? socket : undefined;
}

const hostOfContext = cachedByFiles((files, settings: string, chosen: string | undefined) => {
  const read = (path: string): unknown =>
    readData(files, `${settings}/${path}`, leniently(JSON.parse));
  const name = chosen || textAt(read("config.json"), "currentContext") || "default";
  if (name === "default") return DEFAULT_HOST;
  const id = createHash("sha256").update(name).digest("hex");
  return textAt(read(`contexts/meta/${id}/meta.json`), "Endpoints", "docker", "Host");
});

/** The objects that the server lists at this path. */
export async function listedAt(
  socketPath: string,
  path: string,
  signal: AbortSignal,
): Promise<unknown[]> {
  const reply = await getJson(get, { socketPath, path, signal }).catch((error) => {
    throw new Failure(`docker: ${messageOf(error)}`);
  });
  if (Array.isArray(reply)) return reply;
  throw new Failure(`docker: ${textAt(reply, "message") ?? "its server gave no list"}`);
}
