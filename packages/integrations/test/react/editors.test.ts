import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { bundle } from "./bundle.ts";

const open = usePages();

async function openEditor(name, initial) {
  const script = await bundle(`
    import { createRoot } from "react-dom/client";
    import { CodeEditor } from "./pages/${name}.jsx";
    window.mount = (initial) => createRoot(document.querySelector("#app")).render(<CodeEditor initial={initial} />);`);
  const page = await open('<div id="app"></div>', { script });
  // react-simple-code-editor writes a style element of its own.
  if (name === "simple-editor") {
    await page.setBypassCSP(true);
    await page.reload();
  }
  await page.evaluate((code) => window.mount(code), initial);
  await page.waitForSelector(".token");
  return page;
}

const texts = (page, selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
const colourOf = (page, selector) => page.$eval(selector, (node) => getComputedStyle(node).color);

async function typeAtEnd(page, selector, text) {
  await page.click(selector);
  await page.keyboard.down("Control");
  await page.keyboard.press("End");
  await page.keyboard.up("Control");
  await page.keyboard.type(text);
}

describe("react-simple-code-editor", () => {
  test("colours what is typed, and keeps it as text", async () => {
    const page = await openEditor("simple-editor", "let a");
    await typeAtEnd(page, "textarea", ' = "<u>&amp;"\nreturn\n\n');
    expect(await texts(page, "pre")).toEqual(['let a = "<u>&amp;"\nreturn\n\n']);
    expect(await texts(page, ".keyword")).toEqual(["let", "return"]);
    expect(await colourOf(page, ".keyword")).not.toBe(await colourOf(page, "pre"));
  });

  test("lays the tokens exactly under the text area's text", async () => {
    const page = await openEditor("simple-editor", `\n\tlet a = 1\n${"call(a, b) ".repeat(40)}\n\n`);
    const [area, code] = await page.$$eval("textarea, pre", (nodes) =>
      nodes.map((node) => {
        const { font, tabSize } = getComputedStyle(node.querySelector(".token") ?? node);
        return { font, tabSize, height: node.scrollHeight, box: node.getBoundingClientRect().toJSON() };
      }),
    );
    expect(code).toEqual(area);
  });
});

describe("Slate", () => {
  test("shows nested tokens with the types of all that hold them", async () => {
    const page = await openEditor("slate-editor", "say(`a ${count(1)}`)");
    expect(await texts(page, "code")).toEqual(["say(`a ${count(1)}`)"]);
    expect(await texts(page, ".template-string.interpolation.function")).toEqual(["count"]);
    expect(await colourOf(page, ".interpolation.function")).toBe(await colourOf(page, ".function"));
    expect(await colourOf(page, ".interpolation.function")).not.toBe(await colourOf(page, ".string"));
  });

  test("colours what is typed, across lines and after an emoji", async () => {
    const page = await openEditor("slate-editor", 'f("😀")');
    await typeAtEnd(page, "code", " /* a\nb */ let");
    await page.waitForSelector(".keyword");
    expect(await texts(page, "code")).toEqual(['f("😀") /* a\nb */ let']);
    expect(await texts(page, ".comment")).toEqual(["/* a\nb */"]);
    expect(await texts(page, ".keyword")).toEqual(["let"]);
  });
});
