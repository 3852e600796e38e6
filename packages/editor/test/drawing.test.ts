import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";
import { boxOf, openWithApi, press, start, state, textsOf } from "./page.ts";

const open = usePages();
const sample = (name) => readFileSync(new URL(`../../../fixtures/samples/${name}`, import.meta.url), "utf8").trimEnd();
const linesIn = (page, selector) => page.$$eval(`${selector} .fl-line`, (lines) => lines.map((line) => line.innerHTML));

test("lines are the renderer's, for aliases and for fences within Markdown", async () => {
  const page = await openWithApi(open, "<div></div>");
  await start(page, "");
  const cases = [
    ["JSX", sample("list.jsx")],
    ["py", sample("report.py")],
    ["md", "# a\n```rust\nfn b() {}\n```"],
  ];
  for (const [language, code] of cases) {
    await page.evaluate(
      (language, value, html) => {
        document.querySelector("div").innerHTML = html;
        editor.setOptions({ language, value });
        return editor.ready;
      },
      language,
      code,
      renderCodeBlock({ language, code }),
    );
    expect(await linesIn(page, ".fl-editor")).toEqual(await linesIn(page, "div"));
  }
});

test("only what is needed is fetched, and an unknown language warns once", async () => {
  const page = await openWithApi(open);
  const warnings = [];
  const fetched = () => page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name).join()');
  page.on("console", (message) => warnings.push(message.text()));
  await start(page, "a", { language: "text" });
  expect(await fetched()).not.toMatch(/engine|language/);
  await start(page, "let", { language: "nosuch" });
  await press(page, "a", "b");
  expect(warnings).toEqual(['fenceline: Unknown language "nosuch"; the code is shown as plain text.']);
  await page.evaluate(
    'import("/languages/json.js").then((m) => editor.setOptions({ language: m.default, value: "[1]" }))',
  );
  expect(await textsOf(page, ".language-json .number")).toEqual(["1"]);
  expect((await fetched()).match(/languages\/\w+/g)).toEqual(["languages/json"]);
});

test("a highlight function colours, and cannot change or inject text", async () => {
  const page = await openWithApi(open);
  await start(page, "a\nb\nc");
  await page.evaluate('editor.setOptions({ highlight: (code, name) => `<i class="${name}">${code}</i>` })');
  expect(await textsOf(page, "i.js")).toEqual(["a", "b", "c"]);
  await page.evaluate('editor.value = "<u>x</u> &amp;"');
  expect([await state(page), await page.$("u")]).toEqual(["|<u>x</u> &amp;", null]);
});

test("only changed lines touch the DOM", async () => {
  const page = await openWithApi(open);
  await start(page, `${"f(1);\n".repeat(200)}a|\nb\nc */\n${"f(1);\n".repeat(200)}`, { lineNumbers: true });
  await page.evaluate(() => {
    window.touched = new Set();
    new MutationObserver((records) => {
      for (const { target, addedNodes, removedNodes } of records)
        for (const node of target.localName === "code" ? [...addedNodes, ...removedNodes] : [target])
          if (node.className !== "fl-caret") touched.add(node);
    }).observe(editor.container, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  const touchedBy = async (...keys) => {
    await press(page, ...keys);
    return page.evaluate("{ const texts = [...touched].map((node) => node.textContent); touched.clear(); texts }");
  };
  expect(await touchedBy("x")).toEqual(["ax\n"]);
  expect(await touchedBy("Enter")).toEqual(["\n"]);
  expect(await touchedBy("/", "*")).toEqual(["/*\n", "b\n", "c */\n"]);
});

test("after any series of edits the lines are those of a new editor", async () => {
  const page = await openWithApi(open);
  await start(page, "");
  const different = await page.evaluate(() => {
    let seed = 1;
    const random = (limit) => {
      seed = (seed * 48271) % 2147483647;
      return seed % limit;
    };
    const pieces = ["", "", "\n", "\n\n", "a", "/*", "*/", "`", "f(1)\nf(1)", "<", "&amp;"];
    const html = ({ container }) => [...container.querySelectorAll(".fl-line")].map((line) => line.outerHTML).join("");
    for (let round = 0; round < 300; round++) {
      const start = random(editor.value.length + 1);
      const end = Math.min(editor.value.length, start + random(4));
      editor.applyEdits([{ start, end, text: pieces[random(pieces.length)] }]);
      const fresh = createEditor(document.createElement("div"), { value: editor.value, language: "js" });
      if (html(fresh) !== html(editor)) return [html(fresh), html(editor)];
      fresh.destroy();
    }
    return [];
  });
  expect(different).toEqual([]);
});

test("the gutter grows to fit its numbers", async () => {
  const page = await openWithApi(open);
  await start(page, "a|", { lineNumbers: true, lineNumberStart: 99 });
  const before = await boxOf(page, "a");
  await press(page, "Enter");
  expect((await boxOf(page, "a")).x - before.x).toBeCloseTo(before.width, 0);
});
