// The names of a cluster's everyday objects, from its server: kubectl takes many times longer to start.
import { isOwed } from "../../../parse/arity.ts";
import type { Scan } from "../../../parse/events.ts";
import { mayAsk } from "../../../system/isolation.ts";
import type { Query } from "../../completion.ts";
import { anyBegunBy } from "../../match.ts";
import type { Offer } from "../../offer.ts";
import { followedBy, listed, named } from "../../sources/items.ts";
import { type Line, lineOf } from "../../sources/line.ts";
import { clusterFor, namesAt } from "./cluster.ts";
import { withoutKubeconfig } from "./kubeconfig.ts";

/** By where they are served: the names of each type, its plural first. */
const TYPES: Readonly<Record<string, string>> = {
  "/api/v1": "nodes node no, namespaces namespace ns, persistentvolumes persistentvolume pv",
  "/api/v1/namespaces/*": `pods pod po, services service svc, configmaps configmap cm, secrets secret,
    serviceaccounts serviceaccount sa, persistentvolumeclaims persistentvolumeclaim pvc`,
  "/apis/apps/v1/namespaces/*": `deployments deployment deploy, statefulsets statefulset sts,
    daemonsets daemonset ds, replicasets replicaset rs`,
  "/apis/batch/v1/namespaces/*": "jobs job, cronjobs cronjob cj",
  "/apis/networking.k8s.io/v1/namespaces/*": "ingresses ingress ing",
};
const PATHS: ReadonlyMap<string, string> = new Map(
  Object.entries(TYPES).flatMap(([folder, types]) =>
    types.split(",").flatMap((type) => {
      const names = type.trim().split(" ");
      return names.map((name): [string, string] => [name, `${folder}/${names[0]}`]);
    }),
  ),
);

const TAKES_A_POD = /^(?:logs|exec|attach|port-forward)$/;
const TAKES_A_TYPE = /^(?:get|describe|delete|edit|label|annotate|patch|scale|rollout \w+)$/;
/** What may stand for a pod. */
const OWNERS =
  "daemonsets deployments jobs pods replicasets replicationcontrollers services statefulsets";
/** Options that lead to another server, user or namespace than the context's. */
const ELSEWHERE =
  /^(?:-[^-n]*[sA]|--(?:server|cluster|user|token|as|all-namespaces|certificate|client|insecure|tls|password|kuberc))/;
const NAMESPACE = /^[a-z\d-]+$/;

interface Wanted {
  readonly type: string;
  readonly stem?: string;
  readonly orOwner?: boolean;
}

/** Undefined where kubectl must be asked: it knows more types and logins, and can say what is wrong. */
export async function offerObjects(scan: Scan, query: Query): Promise<Offer[] | undefined> {
  const line = lineOf(scan);
  const { type = "", stem = "", orOwner } = wantedAt(scan, line, query.current) ?? {};
  const path = PATHS.get(type);
  if (!path || !mayAsk(query.env) || line.words.some((it) => ELSEWHERE.test(it))) return undefined;
  try {
    const { kubeconfigs } = withoutKubeconfig(line.words, query);
    const cluster = clusterFor(kubeconfigs, line.valuesOf("--context").at(-1), query);
    const namespace = line.valuesOf("--namespace").at(-1) ?? cluster?.namespace ?? "";
    if (!cluster || !NAMESPACE.test(namespace)) return undefined;
    const names = await namesAt(cluster, path.replace("*", namespace), query.signal);
    const items = named(names.filter((name) => !line.operands.includes(stem + name)));
    if (!anyBegunBy(query.current, [{ stem, items }])) return undefined;
    return [{ stem, items }, { items: orOwner ? followedBy("/", listed(OWNERS)) : [] }];
  } catch {
    return undefined;
  }
}

function wantedAt({ next, events }: Scan, line: Line, word: string): Wanted | undefined {
  if (word.startsWith("-") || line.has("--")) return undefined;
  // The word after an option that the tree lacks may be its value.
  if (events.some((it) => it.kind === "problem" && it.error.startsWith("unknown")))
    return undefined;
  if (next.option && isOwed(next.option)) {
    return next.option.param.flags.includes("--namespace") ? { type: "namespaces" } : undefined;
  }
  const command = line.commands.join(" ");
  const [first] = line.operands;
  const [stem, type] = /^(\w+)\//.exec(word) ?? [];
  if (TAKES_A_POD.test(command) && first === undefined) {
    return type ? { type, stem } : { type: "pods", orOwner: true };
  }
  if (!TAKES_A_TYPE.test(command)) return undefined;
  if (!type) return first === undefined ? undefined : { type: first };
  return first === undefined || first.includes("/") ? { type, stem } : undefined;
}
