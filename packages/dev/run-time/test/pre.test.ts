import { inspect } from "@fenceline/testing";
import { createRenderer, renderCodeBlock } from "fenceline";
import { CodeBlock, Pre } from "fenceline/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import Markdown from "react-markdown";
import { Streamdown } from "streamdown";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let noise;
beforeEach(() => {
  noise = [vi.spyOn(console, "warn"), vi.spyOn(console, "error")];
});
afterEach(() => {
  const calls = noise.flatMap((spy) => spy.mock.calls);
  for (const spy of noise) spy.mockRestore();
  expect(calls).toEqual([]);
});

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;

describe.each([
  ["react-markdown", Markdown],
  ["Streamdown", Streamdown],
])("in %s", (_, Host) => {
  const html = (markdown, props = {}) =>
    renderToStaticMarkup(
      createElement(Host, { components: { pre: (own) => createElement(Pre, { ...own, ...props }) } }, markdown),
    );
  const show = (markdown, props = {}) => inspect(html(markdown, props));

  test("a fence gives the block of its options", () => {
    const options = { language: "ts", title: "a.ts", highlight: "2", lineNumbers: true, marks: [{ text: "b" }] };
    expect(html(fence('ts title="a.ts" {2} showLineNumbers "b"', "let a\nlet b"))).toContain(
      renderCodeBlock({ ...options, code: "let a\nlet b" }),
    );
  });

  test("props are defaults, and a renderer of your own serves", () => {
    const renderer = createRenderer({ aliases: { mine: "js" } });
    const block = show(fence("mine", "let a"), { renderer, lineNumbers: true, className: "b" });
    expect(block.line(1)).toMatchObject({ tokens: [["keyword", "let"]], properties: { dataLine: "1" } });
    expect(block.pre.properties.className).toContain("b");
    expect(show(fence("js lineNumbers=false", "a"), { lineNumbers: true }).line(1).properties.dataLine).toBeUndefined();
    expect(() => show(fence("js", "a"), { tabSize: "4" })).toThrow('"tabSize" must be');
  });

  test("no beginning of a fence gives an error or a warning", () => {
    const whole = fence('typescript title="a b.ts" {2-3} ins={"new":2}', "a\nb\nc");
    for (let end = 0; end <= whole.length; end++) expect(() => html(whole.slice(0, end))).not.toThrow();
  });

  test("a stranger can hide nothing, and reach nothing outside the block", () => {
    const code = "a // [!code --]\n// hide-next-line\nb\nc";
    const info = 'js hide="4" directives id=top class="fixed inset-0" editable link={"c":"https://example.com"}';
    const block = show(fence(info, code));
    expect(block.text).toBe(code);
    expect(block.pre.properties).toEqual(
      inspect(renderCodeBlock({ language: "js", code, directives: false })).pre.properties,
    );
    expect(block.all("a")).toEqual([]);
    expect(show(fence(info, code), { directives: true }).text).toBe("a\nc");
    expect(show(fence('js hide="4" id=top', `${code}\nd`), { trusted: true }).text).toBe("a\nd");
  });

  test.each([
    ["long", "js", `${"let a = '<b>&' ".repeat(15_000)}$&`],
    ["of many lines", "js", "a\n".repeat(5500).trim()],
    ["full of marks", `js ${'"a" '.repeat(60)}`, "let a"],
  ])("a block that is too %s is plain, and whole", (_, info, code) => {
    const onWarning = vi.fn();
    const block = show(fence(info, code), { onWarning, strict: true });
    expect(block.text).toBe(code);
    expect(block.all("span")).toHaveLength(1);
    expect(onWarning.mock.calls).toEqual([[{ code: "shown-plain", message: expect.stringMatching(/limit|lines/) }]]);
  });

  test("an info string that is too long leaves the language", () => {
    expect(show(fence(`js title="${"a".repeat(2000)}"`, "let")).line(1).tokens).toEqual([["keyword", "let"]]);
  });

  test("a skipped language goes to the host's own component", () => {
    const own = Host === Markdown ? '<pre><code class="language-mermaid">' : 'data-streamdown="code-block"';
    expect(html(fence("mermaid", "graph"), { skip: ["mermaid"], lineNumbers: true })).toContain(own);
  });
});

test("MDX's elements serve too, and any other pre stays", () => {
  const pre = (child, props = {}) => renderToStaticMarkup(createElement(Pre, props, child));
  expect(pre(createElement("code", { className: "language-js", metastring: "{1}" }, "let\n"))).toContain("highlighted");
  expect(pre("art", { className: "a" })).toBe('<pre class="a">art</pre>');
  expect(pre(createElement("code", {}, createElement("b", {}, "a")))).toBe("<pre><code><b>a</b></code></pre>");
});

test.each([null, undefined, ""])("CodeBlock takes %j for code, with half a name", (code) => {
  const props = { code, language: "typescr", highlight: "3" };
  expect(inspect(renderToStaticMarkup(createElement(CodeBlock, props))).text).toBe("");
});
