import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, box, copies, fence, frames, texts, withClient } from "./page.ts";

const open = usePages();

async function press(page) {
  await page.click(".fl-copy");
  await page.waitForSelector(".fl-copy[data-state]");
  return page.$eval("[role=status]", (status) => (status.shadowRoot ?? status).textContent);
}
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test.each([
  ["console", "$ whoami\nguest\n", "whoami"],
  ["console", "$ cat <<END\n# keep\nEND\n# keep", "cat <<END\n# keep\nEND"],
  ["console", "only output", "only output"],
  ["bash prompt outputLines={3}", "ls \\\n  -a\nfile", "ls \\\n  -a"],
  ["sh", "$ npm ci\nadded 1 package", "npm ci"],
  ["sh controls title=a", "$ npm ci", "npm ci"],
  ['sh class=fl-verbatim lineClasses=[{"lines":"1","class":"fl-uncopied"}]', "# why\n$ ls\na", "$ ls\na"],
  ['js marks=[{"text":"old","class":"fl-uncopied"}]', "a old\n  old\nb", "a \nb"],
  ["pycon", ">>> if a:\n...     b\n1", "if a:\n    b"],
  ["diff-js", "@@ -1 +1 @@\n-let port = 80\n+let port = 443", "let port = 443"],
  ["diff", "--- a\n+++ b\n-x\n+y", "--- a\n+++ b\n-x\n+y"],
  ["js", "a // [!code --]\nb // [!code ++]", "b"],
  ["makefile showInvisibles lineNumbers", "all:\n\ttrue a\u00a0b\n\nc\n\n", "all:\n\ttrue a\u00a0b\n\nc"],
  ['js collapse={2} info={"Note":1} describe={"a":"Text"}', "a\nb\nc", "a\nb\nc"],
])("[%s] %j copies %j", async (info, code, expected) => {
  const page = await open(fence(info, code), AUTO);
  expect([await press(page), await clipboard(page)]).toEqual(["Copied", expected]);
});

test("omitLines and labels of one's own", async () => {
  const page = await open(
    fence("js {1}", "a\nb"),
    withClient(
      'forEachCodeBlock(document, (block) => addCopyButton(block, omitLines(".highlighted"), "Kopieren", "Kopiert"))',
    ),
  );
  expect([
    await press(page),
    await clipboard(page),
    await page.$eval(".fl-copy", (button) => button.ariaLabel),
  ]).toEqual(["Kopiert", "b", "Kopieren"]);
});

test.each(["undefined", "{ writeText: () => Promise.reject(new Error()) }"])(
  "with the clipboard %s, a fallback copies",
  async (broken) => {
    const page = await open(
      fence("js", `\tfallback ${broken}`),
      withClient(
        `window.real = navigator.clipboard; Object.defineProperty(navigator, "clipboard", { value: ${broken} }); hydrate()`,
      ),
    );
    expect([await press(page), await page.evaluate("real.readText()")]).toEqual(["Copied", `\tfallback ${broken}`]);
    expect(await page.evaluate("document.activeElement.className")).toBe("fl-copy");
  },
);

test("if the fallback fails too, it says so", async () => {
  const page = await open(
    fence("js", "a"),
    withClient(
      'Clipboard.prototype.writeText = () => Promise.reject(); document.execCommand = () => false; hydrate({ labels: { failed: "Nein" } })',
    ),
  );
  expect([await press(page), await page.$eval(".fl-copy", (button) => button.dataset.state)]).toEqual([
    "Nein",
    "failed",
  ]);
});

test("a button from the server takes a text and labels of one's own", async () => {
  const page = await open(
    fence("js controls", "a"),
    withClient('forEachCodeBlock(document, (block) => addCopyButton(block, () => "mine", "Kopieren", "Kopiert"))'),
  );
  expect([await press(page), await clipboard(page), (await page.$$('[aria-label="Kopieren"]')).length]).toEqual([
    "Kopiert",
    "mine",
    1,
  ]);
});

test("the class no-copy leaves the button out", async () => {
  const page = await open(
    fence("js class=no-copy", "a") + fence("js class=no-copy controls", "b") + fence("js", "c"),
    AUTO,
  );
  expect(await copies(page)).toEqual(["c"]);
});

test.each([
  ["console", "$ cd a\n$ ls \\\n> -l\nout", ["cd a", "ls \\\n-l"]],
  ["bash prompt outputLines={2} controls", "ls\nout\n\ncat <<A\n\nA", ["ls", "cat <<A\n\nA"]],
  ["pycon del={1} hide={2}", ">>> a\n>>> b\n>>> if c:\n...   d", ["if c:\n  d"]],
])("[%s] with a button for each command", async (info, code, commands) => {
  const page = await open(fence(info, code, { copyCommands: true }), AUTO);
  const before = await texts(page, "code");
  expect(await copies(page)).toEqual([commands.join(info.includes("prompt") ? "\n\n" : "\n"), ...commands]);
  await page.waitForSelector(".fl-command [data-state=copied]");
  expect(await texts(page, "code")).toEqual(before);
});

describe.each([false, true])("where the button is, controls: %s", (controls) => {
  test("in the title bar, clear of a long title", async () => {
    const page = await open(fence("js", "a", { title: "word".repeat(10), controls }), {
      ...AUTO,
      width: 360,
      touch: true,
    });
    const [button, bar] = [await box(page, ".fl-copy"), await box(page, ".fl-title")];
    const padding = await page.$eval(".fl-title", (title) => Number.parseFloat(getComputedStyle(title).paddingRight));
    expect([button.top >= bar.top, button.bottom <= bar.bottom, button.left >= bar.right - padding]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("the end of a long first line scrolls clear of it", async () => {
    const page = await open(fence("js", `${"a + ".repeat(60)}1`, { controls }), AUTO);
    await page.$eval("pre", (pre) => pre.scrollTo(9999, 0));
    expect((await box(page, ".number")).right).toBeLessThanOrEqual((await box(page, ".fl-copy")).left);
  });

  test.each([
    ["js", "html"],
    ["js title=a.js", "html"],
    ["js", "main"],
  ])("in reach on a long block [%s] as <%s> scrolls", async (info, scroller) => {
    const css = scroller === "main" ? "main{height:400px;margin-top:100px;overflow:auto}" : "";
    const page = await open(`<main>${fence(info, "a\n".repeat(200), { controls })}</main>`, { ...AUTO, css });
    const edge = scroller === "main" ? 100 : 0;
    await page.$eval(scroller, (element) => element.scrollTo(0, 2000));
    await frames(page);
    const { top } = await box(page, ".fl-copy");
    expect([top >= edge, top < edge + 30]).toEqual([true, true]);
    expect(await page.$eval("pre", (pre) => pre.scrollHeight - pre.clientHeight)).toBe(0);
  });
});
