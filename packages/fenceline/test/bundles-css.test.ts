import { readFileSync } from "node:fs";
import { DIST, usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { transform } from "lightningcss";
import { expect, test } from "vitest";

const open = usePages();
const block = renderCodeBlock({ language: "js", code: 'let a = "b" // c', title: "a.js" });
const forced = renderCodeBlock({ language: "js", code: "let a", title: "a.js", class: "fl-dark" });
const body = `${block}<div class="dark">${block}<div data-theme="light">${block}</div></div><div data-bs-theme="dark">${block}</div>${forced}`;

async function colours(css) {
  const page = await open(body, { css, styled: false });
  const cdp = await page.createCDPSession();
  const found = [];
  for (const [media, value] of [
    ["screen", "light"],
    ["screen", "dark"],
    ["print", "dark"],
  ]) {
    await cdp.send("Emulation.setEmulatedMedia", { media, features: [{ name: "prefers-color-scheme", value }] });
    found.push(
      await page.$$eval("pre, .fl-title, .token", (nodes) =>
        nodes.map((node) => `${getComputedStyle(node).color} on ${getComputedStyle(node).backgroundColor}`),
      ),
    );
  }
  return found;
}

test("the stylesheet keeps its colours when Lightning CSS lowers it, as in Next.js and Vite", async () => {
  const code = readFileSync(`${DIST}/style.css`);
  const lowered = String(transform({ filename: "style.css", code, minify: true, targets: { chrome: 111 << 16 } }).code);
  expect(lowered).toContain("var(--lightningcss-light,");

  const expected = await colours(String(code));
  expect(expected[0]).not.toEqual(expected[1]);
  expect(await colours(lowered)).toEqual(expected);
});
