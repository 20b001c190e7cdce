// Docker, Compose, kubectl, Helm and gh, as far as files can tell.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { parse } from "yaml";
import { ROOT } from "../../support/sandbox.ts";
import { fromWindows, project } from "./project.ts";

const kubeconfig = (name, namespace) => `current-context: ${name}
contexts: [{ name: ${name}, context: { namespace: ${namespace} } }]
clusters: [{ name: ${name}-cluster }]\nusers: [{ name: ${name}-user }]\n`;

const FILES = {
  "app/compose.yaml": fromWindows(`include: [{ path: infra/db.yml }]
x-base: &base { image: shop, profiles: [debug] }
services:\n  web:\n    <<: *base\n  worker: { ports: !reset [] }\n`),
  "app/compose.override.yaml": "services: { mail: {} }",
  "app/infra/db.yml": "services: { postgres: { image: postgres } }",
  "app/Dockerfile": "ARG NODE=20\nFROM node AS build\nfrom --platform=x \\\n  scratch as final\n",
  "app/docs/guide.md": "",
  "app/charts/shop/values.yaml": "image: { tag: v1 }\ningress: { enabled: false }\n",
  "app/.github/workflows/ci.yml": "name: Tests\n",
  "other/.env": "COMPOSE_FILE=../app/infra/db.yml\n",
  "broken/compose.yml": "services:\n  a: [\n",
  ".kube/config": kubeconfig("staging", "billing"),
  ".kube/more": kubeconfig("production", "shop"),
};

const app = project(FILES, { KUBECONFIG: "~/.kube/config:~/.kube/missing:~/.kube/more" });
app.lines(
  {
    "docker compose up ": "web worker mail postgres",
    "docker compose logs -f w": "web worker",
    "docker compose -f infra/db.yml logs -f ": "postgres",
    "docker compose exec p": "postgres",
    "docker compose exec web ba": "bash",
    "docker compose scale m": "mail",
    "helm install a b --set-file k=infra/": "k=infra/db.yml",
    "docker compose --profile ": "debug",
    "docker-compose restart web w": "worker",
    "docker-compose -f c": "charts/ compose.yaml compose.override.yaml",
    "docker build --target ": "build final",
    "docker build --build-arg ": "NODE=",
    "docker build -t app d": "docs/",
    "docker run -v ./do": "./docs/",
    "docker run -v ./docs:/docs:r":
      "./docs:/docs:ro ./docs:/docs:rw ./docs:/docs:rshared ./docs:/docs:rslave ./docs:/docs:rprivate",
    "docker run --mount type=bind,source=./do": "type=bind,source=./docs/",
    "docker exec -it web b": "bash",
    "kubectl exec web -- b": "bash",
    "docker ps --filter status=ex": "status=exited",
    "kubectl config use-context ": "staging production",
    "kubectl --kubeconfig ~/.kube/more config use-context ": "production",
    "kubectl get pods --context p": "production",
    "kubectl get pods -n ": "billing",
    "kubectl --context production get pods -n ": "shop",
    "kubectl config delete-user s": "staging-user",
    "kubectl get pods -o ya": "yaml",
    "kubectl apply -f infra/": "infra/db.yml",
    "kubectl apply --dry-run=c": "--dry-run=client",
    "helm install shop ch": "charts/",
    "helm upgrade shop charts/shop --set i": "image. ingress.",
    "helm upgrade shop charts/shop --set a=1,ingress.enabled=t": "a=1,ingress.enabled=true",
    "helm list --kube-context p": "production",
    "gh workflow run ": "ci.yml",
    "gh api -X PO": "POST",
  },
  "app",
);
app.lines({ "docker compose up m": "mail" }, "app/docs");
app.lines({ "docker compose up ": "postgres" }, "other");

test("`docker compose` and `docker-compose` have the same overlay", () => {
  const overlay = (name) => parse(readFileSync(`${ROOT}/completions/${name}.yaml`, "utf8"));
  const { description: _, ...plugin } = overlay("docker").commands.compose;
  assert.deepEqual(plugin, overlay("docker-compose"));
});

test("a broken Compose file is named, with its line", async () => {
  const { failure } = await app.completion("docker-compose up ", "broken");
  assert.match(failure, /broken\/compose\.yml: line \d/);
});

test("volumes and containers come from Docker, unless asking is off", async () => {
  const mock =
    "#!/bin/sh\ncase $1 in volume) echo dbdata ;; ps) echo dashboard ;; images) echo shop:1 ;; esac\n";
  const [on, off] = [{}, { PARAMTREE_NO_ASK: "1" }].map((env) =>
    project(FILES, { DOCKER_HOST: "unix://~/none.sock", ...env }),
  );
  for (const box of [on, off]) box.write("bin/docker", mock, 0o755);
  assert.deepEqual(await on.words("docker run -v d", "app"), ["dbdata:"]);
  assert.deepEqual(await on.words("docker cp d", "app"), ["dashboard:", "docs/"]);
  assert.deepEqual(await on.words("docker cp dashboard:/x d", "app"), ["docs/"]);
  assert.deepEqual(await on.words("docker inspect d", "app"), ["dashboard"]);
  assert.deepEqual(await on.words("docker build -t s", "app"), ["shop:1"]);
  assert.deepEqual(await off.words("docker cp d", "app"), ["docs/"]);
});

test("the socket of Docker's context is asked at each Tab, and its refusal is told", async (t) => {
  const box = project({ ".docker/config.json": '{"currentContext": "desk"}' });
  const Host = `unix://${box.at("d.sock")}`;
  const id = createHash("sha256").update("desk").digest("hex");
  box.write(
    `.docker/contexts/meta/${id}/meta.json`,
    JSON.stringify({ Endpoints: { docker: { Host } } }),
  );
  box.write("bin/docker", "#!/bin/sh\nexit 1\n", 0o755);
  const web = { Names: ["/web", "/other/link"], Image: "shop" };
  const replies = {
    "/containers/json": [web],
    "/containers/json?all=1": [web, { Names: ["/old"] }],
  };
  const server = createServer(({ url }, response) =>
    response.end(JSON.stringify(replies[url] ?? { message: "not allowed" })),
  );
  t.after(() => server.close());
  await once(server.listen(box.at("d.sock")), "listening");

  assert.deepEqual(await box.described("docker exec -it "), { web: "shop" });
  assert.deepEqual(await box.words("docker logs -f "), ["web", "old"]);
  replies["/containers/json"] = [{ Names: ["/new"] }];
  assert.deepEqual(await box.words("docker container stop "), ["new"]);
  delete replies["/containers/json"];
  const { failure, handOff } = await box.completion("docker stop ");
  assert.deepEqual([failure, handOff], ["docker: not allowed", "shell"]);
});
