// A cluster's objects, asked of a stand-in for its server and not of kubectl.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { offered } from "../engine/tab.ts";
import { succeeds } from "../support/daemon.ts";
import { needs } from "../support/needs.ts";
import { sandbox } from "../support/sandbox.ts";

const NAMES = {
  "/api/v1/namespaces": ["shop", "staff"],
  "/api/v1/nodes": ["north"],
  "/api/v1/namespaces/shop/pods": ["cart-1", "cart-2", "search"],
  "/api/v1/namespaces/staff/pods": ["rota"],
  "/apis/apps/v1/namespaces/shop/deployments": ["cart"],
};

const words = { params: { words: { type: "list:str", positional: true } } };
const text = { type: "str" };
const SPEC = {
  name: "kubectl",
  gathered: true,
  bridge: { protocol: "cobra", isolated: true, cache: 0, timeout: 60 },
  params: { namespace: { ...text, aliases: ["n"] }, context: text, kubeconfig: text, as: text },
  commands: { logs: words, get: words, rollout: { commands: { status: words } } },
};

describe("kubectl's objects", needs("openssl"), () => {
  const box = sandbox({ "work/Makefile": "" });
  const pem = (name) => readFileSync(join(box.home, ".kube", name), "utf8");
  const heard = [];
  let server;

  function kubeconfig({ cluster = { "certificate-authority": "server.crt" }, user } = {}) {
    const address = `https://127.0.0.1:${server.address().port}`;
    const context = (name) => ({ name, context: { cluster: "c", user: "u", namespace: name } });
    return JSON.stringify({
      "current-context": "shop",
      clusters: [{ name: "c", cluster: { server: address, ...cluster } }],
      users: [{ name: "u", user: user ?? { token: "sesame" } }],
      contexts: ["shop", "staff"].map(context),
    });
  }

  /** What is offered, or `kubectl` if that had to run. */
  async function answer(line, env) {
    const mark = join(box.home, "ran");
    rmSync(mark, { force: true });
    const values = await offered(SPEC, line, { box, cwd: join(box.home, "work"), env });
    return existsSync(mark) ? "kubectl" : values.join(" ");
  }

  before(async () => {
    box.write("bin/kubectl", '#!/bin/sh\n: >"$HOME/ran"; echo :4\n', 0o755);
    box.write(".kube/config", "");
    for (const name of ["server", "client"]) {
      const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name}
        -addext subjectAltName=IP:127.0.0.1 -keyout .kube/${name}.key -out .kube/${name}.crt`;
      succeeds(box.exec("openssl", request.split(/\s+/)));
    }
    const tls = { key: pem("server.key"), cert: pem("server.crt"), ca: pem("client.crt") };
    server = createServer(
      { ...tls, requestCert: true, rejectUnauthorized: false },
      (request, reply) => {
        heard.push(request.url);
        const isKnown =
          request.headers.authorization === "Bearer sesame" || request.socket.authorized;
        const items = isKnown && NAMES[request.url]?.map((name) => ({ metadata: { name } }));
        reply
          .writeHead(items ? 200 : 403)
          .end(JSON.stringify(items ? { items } : { kind: "Status" }));
      },
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
  });
  after(() => server.close().closeAllConnections());

  test("come by type, namespace and context, and as they are now", async () => {
    box.write(".kube/config", kubeconfig());
    for (const [line, expected] of Object.entries({
      "logs ca": "cart-1 cart-2",
      "logs s": "search services/ statefulsets/",
      "logs deploy/c": "deploy/cart",
      "logs -n staff ro": "rota",
      "--context staff logs ro": "rota",
      "get po cart-1 ca": "cart-2",
      "get nodes n": "north",
      "get pods -n s": "shop staff",
      "rollout status deployment c": "cart",
    })) {
      assert.equal(await answer(line), expected, line);
    }
    NAMES["/api/v1/nodes"].push("new");
    assert.equal(await answer("get nodes n"), "north new");
  });

  test("a client's certificate opens the door too, as a file or as data", async () => {
    const key = { "client-key-data": Buffer.from(pem("client.key")).toString("base64") };
    box.write(".kube/config", kubeconfig({ user: { "client-certificate": "client.crt", ...key } }));
    assert.equal(await answer("logs sea"), "search");
  });

  test("what the server refuses, or has no name for, is asked of kubectl", async () => {
    box.write(".kube/config", kubeconfig());
    for (const line of ["logs zz", "get widgets c", "get p", "logs cart-1 c"]) {
      assert.equal(await answer(line), "kubectl", line);
    }
    box.write(".kube/config", kubeconfig({ user: { token: "wrong" } }));
    assert.equal(await answer("logs ca"), "kubectl");
  });

  test("nothing is sent where kubectl might do otherwise, or to a server that is not trusted", async () => {
    heard.length = 0;
    for (const settings of [
      { cluster: {} },
      { cluster: { "certificate-authority": "client.crt" } },
      { cluster: { "certificate-authority": "server.crt", "proxy-url": "http://127.0.0.1:1" } },
      { user: { token: "sesame", as: "another" } },
    ]) {
      box.write(".kube/config", kubeconfig(settings));
      assert.equal(await answer("logs ca"), "kubectl", JSON.stringify(settings));
    }
    box.write(".kube/config", kubeconfig());
    box.write("work/config", kubeconfig({ cluster: { "insecure-skip-tls-verify": true } }));
    for (const line of ["--as other logs ca", "--kubeconfig config logs ca", "logs -n ../x ca"]) {
      assert.equal(await answer(line), "kubectl", line);
    }
    assert.equal(await answer("logs ca", { PARAMTREE_NO_ASK: "1" }), "");
    assert.deepEqual(heard, []);
  });
});
