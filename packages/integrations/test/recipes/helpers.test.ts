// What the sites of `npm run check:hosts` do not show of the helpers: settings that they lack, and mistakes.
import { join } from "node:path";
import { DIST, inspect } from "@fenceline/testing";
import Markdoc from "@markdoc/markdoc";
import { compileSync } from "@mdx-js/mdx";
import forMarkdoc from "fenceline/markdoc";
import { describe, expect, test, vi } from "vitest";

// These find their files in the package, so they are taken from the build.
const [forFumadocs, forNextra, forNuxt, forRspress] = await Promise.all(
  ["fumadocs", "nextra", "nuxt", "rspress"].map(async (name) => (await import(join(DIST, `${name}.js`))).default),
);

const fence = (info, code = "let a") => `~~~${info}\n${code}\n~~~\n`;
const compiled = (value, options) => String(compileSync({ path: "guide.mdx", value }, options));

describe("Fumadocs", () => {
  const namesOf = (mdxOptions, options, defaults) =>
    forFumadocs(mdxOptions, options)
      .rehypePlugins(defaults)
      .map((plugin) => plugin.name ?? plugin);

  test("ours stands where Shiki stood, among the site's plugins", () => {
    expect(namesOf({ rehypePlugins: ["own"] }, {}, ["toc"])).toEqual(["fenceline", "own", "toc"]);
    expect(namesOf({ rehypePlugins: (list) => ["own", ...list] }, {}, ["toc"])).toEqual(["own", "fenceline", "toc"]);
    expect(namesOf({ rehypePlugins: ["own"] }, { skip: ["x"] }, ["shiki", "toc"])).toEqual([
      "fenceline",
      "shiki",
      "own",
      "toc",
    ]);
  });

  test("Shiki stays on only for skipped languages", () => {
    const shiki = { themes: {} };
    expect(forFumadocs({ rehypeCodeOptions: shiki }).rehypeCodeOptions).toBe(false);
    expect(forFumadocs({ rehypeCodeOptions: shiki }, { skip: ["x"] }).rehypeCodeOptions).toBe(shiki);
  });

  test("only a page with code imports our files, and none that is evaluated at run time", () => {
    const options = { rehypePlugins: forFumadocs().rehypePlugins([]) };
    const modules = [
      compiled(fence("js"), options),
      compiled("Only `words`.", options),
      compiled(fence("js"), { ...options, outputFormat: "function-body" }),
    ];
    expect(modules.map((module) => module.includes("style.css"))).toEqual([true, false, false]);
  });

  test("its keys are not looked for within quotes, and a formula is left", () => {
    const options = { rehypePlugins: forFumadocs().rehypePlugins([]) };
    expect(compiled(fence('js title="a noCopy b"'), options)).toMatch(/a noCopy b.*fl-copy/);
    expect(compiled(fence("math"), options)).toContain('className: "language-math"');
  });

  test("the whole config in place of the MDX options is refused", () => {
    expect(() => forFumadocs({ mdxOptions: {} })).toThrow(/mdxOptions: withFenceline/);
  });
});

describe("Nextra", () => {
  const config = (loader) => ({
    env: { NEXTRA_LOCALES: "[]" },
    turbopack: { rules: { "*.mdx": { loaders: [{ loader, options: { mdxOptions: {} } }] } } },
    webpack: (given) => given,
  });

  test.each([
    [{}, {}, /what Nextra returns/],
    [config("/other/loader.cjs"), {}, /did not find Nextra's loader/],
    [config("/nextra/loader.cjs"), { onWarning() {} }, /"onWarning".*give its path/],
    [config("/nextra/loader.cjs"), { tabSize: 0 }, /"tabSize"/],
  ])("it stops with the cause: %#", (given, options, message) => {
    expect(() => forNextra(given, options)).toThrow(message);
  });
});

test("Rspress's settings are defaults, and its keys win over them", () => {
  const plugin = forRspress();
  plugin.config({ markdown: { showLineNumbers: true, defaultWrapCode: true } });
  const classesFor = (info) => /className: "(fenceline.*)"/.exec(compiled(fence(info), plugin.markdown))[1].split(" ");
  expect(classesFor("js")).toEqual(expect.arrayContaining(["fl-numbers", "fl-wrap"]));
  expect(classesFor("js wrapCode=false lineNumbers=false")).toEqual(["fenceline", "language-js", "fl-controls"]);
});

describe("Nuxt", () => {
  function install(options, mdc = { components: {} }) {
    const hooks = {};
    const nuxt = {
      options: { css: [], runtimeConfig: { public: { mdc } } },
      hook: (name, listener) => Object.assign(hooks, { [name]: listener }),
      hooks: { beforeEach: (listener) => Object.assign(hooks, { done: () => listener({ name: "modules:done" }) }) },
    };
    forNuxt(options, nuxt);
    return { nuxt, hooks };
  }

  test("without Nuxt Content it says so", () => {
    expect(install({}, null).hooks.done).toThrow(/needs Nuxt Content/);
  });

  test("other options make Nuxt Content parse its pages anew", () => {
    const [one, same, other] = [{}, {}, { lineNumbers: true }].map((options) => {
      const { nuxt, hooks } = install(options);
      hooks.done();
      return nuxt.options.mdc.highlight;
    });
    expect(one).toEqual(same);
    expect(one).not.toEqual(other);
  });

  test("a strict build fails, though Nuxt Content would only leave the page out", () => {
    const { hooks } = install({ strict: true });
    const markdown = {};
    hooks["content:file:beforeParse"]({ parserOptions: { markdown } });
    const tree = { type: "root", children: [{ type: "code", lang: "nosuch", value: "a" }] };
    expect(() => markdown.remarkPlugins.fenceline.instance()(tree, { path: "a.md", value: "" })).toThrow(/nosuch/);
    expect(hooks["build:before"]).toThrow(/a\.md: .*nosuch/);
  });
});

describe("Markdoc", () => {
  const transform = (text, options, config) =>
    Markdoc.transform(Markdoc.parse(text, { file: "a.md" }), { ...config, nodes: forMarkdoc(options) });
  const htmlOf = (...args) => Markdoc.renderers.html(transform(...args));

  test("an annotation means what the same words mean in a fence", () => {
    const annotation = '{% .wide title="a \\"b\\" \'c\' d" highlight="1-2" ins=[3] error={"No": 1} wrap=true %}';
    const block = inspect(htmlOf(fence(`js ${annotation}`, "a\nb\nc"), { strict: true }));
    expect([block.texts("fl-title"), block.linesWith("highlighted")]).toEqual([["a \"b\" 'c' d"], [1, 2]]);
    expect(block.pre.properties.className).toEqual(expect.arrayContaining(["wide", "fl-wrap"]));
  });

  test("a fence with tags in it stays Markdoc's, with a warning", () => {
    const [text, onWarning] = [fence("js", "a {% u %}b{% /u %}"), vi.fn()];
    const config = { tags: { u: { render: "u" } } };
    expect(htmlOf(text, { onWarning }, config)).toBe(
      Markdoc.renderers.html(Markdoc.transform(Markdoc.parse(text), config)),
    );
    expect(onWarning.mock.calls).toEqual([[{ code: "foreign-markup", message: expect.stringMatching(/^a\.md:1: /) }]]);
  });

  test("a tag that gives its text later is waited for", async () => {
    const content = await transform(
      fence("js", "{% later /%}"),
      {},
      { tags: { later: { transform: async () => "let" } } },
    );
    expect(inspect(Markdoc.renderers.html(content)).texts("keyword")).toEqual(["let"]);
  });

  test("raw output is refused by the HTML renderer, which would show an empty block", () => {
    expect(() => htmlOf(fence("js"), { output: "raw" })).toThrow(/is for React/);
  });
});
