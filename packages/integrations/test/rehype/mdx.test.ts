import { inspect } from "@fenceline/testing";
import { compileSync, evaluateSync } from "@mdx-js/mdx";
import fenceline from "fenceline/rehype";
import { createElement } from "react";
import * as react from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import { rehype } from "rehype";
import { expect, test } from "vitest";
import * as vue from "vue/jsx-runtime";
import { renderToString } from "vue/server-renderer";

const HAZARDS = '<script>alert(`${a} \\n $&`, {{ x }}, {b}, "&lt;")</script>\n\n\t\u2028é';
const fence = (info, code = "let a") => `~~~${info}\n${code}\n~~~\n\n`;
const DOCUMENT = [
  "# The `a(){:js}` call\n\n",
  fence("html id=hazards", HAZARDS),
  fence("js title='a > \"b\" &amp;amp;' collapse={1} rtl"),
  fence("sh group=g [one]") + fence("sh group=g [two]"),
  `- > ${fence("js {1}").replaceAll("\n", "\n  > ")}`,
].join("");

const settings = (output, more) => ({
  rehypePlugins: [[fenceline, { output, controls: true, inline: true, ...more }]],
});
const componentOf = (source, options, runtime = react) => evaluateSync(source, { ...runtime, ...options }).default;
const normal = (html) => String(rehype().data("settings", { fragment: true }).processSync(html));
const htmlOf = (options, props) => normal(renderToStaticMarkup(createElement(componentOf(DOCUMENT, options), props)));

test.each(["mdx", "md"])("raw output gives the page that a tree gives, in .%s", (format) => {
  const attributes = { "data-a": '"&<', style: "--a:1;margin-top:2px", hidden: "" };
  const html = htmlOf({ ...settings("raw", { attributes }), format });
  expect(html).toBe(htmlOf({ ...settings("tree", { attributes }), format }));
  expect(inspect(html).texts("code")[1]).toBe(HAZARDS);
});

test("no token is compiled, and a later plugin sees them only by default", () => {
  const tokensSeen = (output) => {
    let seen;
    const look = () => (tree) => {
      seen = JSON.stringify(tree).includes('["token","keyword"]');
    };
    const module = String(compileSync(fence("js"), { rehypePlugins: [[fenceline, { output }], look] }));
    return [seen, module.includes('className: "token keyword"')];
  };
  expect([tokensSeen("raw"), tokensSeen(undefined)]).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("the theme's components do not get the blocks", () => {
  const components = { pre: () => "theirs", figure: () => "theirs", div: () => "theirs" };
  expect(htmlOf(settings("raw"), { components })).toBe(htmlOf(settings("raw")));
});

test("each render gives React the same object, so it keeps the reader's folds open", () => {
  const Content = componentOf(fence("js"), settings("raw"));
  const [first, second] = [Content({}), Content({})].map(({ props }) => props.dangerouslySetInnerHTML);
  expect(first.__html).toContain("<code ");
  expect(first).toBe(second);
});

test("two runs of the plugin can share a document", () => {
  const rehypePlugins = [
    [fenceline, { output: "raw", skip: ["sh"] }],
    function again() {
      return fenceline.call(this, { output: "raw" });
    },
  ];
  expect(inspect(htmlOf({ rehypePlugins })).all("fenceline")).toHaveLength(5);
});

test("the author's HTML in a .md file stays out, as MDX has it", () => {
  const module = String(compileSync(`<u>a</u>\n\n${fence("js")}`, { ...settings("raw"), format: "md" }));
  expect(module).not.toContain("<u>");
});

test("Vue gets the string too", async () => {
  const options = { ...settings("raw"), jsxImportSource: "vue", elementAttributeNameCase: "html" };
  expect(String(compileSync(DOCUMENT, options))).toContain("innerHTML:");
  const page = inspect(await renderToString(componentOf(DOCUMENT, options, vue)({})));
  expect([page.all("fenceline").length, page.texts("code")[1]]).toEqual([5, HAZARDS]);
});

test("a runtime that we do not know gets a tree", () => {
  const compiled = (output) => String(compileSync(DOCUMENT, { ...settings(output), jsxImportSource: "other" }));
  expect(compiled("raw")).toBe(compiled("tree"));
});
