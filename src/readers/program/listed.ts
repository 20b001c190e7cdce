// The everyday tools that are asked though no framework vouches for them, or that need a way of their own.

import { basename } from "node:path";
import { marksIn } from "./file-contents.ts";
import { answerFrom, byHelp, byHelpOption, downTo, type Interview } from "./interview.ts";
import type { Origin } from "./origin.ts";
import { cargo } from "./tools/cargo.ts";
import { docker, helm, kubectl, rclone } from "./tools/cobra-tools.ts";
import { go } from "./tools/go.ts";
import { npm, pip, pnpm, poetry, yarn } from "./tools/package-managers.ts";

/** A name proves nothing: anyone's script may be called `go`. So the file must be the tool's too. */
interface Tool {
  readonly name: RegExp;
  /** The Python or npm packages that install it. */
  readonly packages?: readonly string[];
  /** A string that its binary holds. */
  readonly mark?: string;
  readonly interview: Interview;
}

function onePage(...args: string[]): Interview {
  return downTo(0, async (question) =>
    answerFrom(await question.run(["--help", ...args]), question),
  );
}

const TOOLS: readonly Tool[] = [
  { name: /^cargo$/, mark: "CARGO_HOME", interview: cargo },
  { name: /^docker$/, mark: "github.com/docker/cli/cli/command", interview: docker },
  { name: /^docker-compose$/, mark: "github.com/docker/compose", interview: byHelpOption() },
  { name: /^eslint$/, packages: ["eslint"], interview: onePage() },
  { name: /^fzf$/, mark: "github.com/junegunn/fzf", interview: onePage() },
  { name: /^go$/, mark: "path\tcmd/go\n", interview: go },
  { name: /^helm$/, mark: "helm.sh/helm", interview: helm },
  { name: /^just$/, mark: "JUST_JUSTFILE", interview: onePage() },
  { name: /^kubectl$/, mark: "k8s.io/kubectl", interview: kubectl },
  { name: /^node(?:js)?$/, mark: "NODE_OPTIONS", interview: onePage() },
  { name: /^npm$/, packages: ["npm"], interview: npm },
  { name: /^nu$/, mark: "NU_LIB_DIRS", interview: onePage() },
  { name: /^pip[\d.]*$/, packages: ["pip"], interview: pip },
  { name: /^pnpm$/, packages: ["pnpm", "corepack"], interview: pnpm },
  { name: /^poetry$/, packages: ["poetry"], interview: poetry },
  { name: /^pre-commit$/, packages: ["pre_commit"], interview: downTo(1, byHelpOption()) },
  { name: /^prettier$/, packages: ["prettier"], interview: onePage() },
  { name: /^pytest$/, packages: ["pytest"], interview: onePage() },
  { name: /^rclone$/, mark: "github.com/rclone/rclone", interview: rclone },
  { name: /^rg$/, mark: "RIPGREP_CONFIG_PATH", interview: onePage() },
  { name: /^rustup$/, mark: "RUSTUP_HOME", interview: byHelp },
  { name: /^tsc$/, packages: ["typescript"], interview: onePage("--all") },
  { name: /^yarn$/, packages: ["yarn", "corepack"], interview: yarn },
];

/** These may look for a network, credentials or a metadata service whatever they are asked. */
const CLOUD_TOOLS: ReadonlySet<string> = new Set(
  `aliyun amplify aws aws-vault az azcopy azd bq cdk civo copilot doctl eksctl firebase fly flyctl gcloud
  gsutil hcloud heroku ibmcloud kops linode-cli netlify oci openstack packer pulumi sam scw serverless
  terraform terragrunt tofu vercel vultr-cli wrangler yc`.split(/\s+/),
);

/** `path` is a name or a file. Of all that Google's kit installs, only kubectl is an everyday tool. */
export function isCloudTool(path: string): boolean {
  const name = basename(path);
  if (path.includes("/google-cloud-sdk/")) return name !== "kubectl";
  return CLOUD_TOOLS.has(name) || /^(?:aws|azure|gcloud|gke)[-_\d]/.test(name);
}

export async function listedInterview(
  name: string,
  origin: Origin,
): Promise<Interview | undefined> {
  const { packages, mark, interview } = TOOLS.find((tool) => tool.name.test(name)) ?? {};
  if (origin.language !== "native") {
    return origin.package && packages?.includes(origin.package) ? interview : undefined;
  }
  const found = mark && (await marksIn(origin.file, [mark], ({ size }) => size > 0)).has(mark);
  return found ? interview : undefined;
}
