// What differs between engines: the clipboard, selection, hover, and styles given through animations.
import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, fence, group, hover, markdown, pointAt, texts, visible } from "./page.ts";

describe.each(["firefox", "webkit"])("in %s", (name) => {
  const open = usePages(name);
  const poll = (read) => expect.poll(read, { timeout: 20_000 });

  async function clipboard(page) {
    if (page.readClipboard) return page.readClipboard();
    await page.$eval("textarea", (field) => field.select());
    await page.keyboard.down("Control");
    await page.keyboard.press("v");
    await page.keyboard.up("Control");
    return page.$eval("textarea", (field) => field.value);
  }

  test.each([false, true])("buttons copy, controls: %s", async (controls) => {
    const html = fence("sh title=Shell copyCommands", `$ echo ${controls}\nout\n$ ls`, { controls });
    const page = await open(`${html}<textarea></textarea>`, AUTO);
    await page.click(".fl-overlays .fl-copy");
    await poll(() => clipboard(page)).toBe(`echo ${controls}\nls`);
    await page.click(".fl-command .fl-copy");
    await poll(() => clipboard(page)).toBe(`echo ${controls}`);
  });

  test("a drag into the gutter selects whole lines, and a click there links one", async () => {
    const page = await open(fence("text id=a lineNumbers", "one\ntwo\nthree"), AUTO);
    const [[, top], [right, bottom]] = [await pointAt(page, "one"), await pointAt(page, "three")];
    await page.mouse.move(right + 100, bottom);
    await page.mouse.down();
    await page.mouse.move(right, top);
    await page.mouse.move(25, top);
    await page.mouse.up();
    expect(await page.evaluate("[String(getSelection()).trim(), location.hash]")).toEqual(["one\ntwo\nthree", ""]);
    await page.evaluate("getSelection().removeAllRanges()");
    await page.mouse.click(25, bottom);
    await poll(() => texts(page, ".fl-target")).toEqual(["three"]);
  });

  test("hover lights pairs and shows descriptions", async () => {
    const page = await open(fence('jsx describe={"word":"Text"}', "<section>{word}</section>"), AUTO);
    await hover(page, "section");
    await poll(() => texts(page, ".active-tagname")).toEqual(["section", "section"]);
    await hover(page, "{");
    await poll(() => texts(page, ".active-bracket")).toEqual(["{", "}"]);
    await hover(page, "word");
    await poll(() => visible(page, ".fl-tooltip")).toEqual(["Text"]);
  });

  test("with controls, the remembered tab shows in its place, and tabs and folds work", async () => {
    const html = `${markdown(group("pm"), { controls: true })}${fence("text controls collapse={1}", "a\nb")}`;
    const script =
      'localStorage.setItem("fenceline:pm", "pnpm"); window.start = () => import("/client/auto.js").then(() => 0);';
    const page = await open(html, { script });
    const height = await page.evaluate("document.body.offsetHeight");
    await page.evaluate("start()");
    expect([await visible(page, ".fl-group code"), await page.evaluate("document.body.offsetHeight")]).toEqual([
      ["pnpm add"],
      height,
    ]);
    await page.click("[role=tab]");
    expect(await visible(page, ".fl-line")).toEqual(["npm add", "b"]);
    await page.click(".fl-fold-switch");
    expect(await visible(page, ".fl-line")).toEqual(["npm add", "a", "b"]);
  });
});
