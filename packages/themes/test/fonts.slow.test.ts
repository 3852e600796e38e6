import { usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { convertTheme } from "fenceline/convert-theme";
import { describe, expect, test } from "vitest";

const theme = (type, fontStyle) => ({ type, tokenColors: [{ scope: "keyword", settings: { fontStyle } }] });
const PAIR = [theme("light", "bold"), theme("dark", "italic")];
const block = (options) => renderCodeBlock({ language: "ts", code: "return", ...options });
const fontsOf = (page) =>
  page.$$eval(".keyword", (all) =>
    all.map((each) => `${getComputedStyle(each).fontStyle} ${getComputedStyle(each).fontWeight}`),
  );
const [LIGHT, DARK] = ["normal 700", "italic 400"];

describe.each(["chrome", "firefox", "webkit"])("in %s", (name) => {
  const open = usePages(name);

  test("each side of a pair has its own italics and bold, and the user's win", async () => {
    const body = `${block()}<div class="dark">${block()}${block({ class: "fl-light" })}</div>
      <div class="dark own">${block()}</div><div class="forced">${block()}</div>`;
    const css = `${convertTheme(PAIR)} .own { --fl-keyword-style: normal } .forced { --fl-scheme: dark }`;
    expect(await fontsOf(await open(body, { css }))).toEqual([LIGHT, DARK, LIGHT, "normal 400", DARK]);
  });
});

describe("in Chromium", () => {
  const open = usePages();

  test("they follow the reader's scheme, and paper is light", async () => {
    const page = await open(block(), { css: convertTheme(PAIR.toReversed()) });
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    expect(await fontsOf(page)).toEqual([DARK]);
    await page.emulateMediaType("print");
    expect(await fontsOf(page)).toEqual([LIGHT]);
  });

  test("a familiar pair has them as a class too, and a block's own theme does not keep the page's", async () => {
    const blocks = block({ class: "fl-theme-night-owl" }) + block({ class: "fl-theme-github" });
    const css = ["night-owl", "classes/night-owl", "classes/github"]
      .map((name) => `@import "/themes/${name}.css";`)
      .join("");
    expect(await fontsOf(await open(`<div class="dark">${blocks}</div>`, { css }))).toEqual([DARK, "normal 400"]);
  });
});
