// The hooks of the Astro and Docusaurus integrations, called as those hosts call them.
import astro from "fenceline/astro";
import docusaurus from "fenceline/docusaurus";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { expect, test, vi } from "vitest";
import { fence, fileOf, parse } from "./documents.ts";

// The source is not within the package that it looks for.
vi.mock("../../src/host/package-files.ts", () => ({
  distFile: (name) => name,
  importsOf: () => "",
  packageVersion: () => "1.0.0",
}));

const hastOf = (markdown) => unified().use(remarkRehype).runSync(parse(markdown));

function setUpAstro(options) {
  const { hooks } = astro(options);
  const config = { integrations: [], markdown: { rehypePlugins: [] } };
  const updates = {};
  const logged = [];
  const context = {
    config,
    updateConfig: (update) => Object.assign(updates, update),
    injectScript() {},
    logger: { warn: (message) => logged.push(message) },
  };
  hooks["astro:config:setup"](context);
  updates.integrations[0].hooks["astro:config:setup"](context);
  const [plugin, cacheKey] = updates.markdown.rehypePlugins[0];
  return { hooks, logged, transform: plugin(), cacheKey: JSON.stringify(cacheKey), vite: updates.vite.plugins };
}

test("Astro's build fails for an error that Astro only logged", () => {
  const { hooks, transform } = setUpAstro({ strict: true });
  const value = fence("pyhton");
  expect(() => transform(hastOf(value), { path: fileOf("a.md", value), value })).toThrow(/a\.md:1/);
  expect(hooks["astro:build:start"]).toThrow(/a\.md:1: Unknown language/);
});

test("Astro keeps rendered pages only while our options stay the same", () => {
  expect(setUpAstro({ lineNumbers: true }).cacheKey).toBe(setUpAstro({ lineNumbers: true }).cacheKey);
  expect(setUpAstro({ lineNumbers: true }).cacheKey).not.toBe(setUpAstro({}).cacheKey);
});

test("an MDX page that our plugin never saw gives a warning that names the cause", () => {
  const { logged, transform, vite } = setUpAstro();
  const value = fence("js");
  const [seen, missed] = [fileOf("seen.mdx", value), fileOf("missed.mdx", value)];
  transform(hastOf(value), { path: seen, value });
  for (const path of [seen, missed]) for (const plugin of vite) plugin.transform?.("", path);
  expect(logged).toEqual([expect.stringMatching(/missed\.mdx: .*"rehypePlugins"/)]);
});

function throughDocusaurus(siteConfig, markdown) {
  const compiler = { options: { module: { rules: [{ use: [{ loader: "/@docusaurus/mdx-loader/index.js" }] }] } } };
  docusaurus({ siteConfig }, { id: "default" }).configureWebpack().plugins[0].apply(compiler);
  const tree = hastOf(markdown);
  const [code] = tree.children[0].children;
  code.properties.metastring = code.data?.meta;
  compiler.options.module.rules[0].use[1].options.rehypePlugins[0]()(tree, { value: markdown });
  return tree.children[0];
}

test("a `live` fence is left to Docusaurus's playground, if the site has one", () => {
  const themes = ["@docusaurus/theme-live-codeblock"];
  expect(throughDocusaurus({ themes }, fence("jsx live")).children).toMatchObject([{ tagName: "code" }]);
  expect(throughDocusaurus({ themes }, fence("jsx")).name).toBe("FencelineHtml");
  expect(throughDocusaurus({}, fence("jsx live")).name).toBe("FencelineHtml");
});

test("Docusaurus's default language applies", () => {
  const { attributes } = throughDocusaurus({ themeConfig: { prism: { defaultLanguage: "js" } } }, fence("", "let"));
  expect(attributes[0].value).toContain('<span class="token keyword">let</span>');
});
