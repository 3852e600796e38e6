import { readdirSync, readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";
import { measureContrast } from "./contrast-measure.ts";

const open = usePages();
const folder = new URL("../../grammars/node_modules/prismjs/themes/", import.meta.url);
const themes = readdirSync(folder).filter((file) => !file.includes(".min."));
const isLight = (file) => /^prism(?:-coy|-solarizedlight)?\.css$/.test(file);
/** From the manual: Funky sets its colours on a class that our `<code>` does not have. */
const FUNKY = "pre.fenceline[class] { background: black; color: white }";
// The content policy of the test pages refuses `data:` images.
const cssOf = (file) =>
  readFileSync(new URL(file, folder), "utf8").replace(/url\('data:.*'\)/, "none") +
  (file.includes("funky") ? FUNKY : "");

const BRIDGE = '<link rel="stylesheet" href="/themes/prism.css">';
const blocks =
  renderCodeBlock({ language: "js", code: 'let a = "b";\n// c\nd(1);', lineNumbers: true, highlight: "2", ins: "3" }) +
  renderCodeBlock({ language: "erlang", code: "ok" });
/** The markup that Prism's themes are written for. */
const reference =
  '<pre class="language-js" id="prism"><code class="language-js"><span class="token keyword">let</span><span class="token string">"b"</span><span class="token comment">c</span></code></pre>';

function readLook() {
  const style = (selector) => getComputedStyle(document.querySelector(selector));
  const colours = (root) => [" code", " .keyword", " .string", " .comment"].map((part) => style(root + part).color);
  const surface = (root) =>
    [root, `${root} code`]
      .map((part) => style(part).backgroundColor)
      .findLast((colour) => colour !== "rgba(0, 0, 0, 0)");
  const pre = document.querySelector(".fenceline");
  return {
    ours: [...colours(".fenceline"), surface(".fenceline")],
    prisms: [...colours("#prism"), surface("#prism")],
    rows: [...pre.querySelectorAll(".fl-line")].map((line) => [
      line.offsetHeight,
      line.offsetWidth === pre.clientWidth,
    ]),
    atom: style(".atom").color,
  };
}

async function expectUsable(page) {
  const look = await page.evaluate(readLook);
  expect(look.ours).toEqual(look.prisms);
  expect(look.rows).toEqual(new Array(3).fill([22, true]));
  const measured = await page.evaluate(measureContrast);
  const numbers = measured.filter(({ what }) => what.endsWith("::after"));
  expect(new Set(numbers.map(({ background }) => String(background))).size).toBe(3);
  // The theme's own text sets the bar: some of Prism's are below AA before we add anything.
  const text = measured.find(({ what }) => what === "fl-line").ratio;
  for (const { what, ratio } of [...numbers, measured.find(({ what }) => what === "token atom")]) {
    expect(ratio, what).toBeGreaterThan(Math.min(4.5, text * 0.55));
  }
  return look;
}

test.each(themes)("%s works beside themes/prism.css, whatever the page's scheme", async (file) => {
  const page = await open(BRIDGE + blocks + reference, { css: cssOf(file) });
  for (const value of ["light", "dark"]) {
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
    const { atom, prisms } = await expectUsable(page);
    expect(atom).toBe(prisms[0]);
  }
});

test.each(themes)("%s works alone, in its own scheme", async (file) => {
  const css = `${cssOf(file)} :root { --fl-scheme: ${isLight(file) ? "light" : "dark"} }`;
  const { atom, prisms } = await expectUsable(await open(blocks + reference, { css }));
  expect(atom).not.toBe(prisms[0]);
});
