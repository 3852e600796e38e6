import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { openWithApi, press, start, state } from "./page.ts";

const open = usePages();

async function expectAll(cases) {
  const page = await openWithApi(open);
  for (const [before, keys, after, options] of cases) {
    await start(page, before, options);
    await press(page, ...keys.split(" "));
    expect.soft(await state(page), `${JSON.stringify(before)} then ${keys}`).toBe(after);
  }
}

test("Tab and Shift+Tab indent", () =>
  expectAll([
    ["a|b", "Tab", "a |b"],
    ["|a", "Tab", "\t|a", { insertSpaces: false }],
    ["^a\n\nb\n|c", "Tab", "^    a\n\n    b\n|c", { tabSize: 4 }],
    ["x|a\nb^y", "Tab", "  x|a\n  b^y"],
    ["   ^a\n\tb\nc|", "Shift+Tab", "  ^a\nb\nc|"],
    ["a|", "Shift+Tab b", "ab|"],
  ]));

test("Enter keeps and adds indent", () =>
  expectAll([
    ["  a|", "Enter", "  a\n  |"],
    ["  f({|})", "Enter", "  f({\n    |\n  })"],
    ["if a:|", "Enter", "if a:\n  |", { language: "python" }],
    ["  {|", "Enter", "  {\n|", { autoIndent: false }],
  ]));

test("brackets and quotes close, step over, wrap and delete as pairs", () =>
  expectAll([
    ["f|", "(", "f(|)"],
    ["f|", '( " a " )', 'f("a")|'],
    ["|word", "(", "(|word"],
    ["don|", "' t", "don't|"],
    ["|", "` ` `", "```|"],
    ['"a|"', '\\ "', '"a\\"|"'],
    ["a ^b| c", '[ "', 'a ["^b|"] c'],
    ["f(|)", "Backspace", "f|"],
    ["f|", "(", "f(|", { addClosing: false }],
  ]));

test("typing code as it is written gives that code", async () => {
  const page = await openWithApi(open);
  for (const [typed, expected, options] of [
    ["if (a) {\nb();\n}", "if (a) {\n  b();\n}|"],
    ["if (a) {\nb();\n}", "if (a) {\n  b();\n}|", { addClosing: false }],
    ['f({\na: [\n"]",\n],\n});', 'f({\n  a: [\n    "]",\n  ],\n});|'],
    ["{\n} else {\nb}", "{\n} else {\n  b}|"],
    ["f(\n// :)", "f(\n  // :)|\n)"],
  ]) {
    await start(page, "|", options);
    await page.keyboard.type(typed);
    expect.soft(await state(page)).toBe(expected);
  }
});

test("a closer goes under its opener, and leaves another bracket's closer alone", () =>
  expectAll([
    ["{\n  a {\n    |\n}", "}", "{\n  a {\n  }|\n}"],
    ["{\n  `\n    |\n`\n}", "}", "{\n  `\n    }|\n`\n}"],
    ["  |", "}", "  }|"],
    ["{\n  |\n}", "} Control+z", "{\n  |\n}"],
    ["{\n  |\n}", "}", "{\n  |\n}", { readOnly: true }],
  ]));

test("Backspace in an indent takes one level", () =>
  expectAll([
    ["    |a", "Backspace", "  |a"],
    ["     |a", "Backspace", "    |a", { tabSize: 4 }],
    ["\t\t|a", "Backspace", "\t|a"],
    ["a   |", "Backspace", "a  |"],
  ]));

test("Home goes to the text, and then to the margin", () =>
  expectAll([
    ["x\n  ab|", "Home", "x\n  |ab"],
    ["x\n  ab|", "Home Home", "x\n|  ab"],
    ["|  ab", "Home", "  |ab"],
    ["  ab|", "Shift+Home", "  |ab^"],
    [`  ${"a".repeat(60)} ${"b".repeat(60)}|`, "Home", `  ${"a".repeat(60)} |${"b".repeat(60)}`, { wordWrap: true }],
  ]));

test("Mod+/ toggles comments, in the language of the line", () =>
  expectAll([
    ["  a|b", "Control+/", "  // a|b"],
    ["  a|b", "Control+/ Control+/", "  a|b"],
    ["  |", "Control+/", "  // |"],
    ["  a^\n\n    // b\n|c", "Control+/", "  // a^\n\n  //   // b\n|c"],
    ["#a^\n  # b|", "Control+/", "a^\n  b|", { language: "py" }],
    ["a|", "Control+/", "/* a| */", { language: "css" }],
    ["|", "Control+/ Control+/", "|", { language: "html" }],
    ["<script>\na|\n</script>", "Control+/", "<script>\n// a|\n</script>", { language: "html" }],
    ["<style>\na|{}\n</style>", "Control+/ Control+/", "<style>\na|{}\n</style>", { language: "html" }],
    ["a|", "Control+/", "a|", { language: "text" }],
  ]));

test("undo goes by words and restores the selection", () =>
  expectAll([
    ["|", "a b Space c d Control+z", "ab |"],
    ["|", "a b Space c d Control+z Control+z Control+Shift+Z", "ab |"],
    ["a |bc^ d", "x y Control+z", "a |bc^ d"],
    ["ab cd|", "Backspace Backspace Backspace Backspace Control+z", "ab|"],
    ["|", "a b ArrowLeft c Control+z", "a|b"],
    ["^a\nb|", "Tab Control+z", "^a\nb|"],
    ["|", "a Control+z b Control+y", "b|"],
  ]));

test("read-only and maxLength hold against the helpers too", () =>
  expectAll([
    ["(|)", "a [ Enter Backspace Control+z", "(|)", { readOnly: true }],
    ["a |", "( Enter b", "a (|", { maxLength: 3 }],
  ]));

test("the keyboard can always leave", async () => {
  const page = await openWithApi(open, "<input>");
  const inEditor = () => page.evaluate("document.activeElement === editor.textarea");
  await start(page, "|");
  await press(page, "Escape", "a", "Tab");
  expect(await inEditor()).toBe(true);
  await press(page, "Escape", "Shift+Tab");
  expect(await page.evaluate("document.activeElement.localName")).toBe("input");
  await press(page, "Tab", "Control+m", "Shift+Tab");
  expect(await inEditor()).toBe(false);
  await press(page, "Tab", "Control+m", "Tab");
  expect(await state(page)).toBe("a   |");
});

test("an input method composes undisturbed, and is undone in one step", async () => {
  const page = await openWithApi(open);
  await start(page, "x|");
  const session = await page.createCDPSession();
  for (const text of ["(", "に", "にほ"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    expect(await state(page)).toBe(`x${text}|`);
  }
  // A box that the browser paints behind the composition must let the text through.
  const opacity = () => page.evaluate("Number(getComputedStyle(editor.textarea).opacity)");
  expect(await opacity()).toBeLessThan(0.5);
  await session.send("Input.insertText", { text: "日本" });
  expect(await opacity()).toBe(1);
  expect(await state(page)).toBe("x日本|");
  await press(page, "Control+z");
  expect(await state(page)).toBe("x|");
});

describe("changes", () => {
  test("say where a repeated letter was typed or deleted", async () => {
    const page = await openWithApi(open);
    await start(page, "a|aa");
    await press(page, "a", "Delete", "Backspace");
    expect(await page.evaluate("changes")).toEqual([
      { start: 1, end: 1, text: "a", source: "user" },
      { start: 2, end: 3, text: "", source: "user" },
      { start: 1, end: 2, text: "", source: "user" },
    ]);
  });

  test("keep a second editor in step, even when a listener edits", async () => {
    const page = await openWithApi(open);
    await start(page, "one\ntwo|");
    await page.evaluate(() => {
      window.other = createEditor(document.body, { value: editor.value });
      editor.on("change", ({ text }) => text === "!" && editor.applyEdits([{ start: 0, end: 0, text: "// " }]));
      editor.on("change", (change) => other.applyEdits([change]));
    });
    await press(page, "{", "Enter", "!", "Control+a", "Tab", "Control+z", "Control+x", "Control+v", "End", "!");
    expect(await page.evaluate("[editor.value, other.value]")).toEqual(Array(2).fill("// // one\ntwo{\n  !\n}!"));
  });

  test("from outside keep the caret, and undo passes over them", async () => {
    const page = await openWithApi(open);
    await start(page, "a\n|");
    await press(page, "b", "c");
    await page.evaluate(() =>
      editor.applyEdits([
        { start: 0, end: 0, text: "1\r\n" },
        { start: 2, end: 3, text: "AA" },
      ]),
    );
    expect(await state(page)).toBe("1\nAA\nbc|");
    await press(page, "Control+z");
    expect(await state(page)).toBe("1\nAA\n|");
    await page.evaluate(() => editor.applyEdits([{ start: 0, end: 2, text: "" }], { undoable: true }));
    await press(page, "Control+z");
    expect(await state(page)).toBe("1\nAA\n|");
  });

  test("through `value` keep the caret and clear the history", async () => {
    const page = await openWithApi(open);
    await start(page, "a|\nz");
    await press(page, "b");
    await page.evaluate('editor.value = "first\\r\\nab\\nz"');
    await press(page, "Control+z");
    expect(await state(page)).toBe("first\nab|\nz");
    expect(await page.evaluate("changes.at(-1)")).toEqual({ start: 0, end: 0, text: "first\n", source: "api" });
    await page.evaluate("editor.value = editor.value.toUpperCase()");
    expect(await state(page)).toBe("FIRST\nAB|\nZ");
  });
});

test("keydown can be prevented, and listeners can be removed", async () => {
  const page = await openWithApi(open);
  await start(page, "|");
  await page.evaluate(() => {
    window.heard = [];
    window.refuse = (event) => event.preventDefault();
    editor.on("keydown", refuse);
    editor.on("keyup", ({ key }) => heard.push(key));
    editor.on("selection", ({ endPos }) => heard.push(endPos.column));
  });
  await press(page, "a", "Tab");
  await page.evaluate('editor.off("keydown", refuse)');
  await press(page, "b");
  expect([await state(page), await page.evaluate("heard")]).toEqual(["b|", ["a", "Tab", 1, "b"]]);
  await press(page, "ArrowLeft");
  await page.waitForFunction("heard.includes(0)");
});

test("selections take offsets or positions, and an excursion returns to its text", async () => {
  const page = await openWithApi(open);
  await start(page, "one\ntwo");
  const result = await page.evaluate(() => {
    editor.setSelection({ row: 1, column: 2 }, 4);
    return editor.saveExcursion(() => {
      editor.setSelection(0);
      editor.insertText("zero\n");
      return editor.getSelection().endPos;
    });
  });
  expect([result, await state(page)]).toEqual([{ row: 1, column: 0 }, "zero\none\n|tw^o"]);
});

test("a form submits the text, and resets it", async () => {
  const page = await openWithApi(open, "<form></form>");
  await page.evaluate('window.editor = createEditor(document.forms[0], { name: "code", value: "a" }); editor.focus()');
  await press(page, "b");
  expect(await page.evaluate('new FormData(document.forms[0]).get("code")')).toBe("ba");
  expect(await page.evaluate('document.forms[0].reset(); new FormData(document.forms[0]).get("code")')).toBe("a");
  await page.waitForFunction('editor.value === "a"');
  expect([await state(page), await page.$eval("code", (code) => code.textContent)]).toEqual(["a|", "a"]);
});

test("bad input is refused by name, and changes nothing", async () => {
  const page = await openWithApi(open);
  await start(page, "ab|");
  for (const [call, message] of [
    ["createEditor(null)", "The parent must be an element, but got null."],
    ["editor.setOptions({ wordWrap: true, tabSize: 0 })", 'Option "tabSize" must be a whole number from 1 to 16'],
    ["editor.setOptions({ wrap: true })", 'but got "wrap"'],
    ["editor.value = 1", "The value must be a string"],
    ['editor.on("input", () => {})', "The event must be one of change, selection, keydown, keyup"],
    ['editor.applyEdits([{ start: 0, end: 1, text: "" }, { start: 0, end: 2, text: "" }])', "Edit 1 must be"],
    ["editor.setSelection({ line: 1 })", "A position must be an offset or { row, column }"],
    ["makeEditable(document.head)", "The block must be one that Fenceline rendered"],
    ['addKeyBindings(editor, { "Ctrl-K": "undo" })', 'but got "Ctrl-K"'],
    ['addKeyBindings(editor, { K: "nosuch" })', 'The command for "K" must be one of'],
    ["addMarker(editor, { row: 1 })", '"row" must be a whole number from 0 to 0'],
  ]) {
    await expect.soft(page.evaluate(call)).rejects.toThrow(message);
  }
  expect([await state(page), await page.evaluate("editor.options.wordWrap")]).toEqual(["ab|", false]);
  await expect(page.evaluate('editor.destroy(); editor.value = ""')).rejects.toThrow("destroyed");
  expect(await page.$("pre")).toBeNull();
});
