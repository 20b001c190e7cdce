import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { needs } from "../../support/needs.ts";
import { fromWindows, project } from "./project.ts";

const json = (data) => JSON.stringify(data, null, 2);
const member = (name, script, more) => json({ name, scripts: { [script]: "true" }, ...more });

const shop = project({
  "package.json": fromWindows(
    json({
      workspaces: ["packages/*", "apps/**", "!packages/old"],
      scripts: { build: "tsc", "build:prod": "tsc -b", typecheck: "tsc", "//note": "a comment" },
      dependencies: { express: "^4" },
      devDependencies: { "@types/node": "20" },
    }),
  ),
  "packages/p/package.json": member("@shop/ui", "storybook", { dependencies: { react: "19" } }),
  "packages/old/package.json": member("old", "gone"),
  "apps/site/web/package.json": member("web", "serve"),
  "apps/site/web/node_modules/.bin/vite": "",
  "apps/site/web/node_modules/x/package.json": member("x", "foreign"),
  "node_modules/.bin/vitest": "",
  "node_modules/.bin/eslint": "",
  "src/deep/index.js": "",
  "bad/package.json": "{",
  ".npmrc": "prefix = ${HOME}/global\n",
  "global/lib/node_modules/tldr/package.json": "{}",
  "global/lib/node_modules/@scope/cli/package.json": "{}",
  "mono/package.json": member("mono", "release"),
  "mono/pnpm-workspace.yaml": "packages:\n  - '{libs,tools}/*' # ours\n",
  "mono/libs/core/package.json": member("@mono/core", "bundle"),
  "mono/libs/broken/package.json": "{",
  "mono/tools/cli/package.json": member("cli", "link-it"),
});

shop.lines({
  "npm run ": "build build:prod typecheck",
  "npm install ex": "express",
  "npm run-script build:": "build:prod",
  "npm run -w @shop/ui ": "storybook",
  "npm -w packages/p run ": "storybook",
  "npm run -w packages --workspace=web ": "storybook serve",
  "npm run --workspaces ": "storybook serve",
  "npm run -w ": "@shop/ui web",
  "npm run -w pack": "packages/p",
  "npm --prefix mono run ": "release",
  "npm --prefix src run ": "",
  "npm rm ": "express @types/node",
  "npm uninstall express ": "@types/node",
  "npm uninstall -w @shop/ui ": "react",
  "npm uninstall -g ": "tldr @scope/cli",
  "npm install sr": "",
  "npm install ./sr": "./src/",
  "npm config set regi": "registry",
  "npm exec vi": "vitest",
  "npm exec eslint -- --fix-d": "--fix-dry-run",
  "npx ": "eslint vitest",
  "npx eslint --fix-d": "--fix-dry-run",
  "pnpm build": "build build:prod",
  "pnpm vit": "vitest",
  "pnpm run ty": "typecheck",
  "pnpm exec ": "eslint vitest",
  "pnpm exec eslint --fix-d": "--fix-dry-run",
  "pnpm remove ex": "express",
  "pnpm -C mono run ": "release",
  "yarn ty": "typecheck",
  "yarn run vi": "vitest",
  "yarn test -": "",
  "yarn build b": "bad/",
  "pnpm run build b": "bad/",
  "yarn --cwd packages/p run st": "storybook",
  "yarn workspace ": "@shop/ui web",
  "yarn workspace web se": "serve",
  "yarn workspace @shop/ui run ": "storybook",
  "yarn workspace @shop/ui remove ": "react",
  "bun run ty": "typecheck",
  "bun remove ex": "express",
  "bunx vi": "vitest",
  "node --run ty": "typecheck",
  "node sr": "src/",
});
project({ "package.json": member("alone", "build") }).lines({ "npm run -w p ": "" });
shop.lines({ "npm run ty": "typecheck" }, "src/deep");
shop.lines({ "npx vi": "vite vitest" }, "apps/site/web");
shop.lines(
  {
    "pnpm --filter ": "@mono/core cli",
    "pnpm --filter ...@m": "...@mono/core",
    "pnpm -F ./t": "./tools/cli",
    "pnpm --filter core... run ": "bundle",
    "pnpm --filter @mono/* bun": "bundle",
    "pnpm --filter mono run ": "release",
    "pnpm --filter !cli run ": "bundle",
    "pnpm -r run ": "bundle link-it",
  },
  "mono",
);
shop.lines({ "pnpm -w run ": "release" }, "mono/tools/cli");

test("a script is described by what it runs", async () => {
  assert.deepEqual(await shop.described("npm run build:"), { "build:prod": "tsc -b" });
});

test("a broken package.json is named", async () => {
  const { failure } = await shop.completion("npm run ", "bad");
  assert.match(failure, /bad\/package\.json: .*JSON/);
});

test("npm itself sees the same scripts", needs("npm"), async () => {
  const listed = JSON.parse(shop.exec("npm", ["run", "--json", "-w", "packages/p"]).stdout);
  assert.deepEqual(await shop.words("npm run -w packages/p "), Object.keys(listed["@shop/ui"]));
});

test("after npx, nothing of the project runs, even with it on PATH", async () => {
  const box = project({ "app/package.json": "{}" }, { PATH: "~/app/node_modules/.bin" });
  for (const name of ["kubectl", "pnpm"]) {
    box.write(`app/node_modules/.bin/${name}`, `#!/bin/sh\n: >${box.at("ran")}\n`, 0o755);
  }
  assert.deepEqual(await box.words("npx kubectl rollo", "app"), ["rollout"]);
  assert.deepEqual(await box.words("pnpm exec kub", "app"), ["kubectl"]);
  assert.ok(!existsSync(box.at("ran")));
});
