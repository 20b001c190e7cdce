import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { loadSpec, parse } from "../../src/index.ts";
import { offered } from "../engine/tab.ts";
import { folder, unwrapped } from "./support.ts";

const params = { host: { type: "str" }, port: { type: "int" } };

const FILES = {
  "a.toml": '[default]\nhost = "h"\nport = 80\n[dev]\nport = 1\n[prod]\nhost = "p"',
  "a.yaml": "default: { host: h, port: 80 }\ndev: { port: 1 }\nprod: { host: p }",
  "a.ini": "[DEFAULT]\nhost = h\nport = @int:80\n[dev]\nport = @int:1\n[prod]\nhost = p",
  ".env": "DEFAULT_HOST=h\nDEFAULT_PORT=@int:80\nDEV_PORT=@int:1\nPROD_HOST=p",
};
const ENV = {
  A_DEFAULT_HOST: "h",
  A_DEFAULT_PORT: "@int:80",
  A_DEV_PORT: "@int:1",
  A_PROD_HOST: "p",
};

for (const config of [...Object.keys(FILES), "A.osenv"]) {
  test(`a profile of ${config} is laid over its base`, async () => {
    const { load, values } = folder(FILES);
    const spec = { config, profiles: true, params };
    assert.deepEqual(await load(config, { profile: "dev", env: ENV }), { host: "h", port: 1 });
    assert.deepEqual(await values(spec, [], ENV), { host: "h", port: 80 });
    assert.deepEqual(await values(spec, ["--profile", "dev"], ENV), { host: "h", port: 1 });

    const overProd = { host: "p", port: 1 };
    assert.deepEqual(await load(config, { profile: "dev", base: "prod", env: ENV }), overProd);
    assert.deepEqual(await values({ ...spec, profiles: "prod" }, ["--profile=dev"], ENV), overProd);
  });

  test(`the profiles of ${config} are listed, and offered by Tab`, async () => {
    const spec = { name: "app", config, profiles: true, params };
    const box = folder({ ...FILES, "app.json": JSON.stringify(spec) });
    assert.equal((await box.config(["profiles", "app.json"], ENV)).stdout, "default\ndev\nprod\n");
    assert.deepEqual(await offered(spec, "--profile de", { box, env: ENV }), ["default", "dev"]);
  });
}

test("an unknown profile is refused, with those that there are", async () => {
  const { load, run } = folder(FILES);
  const message = /there is no profile qa; the profiles are default, dev, prod/;
  await assert.rejects(load("a.toml", { profile: "qa" }), message);
  const { status, stderr } = await run({ config: "a.toml", profiles: true, params }, [
    "--profile=qa",
  ]);
  assert.equal(status, 2);
  assert.match(unwrapped(stderr), message);
});

test("the chosen profile lies over a later file's base, but under a file with no profiles", async () => {
  const { values } = folder({ ...FILES, "b.yaml": "default: { port: 2 }", "c.yaml": "port: 3" });
  const port = async (...config) =>
    (await values({ config, profiles: true, params }, ["--profile", "dev"])).port;
  assert.equal(await port("a.toml", "b.yaml"), 1);
  assert.equal(await port("a.toml", "c.yaml"), 3);
});

test("a flat object defines parameters", async () => {
  const flat = { opt: 1, "opt.desc": "How many.", "opt.required": true, "o.alias": "opt" };
  const { home } = folder({ "flat.json": JSON.stringify(flat) });
  const spec = await loadSpec(join(home, "flat.json"));
  assert.deepEqual(parse(spec, ["-o", "5"]).values, { opt: 5 });
  assert.throws(() => parse(spec, ["-o", "five"]), { kind: "invalid-value" });
});
