// What users stored with a release must keep working. Never regenerate these files: add new ones.
import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import links from "fenceline/links";
import fenceline from "fenceline/marked";
import packageManagers from "fenceline/package-managers";
import twoslash from "fenceline/twoslash";
import { Marked } from "marked";
import { expect, test } from "vitest";
import { AUTO, click, copies, hover, texts, visible } from "./page.ts";

const open = usePages();
const stored = (name) => readFileSync(new URL(`../../../fixtures/stored/${name}`, import.meta.url), "utf8");

test.each([
  ["HTML", stored("0.1.html")],
  ["Markdown", new Marked(fenceline({ strict: true })).parse(stored("0.1.md"))],
])("%s of 0.1 works under this client and stylesheet", async (_, html) => {
  const page = await open(html, AUTO);
  const copied = await page.$$eval(".fl-copy", (buttons) => {
    const all = [];
    navigator.clipboard.writeText = async (text) => all.push(text);
    for (const button of buttons) button.click();
    return all;
  });
  expect(copied).toEqual(['import a from "a";\n\nstart(443);', "whoami", "let port = 443", "npm i", "pnpm i"]);
  expect(await texts(page, "[role=tab]")).toEqual(["npm", "pnpm"]);

  await click(page, "(");
  await hover(page, "start");
  expect([await texts(page, ".active-bracket"), await texts(page, ".fl-tooltip")]).toEqual([["(", ")"], ["Begins"]]);

  const generated = (selector, pseudo) =>
    page.$eval(selector, (element, pseudo) => getComputedStyle(element, pseudo).content, pseudo);
  expect(await generated("#first-L4", "::after")).toMatch(/^"4/);
  expect(await generated(".fl-note", "::before")).toContain("Slow");
  expect(await generated("[data-prompt]", "::before")).toContain("[root@localhost] #");
  expect(await page.$eval("#first-L1", (line) => line.offsetHeight)).toBe(0);
  expect(await page.$eval(".highlighted", (line) => getComputedStyle(line).backgroundImage)).not.toBe("none");
});

const OPTIONS_OF_0_2 = { strict: true, controls: true, plugins: [twoslash(), packageManagers()] };

test.each([
  ["HTML", () => stored("0.2.html")],
  ["Markdown", () => new Marked(fenceline(OPTIONS_OF_0_2)).parse(stored("0.2.md"))],
])("%s of 0.2, with controls and hovers, works under this client and stylesheet", async (_, html) => {
  const page = await open(html(), AUTO);
  const copied = await page.$$eval(".fl-copy", (buttons) => {
    const all = [];
    navigator.clipboard.writeText = async (text) => all.push(text);
    for (const button of buttons) button.click();
    return all;
  });
  expect(copied).toEqual([
    "/** The port. */\nconst port = 443;\nconsole.log(port);",
    ...["whoami\npwd", "whoami", "pwd"],
    ...["npm install a", "pnpm add a", "yarn add a", "bun add a"],
    ...["echo 1", "echo 2"],
  ]);

  expect(await texts(page, "[role=tab]")).toEqual(["npm", "pnpm", "yarn", "bun", "one", "two"]);
  await page.click("[role=tab]:nth-child(2)");
  expect(await texts(page, "[aria-selected=true]")).toEqual(["pnpm", "one"]);
  expect(await texts(page, ".fl-group > figure:not([hidden]) code")).toEqual(["pnpm add a", "echo 1"]);

  await page.hover(".fl-info [data-hover='00']");
  expect(await texts(page, ".fl-tooltip > *")).toEqual(["const port: 443", "The port."]);
  expect(await page.$eval(".fl-panel [data-text]", (word) => getComputedStyle(word, "::before").content)).toContain(
    "const",
  );
  expect(await page.$eval(".fl-info", (line) => getComputedStyle(line).backgroundImage)).not.toBe("none");
});

const OPTIONS_OF_0_3 = {
  strict: true,
  controls: true,
  plugins: [twoslash(), links({ symbols: { listen: "/api#listen" }, urls: true })],
};

test.each([
  ["HTML", () => stored("0.3.html")],
  ["Markdown", () => new Marked(fenceline(OPTIONS_OF_0_3)).parse(stored("0.3.md"))],
])("%s of 0.3, with buttons, links and a tall block, works under this client and stylesheet", async (_, html) => {
  const page = await open(html(), AUTO);
  expect((await copies(page)).slice(1)).toEqual([
    "for n in range(5):\n    print(n)",
    "--- a/a.go\n+++ b/a.go\n@@ -1 +1 @@\n-var a = 1\n+const a = 1",
  ]);
  expect(await page.$$eval("a", (all) => all.map((link) => link.getAttribute("href")))).toEqual([
    "/api#listen",
    "https://example.com/ports",
  ]);
  expect(await page.$eval(".fl-language", (name) => getComputedStyle(name, "::before").content)).toContain(
    "TypeScript",
  );
  expect(await page.$eval(".fl-download", ({ dataset }) => dataset.file)).toBe("a.ts");

  const overflows = () => page.$eval("pre", (pre) => pre.scrollWidth > pre.clientWidth);
  expect(await overflows()).toBe(true);
  await (await page.waitForSelector(".fl-wrap-button", { visible: true })).click();
  expect(await overflows()).toBe(false);
  await page.click(".fl-wrap-button");

  expect(await visible(page, ".fl-output")).toEqual([]);
  await page.click(".fl-rest label");
  expect(await visible(page, ".fl-output")).toEqual(["0", "1", "2", "3", "4"]);

  await hover(page, "port", 1);
  expect(await texts(page, ".fl-tooltip > *")).toEqual(["const port: number", "The port."]);
});
