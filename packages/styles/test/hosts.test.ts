// What sites do to the stylesheet, and where they put a block.
import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import postcss from "postcss";
import rtlcss from "postcss-rtlcss";
import { PurgeCSS } from "purgecss";
import { expect, test } from "vitest";
import {
  builtStyle,
  differences,
  everything,
  fence,
  lookUnder,
  manualSafelist,
  VISIBLE,
  withoutComments,
} from "./look.ts";

const open = usePages();
const DARK = "rgb(20, 23, 31)";
const LIGHT = "rgb(252, 252, 253)";
const SWITCHES = ['class="dark"', 'data-theme="dark"', 'data-bs-theme="dark"'];
const stored = (release) => readFileSync(new URL(`../../../fixtures/stored/${release}.html`, import.meta.url), "utf8");

test("postcss-rtlcss changes nothing on a right-to-left page, in stored HTML too", async () => {
  const mirror = async (css, mode) => (await postcss([rtlcss({ mode })]).process(css, { from: undefined })).css;
  const body = everything.body + stored("0.1") + stored("0.2");
  const page = await open(body, { html: 'dir="rtl"', styled: false });
  const properties = [...VISIBLE, "direction"];
  const expected = await page.evaluate(lookUnder, [builtStyle()], properties);
  const actual = await page.evaluate(lookUnder, [await mirror(builtStyle(), "combined")], properties);
  expect(differences(expected, actual, properties)).toEqual([]);

  // A minifier that runs first may drop the comments that ask for this.
  await page.evaluate(lookUnder, [await mirror(withoutComments(), "override")], []);
  const directions = await page.$$eval("pre:not([dir]), .fl-inline", (all) =>
    all.map((code) => getComputedStyle(code).direction),
  );
  expect(new Set(directions)).toEqual(new Set(["ltr"]));
});

test("a switch on a shadow host counts, and the nearest wins", async () => {
  const host = (attribute, inner = "") =>
    `<div ${attribute} data-host><template shadowrootmode="open"><link rel="stylesheet" href="/style.css"><div ${inner}>${fence("js", "a")}</div></template></div>`;
  const body = [...SWITCHES.map((one) => host(one)), host(SWITCHES[0], 'class="light"'), host("")].join("");
  const page = await open(body, { styled: false });
  const backgrounds = await page.$$eval("[data-host]", (hosts) =>
    hosts.map(({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector("pre")).backgroundColor),
  );
  expect(backgrounds).toEqual([DARK, DARK, DARK, LIGHT, LIGHT]);
});

test.each([
  ["as it is", builtStyle(), []],
  ["without its comments, and with the manual's safelist", withoutComments(), manualSafelist()],
])("PurgeCSS keeps the switches that a script sets later, in the stylesheet %s", async (_, raw, safelist) => {
  const block = fence("js", "a");
  const [{ css }] = await new PurgeCSS().purge({
    content: [{ raw: block, extension: "html" }],
    css: [{ raw }],
    safelist,
  });
  const page = await open(SWITCHES.map((one) => `<div ${one}>${block}</div>`).join("") + block, { css, styled: false });
  const backgrounds = await page.$$eval("pre", (all) => all.map((pre) => getComputedStyle(pre).backgroundColor));
  expect(backgrounds).toEqual([DARK, DARK, DARK, LIGHT]);
});

test("blocks are well-formed XHTML, with folds and `]]>`", async () => {
  const code = "a[b[0]]>1\n// ]]>\n<![CDATA[x]]>\nd\ne\nf";
  const infos = [
    "text",
    "js collapse={2}",
    "xml maxLines=1",
    'js title="]]>" "]]>" controls buttons=copy,wrap,download showLanguage',
  ];
  const page = await open("");
  const read = (html) => {
    const parsed = new DOMParser().parseFromString(
      `<div xmlns="http://www.w3.org/1999/xhtml">${html}</div>`,
      "application/xhtml+xml",
    );
    return (parsed.querySelector("parsererror") ?? parsed.querySelector("code")).textContent;
  };
  for (const info of infos) expect(await page.evaluate(read, fence(info, code)), info).toBe(code);
  expect(await page.evaluate(read, fence("js", "all") + everything.body)).toBe("all");
});
