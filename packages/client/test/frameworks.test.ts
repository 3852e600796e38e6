// A page's errors fail its test, and that is how React and Vue report a mismatch.
import { usePages } from "@fenceline/testing";
import { compile, evaluate } from "@mdx-js/mdx";
import { CodeBlock, CodeGroup } from "fenceline/react";
import rehypeFenceline from "fenceline/rehype";
import { createElement, Suspense } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToString } from "react-dom/server";
import { beforeAll, describe, expect, test } from "vitest";
import { createSSRApp } from "vue";
import { compileTemplate } from "vue/compiler-sfc";
import { renderToString as renderVue } from "vue/server-renderer";
import { bundle } from "./bundle.ts";
import { copies, group, LATE, markdown, texts, visible } from "./page.ts";

const open = usePages();
const SOURCE = `${group("pm")}~~~html id=page lineNumbers collapse={2}\n<b>\n</b>\n~~~`;
const ORDERS = [
  ["before", "start().then(mount)"],
  ["after", "mount().then(start)"],
];

/** Hydrates with a remembered tab and a link to lines, then uses the page. */
async function expectToWork(html, script, order, extra = []) {
  const page = await open(`<div id="app">${html}</div>`, { script, hash: "#page-L1-L2" });
  const count = () => page.$$eval("#app *", (all) => all.filter((element) => element.served).length - all.length);
  await page.evaluate(() => {
    localStorage.setItem("fenceline:pm", "yarn");
    for (const element of document.querySelectorAll("#app *")) element.served = true;
  });
  await page.evaluate(order);
  expect(await visible(page, "code")).toEqual(["yarn add", "<b>", ...extra]);
  await page.click("[role=tab]");
  await page.hover("#page .tag .tag");
  expect([await copies(page), await count()]).toEqual([
    ["npm add", "<b>\n</b>", ...extra.map((code) => code.replace("yarn", "npm"))],
    0,
  ]);
}

describe.each([
  [18, { react: "react-18", "react-dom": "react-dom-18" }],
  [19, {}],
])("React %d", (_, alias) => {
  const options = { rehypePlugins: [[rehypeFenceline, { controls: true }]] };
  const stored = markdown(group("pm", "run"), { controls: true });
  let html;
  let script;

  beforeAll(async () => {
    const { default: Content } = await evaluate(SOURCE, { ...runtime, ...options });
    const blocks = ["npm", "yarn"].map((title) => createElement(CodeBlock, { title, code: "same" }));
    const rest = [
      createElement(CodeGroup, { group: "pm" }, ...blocks),
      createElement("div", { dangerouslySetInnerHTML: { __html: stored.replace(/ id="[^"]*"/g, "") } }),
    ];
    html = renderToString(createElement(Suspense, null, createElement(Content), ...rest));
    script = await bundle(
      `${await compile(SOURCE, options)}
      import { CodeBlock, CodeGroup } from "fenceline/react";
      import { lazy, Suspense, useEffect } from "react";
      import { hydrateRoot } from "react-dom/client";
      ${LATE.script}
      window.mount = (wait) => new Promise((mounted) => {
        const Content = () => (useEffect(() => { mounted() }), <MDXContent />);
        const Lazy = wait ? lazy(() => wait().then(() => ({ default: Content }))) : Content;
        hydrateRoot(app, <Suspense>
          <Lazy />
          <CodeGroup group="pm"><CodeBlock title="npm" code="same" /><CodeBlock title="yarn" code="same" /></CodeGroup>
          <div dangerouslySetInnerHTML={{ __html: ${JSON.stringify(stored.replace(/ id="[^"]*"/g, ""))} }} />
        </Suspense>);
      });`,
      alias,
    );
  });

  test.each([...ORDERS, ["while Suspense holds back", "mount(start)"]])(
    "the client runs %s hydration",
    async (_, order) => {
      await expectToWork(html, script, order, ["same", "yarn run"]);
    },
  );

  test.each(["Fragment", "CodeGroup"])("tabs in a %s follow the titles and code", async (parent) => {
    const page = await open('<div id="app"></div>', {
      script: await bundle(
        `import "/client/auto.js";
        import { CodeBlock, CodeGroup } from "fenceline/react";
        import { flushSync } from "react-dom";
        import { createRoot } from "react-dom/client";
        const Fragment = ({ children }) => children;
        const root = createRoot(app);
        window.show = (...titles) => flushSync(() => root.render(<${parent} group="${parent}">
          {titles.map((title, key) => <CodeBlock key={key} group="${parent}" title={title} code={title + "()"} />)}
        </${parent}>));`,
        alias,
      ),
    });
    for (const titles of [
      ["a", "b"],
      ["c", "d"],
      ["c", "e", "f"],
    ]) {
      await page.evaluate((all) => show(...all), titles);
      await page.click("[role=tab]:last-child");
      expect([await texts(page, "[role=tab]"), await copies(page)]).toEqual([titles, [`${titles.at(-1)}()`]]);
    }
    await page.evaluate("show('alone')");
    expect([await texts(page, "[role=tab]"), await copies(page)]).toEqual([[], ["alone()"]]);
  });
});

describe("Vue", () => {
  const template = `<main>${markdown(SOURCE, { controls: true })}</main>`;

  test.each(ORDERS)("the client runs %s hydration", async (_, order) => {
    // Hoisted markup would not be compared.
    const { code } = compileTemplate({
      source: template,
      id: "a",
      filename: "a.vue",
      compilerOptions: { hoistStatic: false },
    });
    const script = await bundle(`${code}
      import { createSSRApp } from "vue";
      ${LATE.script}
      console.warn = console.error;
      window.mount = async () => { createSSRApp({ render }).mount("#app") };`);
    await expectToWork(await renderVue(createSSRApp({ template })), script, order);
  });
});
