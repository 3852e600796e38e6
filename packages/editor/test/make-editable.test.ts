import { usePages } from "@fenceline/testing";
import { parseFence, renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";
import { boxOf, clickOn, openWithApi, press, state, textsOf } from "./page.ts";

const open = usePages();
const code = `function add(a, b) {\n  // ${"a long remark ".repeat(8)}\n\n  return [a + b];\n}`;
const TAKE_OVER = 'window.editor = makeEditable(document.querySelector("main")); editor.ready';
const openBlock = (options, script = "") =>
  openWithApi(open, `<main>${renderCodeBlock({ language: "js", code, ...options })}</main><p>After`, { script });

test.each([
  ["a frame, numbers and states", { title: "a.js", lineNumbers: true, lineNumberStart: 98, highlight: "2", ins: "4" }],
  ["marks, guides and brackets", { marks: [{ text: "a + b" }], guideIndents: true, rainbowBrackets: true }],
  [
    "folds, labels and notes",
    { collapse: "2-3", labels: [{ line: 1, text: "L" }], annotations: [{ line: 4, message: "N" }] },
  ],
  ["wrapped rows that hang", { wordWrap: true }],
  ["prompts and output", { language: "bash", code: "ls\nfile\necho return", prompt: true, outputLines: "2" }],
  ["a patch", { language: "diff-js", code: "@@ -7,2 +7,2 @@\n-let a\n+let b\n return", lineNumbers: true }],
])("a block with %s looks the same, and edits where it is clicked", async (_name, options) => {
  const page = await openBlock(options);
  const look = () =>
    page.$$eval("main, main *:not(textarea), p", (elements) =>
      elements.map((element) => {
        const { color, backgroundImage, font } = getComputedStyle(element);
        const { x, y, width, height } = element.getBoundingClientRect();
        return { style: [element.textContent, color, backgroundImage, font], box: [x, y, width, height] };
      }),
    );
  const before = await look();
  await page.evaluate(TAKE_OVER);
  const nearly = (value) => expect.toSatisfy((now) => Math.abs(now - value) < 1.5);
  expect(await look()).toEqual(before.map(({ style, box }) => ({ style, box: box.map(nearly) })));
  await clickOn(page, "return");
  await press(page, "x");
  expect(await state(page)).toBe((options.code ?? code).replace("return", "x|return"));
  // The layout for editing lines up too.
  await clickOn(page, "turn");
  expect(await state(page)).toContain("xre|turn");
});

test("a fence opts in through its props", async () => {
  const blocks = ["js", "js editable"].map((info) => renderCodeBlock({ ...parseFence(info), code: info }));
  const script = "forEachCodeBlock(document, (block, props) => props.editable && makeEditable(block));";
  const page = await openWithApi(open, blocks.join(""), { script });
  expect(await page.$$eval("textarea", (fields) => fields.map(({ value }) => value))).toEqual(["js editable"]);
});

test("states, notes and marks stay with their lines, and folds open", async () => {
  const page = await openBlock({
    highlight: "4",
    collapse: "2-3",
    marks: [{ text: "a + b" }],
    annotations: [{ line: 4, message: "Sums" }],
  });
  await page.evaluate(`${TAKE_OVER}; editor.focus(); editor.setSelection({ row: 3, column: 0 })`);
  await press(page, "Enter");
  expect(await textsOf(page, ".highlighted")).toEqual(["  return [a + b];\n"]);
  expect(await textsOf(page, ".highlighted :is(.fl-mark, .fl-note)")).toEqual(["a + b", "Sums"]);
  expect((await boxOf(page, "remark")).height).toBeGreaterThan(0);
});

test("the copy button copies the edited commands, without prompts", async () => {
  const page = await openBlock({ language: "console", code: "$ ls\nfile" }, "hydrate();");
  await page.evaluate(`${TAKE_OVER}; editor.focus(); editor.setSelection(4)`);
  await page.keyboard.type(" -a");
  await page.mouse.move(0, 0);
  await expect.poll(() => page.$eval(".fl-copy", (button) => getComputedStyle(button).opacity)).toBe("0");
  await page.click(".fl-copy");
  await page.waitForSelector("[data-state=copied]");
  expect(await page.evaluate("navigator.clipboard.readText()")).toBe("ls -a");
});

test("hovers work through the textarea, and pairs are those of the edited text", async () => {
  const page = await openBlock({ code: "f(g[\n1],\nkey)", marks: [{ text: "key", description: "Why" }] }, "hydrate();");
  const hover = async (text, selector) => {
    const { x, y } = await boxOf(page, text);
    await page.mouse.move(x + 3, y + 8);
    await page.waitForSelector(selector);
    return page.$$eval(selector, (all) => all.map((one) => (one.closest(".fl-line") ?? one).textContent.trim()));
  };
  expect(await hover("(", ".active-bracket")).toEqual(["f(g[", "key)"]);
  await page.evaluate(TAKE_OVER);
  expect(await hover("key", ".fl-tooltip")).toEqual(["Why"]);
  await page.evaluate('editor.applyEdits([{ start: 7, end: 7, text: ")" }])');
  expect(await hover("(", ".active-bracket")).toEqual(["f(g[", "1]),"]);
});

test("destroy leaves a static block with the edited text, which can be taken over again", async () => {
  const page = await openBlock({ code: "a", annotations: [{ line: 1, message: "N" }] });
  await page.evaluate(`${TAKE_OVER}; editor.value = "a\\nlet b"`);
  expect(await page.evaluate("editor === makeEditable(editor.container, { tabSize: 8 })")).toBe(true);
  await page.evaluate("editor.ready.then(editor.destroy)");
  expect(await page.$eval("pre", (pre) => [pre.textContent, pre.tabIndex, pre.querySelector("textarea")])).toEqual([
    "a\nlet b",
    0,
    null,
  ]);
  await page.evaluate(`${TAKE_OVER}; editor.insertText("x")`);
  expect([await state(page), await textsOf(page, ".fl-note")]).toEqual(["x|a\nlet b", ["N"]]);
});
