import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { openWithApi, press, start, state } from "./page.ts";

const open = usePages();

test("layers are asked by priority, can decline, and can be removed", async () => {
  const page = await openWithApi(open);
  await start(page, "|");
  await page.evaluate(() => {
    addCommands(editor, { high: () => editor.insertText("H"), low: () => editor.insertText("L") });
    window.removeHigh = addKeyBindings(editor, { "Mod+K": "high", Tab: () => false }, { priority: 1 });
    addKeyBindings(editor, { "ctrl+k": "low", "?": "low", "Mod+Y": "low" });
  });
  await press(page, "Control+k", "Tab", "Shift+?");
  expect(await page.evaluate('commandForKey(editor, "Ctrl+K")')).toBe("high");
  await page.evaluate("removeHigh()");
  await press(page, "Control+k");
  expect(await state(page)).toBe("H LL|");
  expect(await page.evaluate("listCommands(editor)")).toEqual(
    expect.arrayContaining([
      { name: "high", keys: [] },
      { name: "redo", keys: ["Mod+Shift+Z"] },
    ]),
  );
  expect(await page.evaluate('[runCommand(editor, "undo"), runCommand(editor, "deletePair")]')).toEqual([true, false]);
});

test("shortcuts work on a layout without Latin letters", async () => {
  const page = await openWithApi(open);
  await start(page, "|");
  await press(page, "a");
  await page.evaluate(
    'editor.textarea.dispatchEvent(new KeyboardEvent("keydown", { key: "я", code: "KeyZ", ctrlKey: true }))',
  );
  expect(await state(page)).toBe("|");
});

test("simulated keys do what real ones do", async () => {
  const page = await openWithApi(open);
  const keys =
    "f ( { Enter a Space b Backspace ArrowUp End ArrowLeft Shift+Home [ ArrowRight Delete Tab Control+z".split(" ");
  await start(page, "|");
  await press(page, ...keys);
  const real = await state(page);
  await start(page, "|");
  await page.evaluate((keys) => simulateKeys(editor, ...keys.map((key) => key.replace("Control", "Mod"))), keys);
  expect([await state(page), real]).toEqual(Array(2).fill("[f(|{\n  a \n})"));
});

test("structure commands go by pairs, not by brackets in strings and comments", async () => {
  const page = await openWithApi(open);
  const [expand, shrink] = ["Alt+Shift+ArrowUp", "Alt+Shift+ArrowDown"];
  for (const [before, keys, after] of [
    ['f|(")", /* ) */ [1]) + 2', ["Control+Alt+f"], 'f(")", /* ) */ [1])| + 2'],
    ["a (b\n[c])|", ["Control+Alt+b"], "a |(b\n[c])"],
    ["f(a, [b], |c)", ["Control+Alt+u"], "f|(a, [b], c)"],
    ['|"(" + f([a])', ["Control+Alt+d", "Control+Alt+d"], '"(" + f([|a])'],
    ["`${f(|a)}`", ["Control+Alt+u"], "`${f|(a)}`"],
    ["f(a, b|c)", [expand], "f(a, ^bc|)"],
    ["f(a, b|c)", [expand, expand, expand], "f^(a, bc)|"],
    ["f(a, b|c)", [expand, expand, shrink, shrink], "f(a, b|c)"],
    ["f^(a)|", [shrink], "f(^a|)"],
  ]) {
    await start(page, before);
    await page.evaluate("addStructureCommands(editor)");
    await press(page, ...keys);
    expect.soft(await state(page)).toBe(after);
  }
});
