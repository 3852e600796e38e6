import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { openWithApi, press, start, state, textsOf } from "./page.ts";

const open = usePages();
const axe = createRequire(new URL("../../dev/testing/", import.meta.url)).resolve("axe-core/axe.min.js");

async function openSuggesting(text) {
  const page = await openWithApi(open, "<main></main>");
  await start(page, text);
  await page.evaluate(() => {
    const all = [{ label: "map", text: "map()", detail: "<u>" }, { label: "max" }, { label: "min" }];
    document.querySelector("main").append(editor.container);
    editor.focus();
    addSuggestions(editor, async ({ word }) => all.filter(({ label }) => label.startsWith(word)));
  });
  return page;
}

test("the list opens, narrows, is accessible, and inserts in one undoable step", async () => {
  const page = await openSuggesting("a.m|");
  await press(page, "Control+Space");
  expect(await textsOf(page, "[role=listbox] [role=option]")).toEqual(["map <u>", "max", "min"]);
  await press(page, "a", "ArrowUp");
  const active = await page.$eval("textarea", (field) => field.getAttribute("aria-activedescendant"));
  expect(await textsOf(page, `#${active}[aria-selected=true]`)).toEqual(["max"]);
  await page.evaluate(readFileSync(axe, "utf8"));
  expect(await page.evaluate('axe.run("main").then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
  await press(page, "Enter");
  expect([await state(page), await page.$("[role=listbox]")]).toEqual(["a.max|", null]);
  await press(page, "Control+z", "Control+Space");
  await page.click("[role=option]");
  await press(page, ";");
  expect(await state(page)).toBe("a.map();|");
});

test("Escape and moving away close it, and an empty answer is announced", async () => {
  const page = await openSuggesting("a m|");
  for (const key of ["Escape", "ArrowLeft"]) {
    await press(page, "End", "Control+Space", key);
    await page.waitForSelector("[role=listbox]", { hidden: true });
  }
  await press(page, "End", "z", "Control+Space");
  expect(await textsOf(page, "[role=status]")).toEqual(["No suggestions"]);
});

test("a late answer is dropped", async () => {
  const page = await openWithApi(open);
  await start(page, "a|");
  await page.evaluate(() => {
    window.asked = [];
    addSuggestions(editor, ({ signal }) => new Promise((answer) => asked.push({ signal, answer })));
  });
  await press(page, "Control+Space", "b");
  await page.evaluate('asked[1].answer(["new"]); asked[0].answer(["old"])');
  expect([await textsOf(page, "[role=option]"), await page.evaluate("asked[0].signal.aborted")]).toEqual([
    ["new"],
    true,
  ]);
});
