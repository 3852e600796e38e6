// The hooks of the Docusaurus plugin, called as Docusaurus calls them.
import fc from "fast-check";
import docusaurus from "fenceline/docusaurus";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { expect, test, vi } from "vitest";
import { pack } from "../../src/packing/pack.ts";
import { unpack } from "../../src/packing/unpack.ts";
import { fence, parse } from "./documents.ts";

// The source is not within the package that it looks for.
vi.mock("../../src/host/package-files.ts", () => ({
  distFile: (name) => name,
  importsOf: () => "",
  packageVersion: () => "1.0.0",
}));

const hastOf = (markdown) => unified().use(remarkRehype).runSync(parse(markdown));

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
  expect(unpack(attributes[0].value)).toContain('<span class="token keyword">let</span>');
});

test("a Prism theme of the site's gets a warning, and the one that Docusaurus fills in gets none", () => {
  const warningsOf = (prism) => {
    const said = [];
    docusaurus({ siteConfig: { themeConfig: { prism } } }, { onWarning: ({ message }) => said.push(message) });
    return said;
  };
  expect(warningsOf({ theme: { plain: { color: "#bfc7d5", backgroundColor: "#292d3e" } } })).toEqual([]);
  expect(warningsOf({ theme: { plain: {} }, darkTheme: {} })).toEqual([
    expect.stringContaining("prism.theme and darkTheme"),
  ]);
});

test("a Docusaurus without the loader that we know stops the build", () => {
  const [{ apply }] = docusaurus({ siteConfig: {} }).configureWebpack().plugins;
  expect(() => apply({ options: { module: { rules: [] } } })).toThrow(/no MDX loader/);
});

test("any mixture of markup and text comes back from its packed spelling", () => {
  const opened = ["keyword", "punctuation", "string", "comment", "function"].map(
    (kind) => `<span class="token ${kind}">`,
  );
  const markup = [...opened, '<span class="fl-line">', "</span>", '<code data-rows="1" data-columns="1">', "</code>"];
  const piece = fc.constantFrom(...markup, ..."<>AZ09a/.=(: \n\"'", "$&", "if", "//", "&lt;", "x".repeat(250));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect(unpack(pack(pieces.join("")))).toBe(pieces.join(""));
    }),
    { numRuns: 2000 },
  );
});

// If this fails after a change to the markup, the templates in unpack.ts must follow it.
test.each(["js", 'js title="a.js"', 'js title="Run" frame=terminal'])(
  "a packed block is little more than its code: %s",
  (info) => {
    const code = 'if (a) b = f(1, "b"); // c\n'.repeat(6).trim();
    const packed = throughDocusaurus({}, fence(info, code)).attributes[0].value;
    expect(packed).toContain(code);
    expect(packed.length - code.length).toBeLessThan(60);
  },
);

test("an empty fence keeps its title, also one without quotes", () => {
  const html = unpack(throughDocusaurus({}, "~~~js title=out.js\n~~~").attributes[0].value);
  expect(html).toMatch(/fl-title">out\.js<.*<pre/);
});
