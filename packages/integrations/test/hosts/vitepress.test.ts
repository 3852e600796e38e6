// On a markdown-it that is set up as VitePress 1 does it. `npm run check:hosts` tries VitePress itself.
import { inspect } from "@fenceline/testing";
import withFenceline from "fenceline/vitepress";
import MarkdownIt from "markdown-it";
import attrs from "markdown-it-attrs";
import { expect, test } from "vitest";
import { withPackedBlocks } from "../../src/vitepress/packing.ts";
import { unpackStatic } from "../../src/vitepress/unpack-static.ts";
import { fence } from "./documents.ts";

function render(markdown, settings = {}, options = {}, env = {}) {
  const md = new MarkdownIt({ html: true, ...settings }).use(attrs);
  withFenceline({}, options).markdown.config(md);
  return md.render(markdown, env);
}

test("ranges survive markdown-it-attrs", () => {
  expect(inspect(render(fence("js{1,3}", "a\nb\nc"))).linesWith("highlighted")).toEqual([1, 3]);
});

test("Vue is kept out of a block, its title and its tab", () => {
  const html = render(fence('js group=g title="{{ a }}"', "{{ b }}") + fence("js group=g"));
  expect(html.match(/<figure v-pre/g)).toHaveLength(2);
  expect(html.slice(0, html.indexOf("<figure"))).not.toContain("{{");
  expect(inspect(html).texts("fl-tabs")).toEqual(["{{ a }} js "]);
});

test("a `-vue` fence leaves each whole `{{ }}` to Vue, and nothing else", () => {
  const html = render(fence("js-vue", 'f({{ a < 1 }}, "{{", mustache)\n{{ "$&" }}'));
  expect(html).not.toContain("v-pre");
  expect(html.match(/\{\{.*?\}\}/g)).toEqual(["{{ a < 1 }}", '{{ "$&" }}']);
  expect(html).toContain("mustache");
});

test("the site's Markdown settings apply, under our own options", () => {
  const settings = { lineNumbers: true, defaultHighlightLang: "script", languageAlias: { script: "js" } };
  expect(inspect(render(fence("", "let"), settings)).line(1)).toMatchObject({
    tokens: [["keyword", "let"]],
    properties: { dataLine: "1" },
  });
  expect(render(fence("js:no-line-numbers"), settings)).not.toContain("data-line=");
  expect(render(fence("js"), settings, { lineNumbers: false })).not.toContain("data-line=");
});

test("the hook of a config that is extended still runs, once", async () => {
  let runs = 0;
  const site = withFenceline({ extends: async () => ({ markdown: { config: () => runs++ } }) });
  expect(site.markdown).toBeUndefined();
  const md = new MarkdownIt();
  (await site.extends()).markdown.config(md);
  expect([runs, md.render(fence("js"))]).toEqual([1, expect.stringContaining("fenceline")]);
});

test("a config that is not there yet is refused", () => {
  expect(() => withFenceline(Promise.resolve({}))).toThrow(/"config" must be an object/);
  expect(() => withFenceline(() => ({}))).toThrow(/"config" must be an object/);
});

test("the copy button is named in the page's language, unless our option names it", () => {
  const settings = {
    codeCopyButton: { tooltipText: "Take" },
    locales: { de: { codeCopyButton: { tooltipText: "Kopieren", copiedText: "Kopiert" } } },
  };
  const labelsOf = (html) => html.match(/(?<= (?:title|data-copied)=")[^"]*/g);
  expect(labelsOf(render(fence("js"), settings))).toEqual(["Take"]);
  expect(labelsOf(render(fence("js"), settings, {}, { localeIndex: "de" }))).toEqual(["Kopiert", "Kopieren"]);
  expect(labelsOf(render(fence("js"), { codeCopyButtonTitle: "Old" }))).toEqual(["Old"]);
  expect(labelsOf(render(fence("js"), settings, { copyLabel: "Ours" }))).toEqual(["Ours"]);
});

test("transformers of text still run, and the others share one warning", () => {
  const codeTransformers = [
    { preprocess: (code, { lang }) => code.replace("LANG", lang), postprocess: (html) => html.replace("@@", "@") },
    { name: "@shikijs/vitepress-twoslash", pre() {} },
    { root() {}, postprocess: () => "lost" },
  ];
  const said = [];
  const html = render(
    fence("text", "@@LANG"),
    { codeTransformers },
    { strict: true, onWarning: (one) => said.push(one) },
  );
  expect(inspect(html).line(1).text).toBe("@text");
  expect(said).toEqual([
    { code: "unused-setting", message: expect.stringMatching(/"fenceline\/twoslash".*without a name/s) },
  ]);
});

test("a build stops if the stylesheet could not be added", () => {
  const [plugin] = withFenceline({}).vite.plugins;
  plugin.configResolved({ command: "build", logger: console });
  expect(() => plugin.buildEnd()).toThrow(/cannot add its stylesheet/);
});

test("the icon plugin's title bar stays only over a block that has none of ours", async () => {
  const md = new MarkdownIt();
  const config = async () => {
    const inner = md.renderer.rules.fence;
    md.renderer.rules.fence = (...rest) =>
      `<div class="vp-code-block-title">\n<div class="vp-code-block-title-bar">a</div>\n${inner(...rest)}</div>\n`;
  };
  await withFenceline({ markdown: { config } }).markdown.config(md);
  expect(md.render(fence("js [a.js]"))).toMatch(/^<figure.*<\/figure>\n$/s);
  expect(md.render(fence("js"))).toContain("vp-code-block-title-bar");
});

test("a compiled page's blocks are packed, and come back as they were", () => {
  const html = render(`Prose (a, b).\n\n${fence("js", 'f("</script>", `$&`);\nlet a = 1;')}`);
  const compiled = withPackedBlocks(`_createStaticVNode(${JSON.stringify(html)}, 2)`);
  expect(compiled).not.toContain("token punctuation");
  const run = new Function("$fl", "_createStaticVNode", `return ${compiled}`);
  expect(run(unpackStatic, (children) => ({ children })).children).toBe(html);
});
