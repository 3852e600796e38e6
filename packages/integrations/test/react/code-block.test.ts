import { execFileSync } from "node:child_process";
import { elementsOf, inspect, textOf, usePages } from "@fenceline/testing";
import { createRenderer, renderCodeBlock } from "fenceline";
import { CodeBlock, CodeGroup } from "fenceline/react";
import { createElement } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { bundle } from "./bundle.ts";

const render = (props, ...children) => renderToStaticMarkup(createElement(CodeBlock, props, ...children));

function domOf(html) {
  const block = inspect(html);
  const elements = elementsOf(block.all("figure")[0] ?? block.pre);
  return elements.map((node) => [node.tagName, node.properties, textOf(node)]);
}

test.each([
  { language: "html", code: '<u title="a">&amp;</u>\n\n\tb\u00a0' },
  { language: "js", value: "a\nb", lineNumbers: true, id: "one", rtl: true, tabSize: 4, props: { name: '"<' } },
  { language: "sh", code: "ls\na\nb", prompt: true, title: "<u>", caption: "b", group: "g", collapse: "2-3" },
  { language: "js", code: "f(a)", marks: [{ text: "a", href: "/a?b&c" }], annotations: [{ line: 1, message: "m" }] },
  { code: "" },
])("gives the DOM of renderCodeBlock, and React no cause to warn: %j", (options) => {
  const error = vi.spyOn(console, "error");
  expect(domOf(render(options))).toEqual(domOf(renderCodeBlock(options)));
  expect(error).not.toHaveBeenCalled();
  error.mockRestore();
});

test("the source may be its child", () => {
  expect(inspect(render({ language: "js" }, "let a = ", 1)).text).toBe("let a = 1");
  expect(inspect(render({}, "a", false, null, ["b", [0, undefined]], true)).text).toBe("ab0");
});

test("className and a renderer of your own apply", () => {
  const renderer = createRenderer({ aliases: { mine: "js" }, defaults: { lineNumbers: true } });
  const block = inspect(render({ renderer, language: "mine", code: "let", class: "a", className: "b" }));
  expect(block.pre.properties.className).toEqual(expect.arrayContaining(["a", "b"]));
  expect(block.line(1)).toMatchObject({ tokens: [["keyword", "let"]], properties: { dataLine: "1" } });
});

test("mistakes are named", () => {
  expect(() => render({})).toThrow('needs its source as text, in the "code" prop');
  expect(() => render({}, createElement("code"))).toThrow("needs its source as text");
  expect(() => render({ code: "a", tabSize: "4" })).toThrow('"tabSize" must be');
  expect(() => CodeGroup({ children: [] })).toThrow('"group" prop');
  expect(() => CodeGroup({ group: "g", children: "a" })).toThrow("must be CodeBlock elements");
  expect(() => render({ code: "a", renderer: {} })).toThrow("createRenderer");
});

test("it runs on React's build for server components, which has no state or effects", async () => {
  const input = await bundle(
    `import * as React from "react";
    import { CodeBlock } from "fenceline/react";
    const { type, props } = CodeBlock({ language: "js", code: "let" });
    console.log(JSON.stringify([typeof React["use" + "State"], type, props.dangerouslySetInnerHTML.__html]));`,
    { conditions: ["react-server"] },
  );
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  expect(JSON.parse(printed)).toEqual(["undefined", "pre", expect.stringContaining('"token keyword">let<')]);
});

describe("in the browser", () => {
  const open = usePages();

  test.each([{}, { title: "a.js" }])("hydrates after the client ran, and follows its props: %j", async (more) => {
    const props = { language: "js", code: "let a", ...more };
    const script = await bundle(`
      import { hydrate } from "fenceline/client";
      import { CodeBlock } from "fenceline/react";
      import { useEffect, useState } from "react";
      import { hydrateRoot } from "react-dom/client";
      function App() {
        const [changes, change] = useState({});
        useEffect(() => { window.change = change; }, []);
        return <CodeBlock {...${JSON.stringify(props)}} {...changes} />;
      }
      hydrate();
      window.served = document.querySelector("code");
      hydrateRoot(document.querySelector("#app"), <App />);`);
    const page = await open(`<div id="app">${renderToString(createElement(CodeBlock, props))}</div>`, { script });
    await page.waitForFunction("window.change");
    expect(await page.evaluate("served.isConnected")).toBe(true);

    for (const [changes, selector] of [
      [{ code: "return 1" }, ".number"],
      [{ code: "return 1", wordWrap: true }, ".fl-wrap"],
    ]) {
      await page.evaluate((next) => window.change(next), changes);
      await page.waitForSelector(selector);
      expect(await page.$eval("code", (code) => code.textContent)).toBe("return 1");
      expect(await page.$$("pre.fl-live .fl-copy, .fl-overlays:has(+ pre.fl-live) .fl-copy")).toHaveLength(1);
    }
  });
});
