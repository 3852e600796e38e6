import { inspect, usePages } from "@fenceline/testing";
import packageManagers from "fenceline/package-managers";
import { expect, test } from "vitest";
import { fenceWith, HOSTS } from "./hosts.ts";

const fence = fenceWith(packageManagers());
const open = usePages();

// The slow test of the same name runs such commands in the real managers.
test.each([
  ["npm install -D a", "pnpm add -D a", "yarn add --dev a", "bun add --dev a"],
  ["npm add <name>", "pnpm add <name>", "yarn add <name>", "bun add <name>"],
  ["npm i --production", "pnpm install --prod", "yarn workspaces focus --all --production", "bun install --omit=dev"],
  ["npm install # or npm i a", "pnpm install # or npm i a", "yarn install # or npm i a", "bun install # or npm i a"],
  ["npm ci", "pnpm install --frozen-lockfile", "yarn install --immutable", "bun install --frozen-lockfile"],
  ["npm update", "pnpm update", 'yarn up -R "**"', "bun update"],
  ["npm init -y", "pnpm init", "yarn init -y", "bun init -y"],
  ["npm i --no-save a", "npm i --no-save a", "npm i --no-save a", "bun add --no-save a"],
  [
    "npm i a -w packages/b",
    "pnpm --filter ./packages/b add a",
    "yarn --cwd packages/b add a",
    "bun add --cwd packages/b a",
  ],
  ["npm i -g a\nnpx -y b", "pnpm add -g a\npnpm dlx b", "npm i -g a\nyarn dlx b", "bun add --global a\nbun x b"],
  ["npm i -g @kit/a\nnpx a", "pnpm add -g @kit/a\nnpx a", "npm i -g @kit/a\nnpx a", "bun add --global @kit/a\nbun x a"],
  ["npx -y a b", "pnpm dlx a b", "yarn dlx a b", "bun x a b"],
  ["npx --no-install a", "pnpm exec a", "yarn run -B a", "bun x --no-install a"],
  ["npm run a -- --b=1", "pnpm run a --b=1", "yarn a --b=1", "bun run a --b=1"],
  ["npm run version", "pnpm run version", "yarn run version", "bun run version"],
  ['npm run a "b&c"', 'pnpm run a "b&c"', 'yarn a "b&c"', 'bun run a "b&c"'],
  [
    "$ cd a && A=1 npm test > log",
    "$ cd a && A=1 pnpm test > log",
    "$ cd a && A=1 yarn test > log",
    "$ cd a && A=1 bun run test > log",
  ],
  [
    "npm i \\\n  --save a \\\n  b; npx c@1",
    "pnpm add \\\n  a \\\n  b; pnpm dlx c@1",
    "yarn add \\\n  a \\\n  b; yarn dlx c@1",
    "bun add \\\n  a \\\n  b; bun x c@1",
  ],
])("%j is converted", (...tabs) => {
  expect(fence("sh npm2yarn", tabs[0]).texts("code")).toEqual(tabs);
});

test.each([
  "npm frobnicate a",
  "pnpm install a",
  'echo "a; npm i a"',
  "which npm i",
  "# npm i a",
  "npm toString",
  "npm -v",
  "npm i --legacy-peer-deps",
  "npm run a --port 1",
  "npm i $FLAGS a",
  "npm i ./a user/repo",
  "npm i a \\\n  --save",
  "npm_config_a=1 npm i",
  "docker run node \\\n  npm i",
  "npx -c 'a b'",
])("%j stays as it is", (line) => {
  expect(fence("bash npm2yarn", `${line}\nls`).texts("code")).toEqual(Array(4).fill(`${line}\nls`));
});

test.each([
  ["", "npm i -D @biomejs/biome\nnpx biome init", "pnpm exec biome init"],
  ["", "npm i -D @biomejs/biome\nnpx -y biome", "pnpm exec biome"],
  ["", "npm i -D typescript\nnpx tsc", "pnpm exec tsc"],
  ["", "npm i -D typescript\nnpx -y tsc", "npx -y tsc"],
  ["", "npm i --legacy-peer-deps typescript\nnpx -y tsc", "npx -y tsc"],
  ["", "npm i a\nnpx create-b", "pnpm dlx create-b"],
  ["", "npx @biomejs/biome", "pnpm dlx @biomejs/biome"],
  ["", "npx biome", "npx biome"],
  ["npx=installed", "npx biome", "pnpm exec biome"],
  ["npx=download", "npm i a\nnpx degit", "pnpm dlx degit"],
])("with %j, the last line of %j is %j for pnpm", (key, code, line) => {
  expect(fence(`sh npm2yarn ${key}`, code).texts("code")[1].split("\n").at(-1)).toBe(line);
});

test("the option npx decides only what the block does not", () => {
  const block = fenceWith(packageManagers({ managers: ["pnpm"], npx: "download" }))(
    "sh npm2yarn",
    "npx a\nnpm ci\nnpx b",
  );
  expect(block.text).toBe("pnpm dlx a\npnpm install --frozen-lockfile\npnpm exec b");
});

test.each([
  ["npx biome", "add npx=installed or npx=download"],
  ["npm i --legacy-peer-deps", 'because of "--legacy-peer-deps"'],
])("%j gets advice, which strict lets pass", (code, advice) => {
  expect(fence("sh npm2yarn", code, { strict: true }).warnings).toEqual([
    { code: "untranslated-command", message: expect.stringContaining(advice) },
  ]);
});

test("each tab has the fence's options, ids stay unique, and a title becomes the caption", () => {
  const block = fence('sh npm2yarn {2} id=get title="Install"', "cd a\nnpm i");
  expect(block.linesWith("highlighted")).toEqual([2, 4, 6, 8]);
  expect(block.all("pre").map(({ properties }) => properties.id)).toEqual(["get", "get-pnpm", "get-yarn", "get-bun"]);
  expect(block.texts("fl-caption")).toEqual(Array(4).fill("Install"));
});

test("other fences are left alone, and the tabs can be chosen", () => {
  expect([fence("sh", "npm i").texts("code"), fence("js npm2yarn", "npm i").texts("code")]).toEqual([
    ["npm i"],
    ["npm i"],
  ]);
  expect(fenceWith(packageManagers({ managers: ["deno", "npm"] }))("sh npm2yarn", "npm run a").texts("code")).toEqual([
    "deno task a",
    "npm run a",
  ]);
  expect(() => packageManagers({ managers: ["cargo"] })).toThrow('"managers" must be');
});

const MARKDOWN = "```sh npm2yarn\nnpm i a\n```\n\n```sh npm2yarn\nnpx -y b\n```";

test.each(Object.keys(HOSTS))("through %s, each fence is a group of its own", (host) => {
  const page = inspect(HOSTS[host](MARKDOWN, { plugins: [packageManagers()], controls: true }));
  expect(page.texts("fl-tabs").map((bar) => bar.trim())).toEqual(Array(2).fill("npm pnpm yarn bun"));
  expect(page.all("pre")).toHaveLength(8);
});

test.each([false, true])("with controls: %s, the groups switch together", async (controls) => {
  const page = await open(HOSTS.marked(MARKDOWN, { plugins: [packageManagers()], controls }), {
    script: 'import "/client/auto.js";',
  });
  await page.click("[role=tab]:nth-of-type(3)");
  const shown = () =>
    page.$$eval("code", (all) =>
      all.filter((code) => code.checkVisibility({ visibilityProperty: true })).map((code) => code.textContent),
    );
  await expect.poll(shown).toEqual(["yarn add a", "yarn dlx b"]);
});
