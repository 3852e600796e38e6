import { inspect, usePages } from "@fenceline/testing";
import packageManagers from "fenceline/package-managers";
import { expect, test } from "vitest";
import { fenceWith, HOSTS } from "./hosts.ts";

const fence = fenceWith(packageManagers());
const open = usePages();

test.each([
  ["npm install -D a", "pnpm add -D a", "yarn add --dev a", "bun add --dev a"],
  ["npm add <name>", "pnpm add <name>", "yarn add <name>", "bun add <name>"],
  ["npm i --production", "pnpm i --production", "yarn install --production", "bun install --production"],
  ["npm install # or npm i a", "pnpm install # or npm i a", "yarn install # or npm i a", "bun install # or npm i a"],
  ["npx -y a b", "pnpm dlx a b", "yarn dlx a b", "bun x a b"],
  ["npm run a -- --b=1", "pnpm run a --b=1", "yarn a --b=1", "bun run a --b=1"],
  [
    "$ cd a && A=1 npm test > log",
    "$ cd a && A=1 pnpm test > log",
    "$ cd a && A=1 yarn test > log",
    "$ cd a && A=1 bun run test > log",
  ],
  [
    "npm i a \\\n  b; npx c",
    "pnpm add a \\\n  b; pnpm dlx c",
    "yarn add a \\\n  b; yarn dlx c",
    "bun add a \\\n  b; bun x c",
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
  'npm run a "b&c"',
])("%j stays as it is", (line) => {
  expect(fence("bash npm2yarn", `${line}\nls`).texts("code")).toEqual(Array(4).fill(`${line}\nls`));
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

const MARKDOWN = "```sh npm2yarn\nnpm i a\n```\n\n```sh npm2yarn\nnpx b\n```";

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
