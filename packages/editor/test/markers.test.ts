import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { boxOf, openWithApi, press, start, state, textsOf } from "./page.ts";

const open = usePages();

test("markers follow, stay or vanish", async () => {
  const page = await openWithApi(open);
  await start(page, "|let a = f(1);");
  await page.evaluate(() => {
    window.markers = ["follow", "stay", "vanish"].map((onChange) =>
      addMarker(editor, { start: 4, end: { row: 0, column: 10 }, onChange, class: onChange }),
    );
  });
  const marked = async (name) => (await textsOf(page, name)).join("");
  expect(await marked(".vanish")).toBe("a = f(");
  await press(page, "x", "y");
  expect([await marked(".follow"), await marked(".stay"), await marked(".vanish")]).toEqual(["a = f(", "t a = ", ""]);
  expect(await page.evaluate("[getMarkers(editor).length, getMarkers(editor, 11).length]")).toEqual([2, 1]);
  await page.evaluate('editor.applyEdits([{ start: 6, end: 12, text: "" }])');
  expect(await page.evaluate("markers.map(({ removed }) => removed)")).toEqual([true, false, true]);
  expect(await state(page)).toBe("xy|let 1);");
});

test("a line marker keeps to its line through indenting and splitting, and goes with it", async () => {
  const page = await openWithApi(open);
  await start(page, "a\n|b\nc");
  await page.evaluate('window.marker = addMarker(editor, { row: 1, type: "error" })');
  await press(page, "Enter", "End", "x", "Enter", "Control+a", "Tab");
  expect(await textsOf(page, ".fl-line.fl-error")).toEqual(["  bx\n"]);
  await page.evaluate('editor.applyEdits([{ start: marker.start, end: marker.end + 1, text: "" }])');
  expect([await textsOf(page, ".fl-error"), await page.evaluate("marker.removed")]).toEqual([[], true]);
});

test("annotations are text, move nothing, and go with their marker", async () => {
  const page = await openWithApi(open);
  await start(page, "|a\nb\nlast");
  const before = await boxOf(page, "last");
  await page.evaluate(() => {
    window.marker = addMarker(editor, { start: 2, end: 3, type: "warning" });
    addAnnotation(editor, { marker, type: "warning", message: "<u>b</u>" });
    window.removeNote = addAnnotation(editor, { row: 0, message: "first" });
  });
  expect(await boxOf(page, "last")).toEqual(before);
  await press(page, "Enter");
  expect(await textsOf(page, ".fl-line:nth-child(3) .fl-note-warning[role=note]")).toEqual(["<u>b</u>"]);
  await page.evaluate("marker.remove()");
  expect(await textsOf(page, ".fl-note, .fl-fault")).toEqual(["first"]);
  await page.evaluate("removeNote()");
  expect([await textsOf(page, ".fl-note"), await state(page)]).toEqual([[], "\n|a\nb\nlast"]);
});

test("an annotation that does not fit opens while the caret is on its line", async () => {
  const page = await openWithApi(open, "", { width: 360 });
  await start(page, "|a\nconst longer = than(that);\nb");
  await page.evaluate('addAnnotation(editor, { row: 1, message: "This needs more room than there is" })');
  expect(await page.$(".fl-open")).toBeNull();
  await page.evaluate("editor.setSelection(4)");
  expect(await page.$eval(".fl-open .fl-note", (note) => note.scrollWidth <= note.clientWidth)).toBe(true);
  expect(await page.$eval("pre", (pre) => pre.scrollWidth <= pre.clientWidth)).toBe(true);
});

test("a marker's keys apply only within it", async () => {
  const page = await openWithApi(open);
  await start(page, "f(^name|) ");
  await page.evaluate(() => {
    addMarker(editor, { start: 2, end: 6, inclusive: true, keys: { Tab: () => editor.setSelection(Infinity) } });
  });
  await press(page, "a", "b", "Tab", "Tab");
  expect([await state(page), await textsOf(page, ".fl-mark")]).toEqual(["f(ab)   |", ["ab"]]);
});
