import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileConsumer, createProject, packedTarball, runConsumer } from "@fenceline/host-tests";
import { inspect } from "@fenceline/testing";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, expect, test } from "vitest";

let project;
let installed;
let manifest;
let files;

beforeAll(async () => {
  project = await createProject();
  installed = join(project.folder, "node_modules/fenceline");
  manifest = JSON.parse(read("package.json"));
  files = readdirSync(installed, { recursive: true }).filter((file) => statSync(join(installed, file)).isFile());
});
afterAll(() => project?.remove());

const read = (file) => readFileSync(join(installed, file), "utf8");

test("in an empty project it compiles and runs", async () => {
  const printed = await runConsumer(project, "without-peers.ts");
  expect(inspect(printed.block).line(1)).toMatchObject({ text: "let a = 1", properties: { dataLine: "1" } });
  expect(inspect(printed.core).line(1).tokens).toEqual([["keyword", "fn"]]);
  expect(inspect(printed.core).pre.properties.className).toContain("wide");
  expect(printed).toMatchObject({
    tagName: "pre",
    tokens: '<span class="token keyword">def</span>',
    types: ["number"],
    rehype: "function",
  });
});

test("its types are found as a bundler finds them too", async () => {
  await expect(compileConsumer(project, "without-peers.ts", "preserve")).resolves.toMatch(/\.js$/);
});

test("the command line works with nothing else installed", async () => {
  project.write("guide.md", "# Guide\n\n```js\nlet a\n```\n");
  const { stdout } = await project.run(["node_modules/.bin/fenceline", "guide.md"]);
  expect(inspect(stdout).texts("keyword")).toEqual(["let"]);
});

test("it brings no other package but types", () => {
  const packages = readdirSync(join(project.folder, "node_modules")).filter((name) => name[0] !== ".");
  expect(packages).toEqual(["@types", "fenceline"]);
  expect(JSON.stringify(manifest)).not.toContain("workspace:");
});

test("it has no script that npm would run, or warn of, on installing the tarball", () => {
  expect(Object.keys(manifest.scripts).filter((name) => /^(?:(?:pre|post)?install|prepare)$/.test(name))).toEqual([]);
});

test("no peer is needed, and none stops an install by its version", () => {
  for (const [name, range] of Object.entries(manifest.peerDependencies))
    expect([name, range, manifest.peerDependenciesMeta[name]]).toEqual([name, "*", { optional: true }]);
});

test("it holds only the build, with no path of this machine", () => {
  expect(files.filter((file) => !/^(dist\/|package\.json$|README\.md$|LICENSE$)/.test(file))).toEqual([]);
  const checkout = fileURLToPath(new URL("../../../packages/", import.meta.url));
  expect(files.filter((file) => read(file).includes(checkout))).toEqual([]);
});

test("no declaration has an export that TypeScript before 5.6 cannot parse", () => {
  expect(files.filter((file) => file.endsWith(".d.ts") && / as "/.test(read(file)))).toEqual([]);
});

test("no chunk is left over from an earlier build", () => {
  const code = files.filter((file) => /\.(js|ts)$/.test(file)).map(read);
  const chunks = files.filter((file) => file.startsWith("dist/chunks/"));
  const isUsed = (chunk) => code.some((text) => text.includes(/[^/]+(?=\.(d\.ts|js)$)/.exec(chunk)[0]));
  expect(chunks).not.toEqual([]);
  expect(chunks.filter((chunk) => !isUsed(chunk))).toEqual([]);
});

test("the licences of what is bundled come with it", () => {
  expect(read("dist/PRISM-LICENSE")).toContain("Lea Verou");
  for (const name of ["diff", "markdown-it", "entities", "hast-util-to-html"])
    expect(read("dist/THIRD-PARTY-LICENSES")).toContain(`== ${name} `);
});

test("publint has nothing to say", async () => {
  const { messages, pkg } = await publint({ pkgDir: installed, pack: false, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test("attw finds the types of every entry point, under node10 resolution too", async () => {
  const attw = fileURLToPath(new URL("../node_modules/@arethetypeswrong/cli/dist/index.js", import.meta.url));
  const entries = [
    "--include-entrypoints",
    "languages/rust",
    "--exclude-entrypoints",
    "style.css",
    "astro/Code.astro",
    "gatsby/package.json",
  ];
  const { stdout } = await project.run([
    "node",
    attw,
    await packedTarball(),
    "--ignore-rules",
    "cjs-resolves-to-esm",
    ...entries,
  ]);
  expect(stdout).toContain("fenceline/languages/rust");
  expect(stdout).toContain("fenceline/markdown-it");
}, 120_000);
