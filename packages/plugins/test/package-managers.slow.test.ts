// Each translation must do to a project what npm does, in the real pnpm, Yarn, Bun and Deno.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import packageManagers from "fenceline/package-managers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fenceWith, useFolder } from "./hosts.ts";
import { createRunner, run } from "./managers/project.ts";
import { startRegistry } from "./managers/registry.ts";

const TOOLS = { pnpm: "12.30.1", "@yarnpkg/cli-dist": "4.18.1", bun: "1.5.0", deno: "2.9.6" };
const MANAGERS = ["npm", "pnpm", "yarn", "bun", "deno"];

const fence = fenceWith(packageManagers({ managers: MANAGERS }));
const { folder } = useFolder();
let registry;
let runners;

beforeAll(async () => {
  const tools = join(folder, "tools");
  mkdirSync(tools);
  writeFileSync(join(tools, "package.json"), JSON.stringify({ dependencies: TOOLS }));
  await run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"], { cwd: tools });
  registry = await startRegistry(join(folder, "packing"));
  runners = MANAGERS.map((name) => createRunner(name, join(folder, name), join(tools, "node_modules/.bin"), registry));
}, 600_000);
afterAll(() => registry?.close());

/** The project, the script, and the managers that must have a translation of all of it. */
const CASES = [
  ["fresh", "npm install --no-audit --no-fund", "pnpm yarn bun deno"],
  ["fresh", "npm i --omit=dev", "pnpm yarn bun"],
  ["fresh", "npm i --package-lock-only", "pnpm yarn bun"],
  ["fresh", "npm i --ignore-scripts", "pnpm bun"],
  ["installed", "rm -r node_modules\nnpm ci", "pnpm yarn bun deno"],
  ["installed", "rm -r node_modules\nnpm ci --omit dev --ignore-scripts", "pnpm bun"],
  ["installed", "npm i --save extra\nnpm i -D -E once\nnpm i -O \\\n  compiler", "pnpm yarn bun deno"],
  ["installed", 'npm i "extra@^1.0.0" other@npm:once@^1.0.0', "pnpm yarn bun deno"],
  ["installed", "npm i --package-lock-only extra", "pnpm yarn bun"],
  ["installed", "npm i --save-peer extra", "bun"],
  ["installed", "npm i --no-save once\nnode_modules/.bin/once", "bun"],
  ["installed", "npm i -g once\nonce\nnpm rm -g once\nhash -r\n! once", "pnpm bun"],
  ["installed", "npm uninstall lib\nnpm rm -D @kit/lib", "pnpm yarn bun deno"],
  ["installed", "npm update", "pnpm yarn bun deno"],
  ["installed", "npm update lib", "pnpm yarn bun deno"],
  ["installed", 'npm run build a -- --b=1 "c d" --help\nnpm run version\nnpm run', "pnpm yarn bun deno"],
  ["installed", "npm test -- --watch -u\nnpm start -- --port 1", "pnpm yarn bun deno"],
  ["installed", "npm run none --if-present\nnpm run --if-present build", "pnpm bun"],
  ["installed", "npm i -D @kit/tool compiler\nnpx tool init --a\nnpx compile -- -b", "pnpm yarn bun deno"],
  ["installed", "npm i -D @kit/tool\nnpx --no-install tool -v\nnpm exec tool -- --a", "pnpm yarn bun"],
  ["installed", "npx -y once --a -y\nnpx -y once@1.0.0\nnpx --yes @kit/once b", "pnpm yarn bun deno"],
  ["installed", "npx -y -p compiler compile -p a", "pnpm yarn bun deno"],
  ["installed", "npx -y -p compiler --package=once once", "pnpm yarn"],
  ["empty", "npm create -y app@latest my-app -- --template vue --no-git --force", "pnpm yarn bun deno"],
  ["empty", "npm init -y @kit a\nnpm init -y @kit/app@latest\nnpm create -y @kit@latest", "pnpm yarn bun deno"],
  ["empty", "npm init -y\ntest -f package.json\nrm package.json", "pnpm yarn bun"],
  ["workspaces", "npm install extra -w packages/a\nnpm i -D once --workspace=two", "pnpm yarn bun"],
  ["workspaces", "npm -w @shop/one rm lib\nnpm rm lib -w ./packages/b", "pnpm yarn bun"],
  ["workspaces", "npm run build -w packages/a -- --a\nnpm run build -w two -- b", "pnpm yarn bun"],
  ["workspaces", "npm test -w two\nnpm i compiler -w two\nnpx -w two compile", "pnpm yarn"],
  ["workspaces", "npm run build --workspaces --if-present", "pnpm bun"],
  ["fresh", "npm i\nnpm outdated", "pnpm bun deno"],
  ["installed", "npm ls", "pnpm bun"],
  ["installed", "npm why lib\nnpm view extra\nnpm audit\nnpm pack", "pnpm yarn bun"],
  ["installed", "npm dedupe\nnpm rebuild\nnpm rebuild lib\nrm -r node_modules", "pnpm yarn"],
  ["installed", "npm prune --omit=dev", "pnpm"],
  ["installed", "npm publish --access public --tag next", "pnpm yarn bun"],
];

test.each(CASES)("in the %s project, %j", { timeout: 600_000 }, async (kind, script, wanted) => {
  const tabs = fence("sh npm2yarn", script).texts("code");
  const translated = MANAGERS.filter((_, index) => !/^np[mx] /m.test(tabs[index]));
  expect(translated.join(" ")).toBe(wanted);
  const expected = await runners[0](script, kind);
  expect(expected.failure).toBe("");
  for (const index of translated.map((name) => MANAGERS.indexOf(name)))
    expect.soft(await runners[index](tabs[index], kind), tabs[index]).toEqual(expected);
});
