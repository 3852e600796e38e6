// The hooks of the Astro integration, called as Astro calls them. `npm run check:hosts` tries Astro itself.
import { inspect } from "@fenceline/testing";
import astro from "fenceline/astro";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { expect, test, vi } from "vitest";
import { renderCode } from "../../src/astro/code.ts";
import { fence, fileOf, parse } from "./documents.ts";

// The source is not within the package that it looks for.
vi.mock("../../src/host/package-files.ts", () => ({ importsOf: () => "", packageVersion: () => "1.0.0" }));

const hastOf = (markdown) => unified().use(remarkRehype).runSync(parse(markdown));

async function setUp(options, markdown = {}, integrations = []) {
  const { hooks } = astro(options);
  const config = { integrations: integrations.map((name) => ({ name })), markdown: { rehypePlugins: [], ...markdown } };
  const updates = {};
  const logged = [];
  const context = {
    config,
    updateConfig: (update) => Object.assign(updates, update),
    injectScript() {},
    logger: { warn: (message) => logged.push(message) },
  };
  hooks["astro:config:setup"](context);
  await updates.integrations[0].hooks["astro:config:setup"](context);
  const [plugin, cacheKey] = config.markdown.rehypePlugins[0] ?? [];
  const vite = updates.vite.plugins;
  return { hooks, config, logged, transform: plugin?.(), cacheKey: JSON.stringify(cacheKey), vite };
}

test("Astro's build fails for an error that Astro only logged", async () => {
  const { hooks, transform } = await setUp({ strict: true });
  const value = fence("pyhton");
  expect(() => transform(hastOf(value), { path: fileOf("a.md", value), value })).toThrow(/a\.md:1/);
  expect(hooks["astro:build:start"]).toThrow(/a\.md:1: Unknown language/);
});

test("Astro keeps rendered pages only while our options stay the same", async () => {
  const keyOf = async (options) => (await setUp(options)).cacheKey;
  expect(await keyOf({ lineNumbers: true })).toBe(await keyOf({ lineNumbers: true }));
  expect(await keyOf({ lineNumbers: true })).not.toBe(await keyOf({}));
});

test("an MDX page that our plugin never saw stops the build if its code is bare, and else warns", async () => {
  const { logged, transform, vite } = await setUp();
  const value = fence("js");
  const [seen, missed] = [fileOf("seen.mdx", value), fileOf("missed.mdx", value)];
  const compile = (code, path) => vite.map((plugin) => plugin.transform?.(code, path));
  const bare = '_jsx(_components.code, {\n  class: "language-js",\n  children: "a\\n"\n})';
  transform(hastOf(value), { path: seen, value });
  compile(bare, seen);
  expect(() => compile(bare, missed)).toThrow(/missed\.mdx: .*"rehypePlugins"/);
  compile('_jsx(_components.pre, { class: "astro-code github-dark" })', missed);
  expect(logged).toEqual([expect.stringMatching(/missed\.mdx: .*"rehypePlugins"/)]);
});

test("Expressive Code's plugin is taken out of the processor, and the user's stay", async () => {
  const rehypeExpressiveCode = () => {};
  const own = () => {};
  const rehypePlugins = [own];
  rehypePlugins.push(() => rehypeExpressiveCode());
  await setUp({}, { processor: { name: "unified", options: { rehypePlugins } } }, ["astro-expressive-code"]);
  expect(rehypePlugins).toEqual([own, [expect.any(Function), expect.anything()]]);
});

test("a host that cannot be served stops the build with the remedy", async () => {
  await expect(setUp({}, { processor: { name: "other", options: {} } })).rejects.toThrow(/"other".*satteri\(\)/);
  await expect(setUp({}, {}, ["astro-expressive-code"])).rejects.toThrow(/expressiveCode: false/);

  const { hooks, config } = await setUp({}, { processor: { name: "satteri", options: { hastPlugins: [] } } });
  hooks["astro:config:done"]({ config });
  const [{ element }] = config.markdown.processor.options.hastPlugins;
  expect(() => element.visit({}, {})).toThrow(/Sätteri 0\.9/);
  config.markdown.processor = { name: "unified", options: { rehypePlugins: [] } };
  expect(() => hooks["astro:config:done"]({ config })).toThrow(/Put fenceline\(\) last/);
});

test("under Sätteri, each run of blocks takes its first one's place, and skipped fences stay", async () => {
  const hastPlugins = [];
  await setUp({ skip: ["mermaid"] }, { processor: { name: "satteri", options: { hastPlugins } } });
  const source = [fence("js group=g"), fence("css group=g"), fence("mermaid"), fence("sh"), "Text\n", fence("go")].join(
    "\n",
  );
  const root = hastOf(source);
  const removed = new Set();
  const context = {
    source,
    parent: () => root,
    indexOf: (node) => root.children.indexOf(node),
    removeNode: (node) => removed.add(node),
  };
  const outcomes = root.children
    .filter(({ tagName }) => tagName === "pre")
    .map(
      (pre) =>
        hastPlugins[0].element
          .visit(pre, context)
          ?.value.match(/(?<=language-)\w+/g)
          .join() ?? (removed.has(pre) ? "removed" : "kept"),
    );
  expect(outcomes).toEqual(["js,css", "removed", "kept", "sh", "go"]);
});

test("Shiki's settings that are lost share one warning, which does not fail a strict build", async () => {
  const transformers = [{ name: "@shikijs/transformers:notation-diff" }, { name: "mine" }];
  const { logged } = await setUp({ strict: true }, { shikiConfig: { theme: "nord", transformers } });
  expect(logged).toEqual([expect.stringMatching(/transformers, mine: .*shikiConfig\.theme: /s)]);
  expect(logged[0]).not.toContain("notation-diff");
  expect((await setUp({}, { shikiConfig: { theme: "github-dark", themes: {} } })).logged).toEqual([]);
});

test.each([undefined, "expressive-code"])("<Code> takes the props of Starlight's, with the preset %s", (preset) => {
  const render = (props) =>
    inspect(
      renderCode({ code: "// a.js\nlet b\nlet c\nd", lang: "js", title: "T", ...props }, { options: { preset } }, "/"),
    );
  const block = render({
    ins: [3, "b"],
    del: "4",
    mark: [1, /c/, { range: "2", label: "A" }],
    showLineNumbers: true,
    startLineNumber: 7,
  });
  expect(["inserted", "deleted", "highlighted"].map((name) => block.linesWith(name))).toEqual([[3], [4], [1, 2]]);
  expect(block.all("fl-mark").map(({ tagName }) => tagName)).toEqual(["ins", "mark"]);
  expect(block.line(1)).toMatchObject({ text: "// a.js", properties: { dataLine: "7" } });
  expect(() => render({ mark: {} })).toThrow(/Prop "mark" must be/);
});
