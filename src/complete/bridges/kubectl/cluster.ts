// How to reach a cluster without kubectl, where the user's kubeconfig says nothing but plain things.
import type { RequestOptions } from "node:https";
import { dirname, resolve } from "node:path";
import type { Place } from "../../../system/context.ts";
import { homeDirectory } from "../../../system/directories.ts";
import { getJson } from "../../../system/get-json.ts";
import { onDemand } from "../../../system/on-demand.ts";
import { statOf } from "../../../system/paths.ts";
import { projectAt } from "../../../system/project.ts";
import { listAt, readData, tableAt, textAt, valueAt } from "../../sources/project/manifest.ts";
import { parseYaml } from "../../sources/project/yaml.ts";
import { cachedByFiles, type Files } from "../../sources/source.ts";

/** Any other key, such as a plug-in, a proxy or another's identity, is kubectl's to act on. */
const PLAIN_KEYS = {
  cluster:
    /^(?:server|certificate-authority(?:-data)?|insecure-skip-tls-verify|tls-server-name|disable-compression|extensions)$/,
  user: /^(?:token|client-(?:certificate|key)(?:-data)?|extensions)$/,
  context: /^(?:cluster|user|namespace|extensions)$/,
} as const;

const PROXY = /^https?_proxy$/i;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|::1)$/;
/** Names alone, where the server can leave out the rest. */
const ACCEPT = "application/json;as=PartialObjectMetadataList;g=meta.k8s.io;v=v1,application/json";

const http = onDemand(() => import("node:http"));
const https = onDemand(() => import("node:https"));

export interface Cluster {
  readonly namespace: string;
  readonly request: RequestOptions;
}

interface Entry {
  readonly settings: unknown;
  /** Of the kubeconfig that holds it, which is where its paths start. */
  readonly folder: string;
}

/** Undefined wherever kubectl might do otherwise. */
export function clusterFor(
  kubeconfigs: readonly string[],
  context: string | undefined,
  place: Place,
): Cluster | undefined {
  const { env } = place;
  const own = `${homeDirectory(env)}/.kube`;
  // A kuberc can give any option a default.
  if (env.KUBERC || statOf(`${own}/kuberc`)) return undefined;
  if (kubeconfigs.length > 0 && kubeconfigs.some(projectAt(place))) return undefined;
  const cluster = clusterIn(context, ...(kubeconfigs.length > 0 ? kubeconfigs : [`${own}/config`]));
  if (LOOPBACK.test(cluster?.request.hostname ?? "")) return cluster;
  return Object.keys(env).some((name) => PROXY.test(name) && env[name]) ? undefined : cluster;
}

export async function namesAt(
  { request }: Cluster,
  path: string,
  signal: AbortSignal,
): Promise<string[]> {
  const { get } = await (request.protocol === "https:" ? https() : http());
  const list = await getJson(get, { ...request, path: request.path + path, signal });
  return listAt(list, "items").flatMap((item) => textAt(item, "metadata", "name") ?? []);
}

const clusterIn = cachedByFiles(
  (files, chosen: string | undefined, ...paths: string[]): Cluster | undefined => {
    const configs = paths.map((path) => ({ data: readData(files, path, parseYaml), path }));
    /** The first file that has the name counts. */
    function entry(kind: keyof typeof PLAIN_KEYS, name: string | undefined): Entry | undefined {
      for (const { data, path } of configs) {
        const found = listAt(data, `${kind}s`).find((it) => textAt(it, "name") === name);
        if (!found) continue;
        const settings = tableAt(found, kind);
        const isPlain = Object.keys(settings).every((key) => PLAIN_KEYS[kind].test(key));
        return isPlain ? { settings, folder: dirname(path) } : undefined;
      }
      return undefined;
    }

    const current = configs.map(({ data }) => textAt(data, "current-context")).find(Boolean);
    const context = entry("context", chosen ?? current)?.settings;
    const userName = textAt(context, "user");
    const cluster = entry("cluster", textAt(context, "cluster"));
    const user = userName ? entry("user", userName) : { settings: {}, folder: "/" };
    const request = cluster && user && requestTo(cluster, user, files);
    return request && { namespace: textAt(context, "namespace") || "default", request };
  },
);

function requestTo(cluster: Entry, user: Entry, files: Files): RequestOptions | undefined {
  const server = textAt(cluster.settings, "server") ?? "";
  if (!/^https?:\/\/[^@]+$/.test(server)) return undefined;
  const { protocol, hostname, port, pathname } = new URL(server);
  const address = {
    protocol,
    hostname: hostname.replace(/^\[|\]$/g, ""),
    port,
    path: pathname.replace(/\/$/, ""),
  };
  // As kubectl has it, credentials never travel in the clear.
  if (protocol === "http:") return { ...address, headers: { accept: ACCEPT } };

  function pem({ settings, folder }: Entry, key: string): string | undefined {
    const [data, file] = [textAt(settings, `${key}-data`), textAt(settings, key)];
    if (data) return Buffer.from(data, "base64").toString();
    return file && files.text(resolve(folder, file));
  }
  const token = textAt(user.settings, "token");
  const ca = pem(cluster, "certificate-authority");
  // Without its authority, the system's own would be trusted instead.
  if (!ca && textAt(cluster.settings, "certificate-authority")) return undefined;
  return {
    ...address,
    headers: { accept: ACCEPT, ...(token && { authorization: `Bearer ${token}` }) },
    ca,
    cert: pem(user, "client-certificate"),
    key: pem(user, "client-key"),
    servername: textAt(cluster.settings, "tls-server-name"),
    rejectUnauthorized: valueAt(cluster.settings, "insecure-skip-tls-verify") !== true,
  };
}
