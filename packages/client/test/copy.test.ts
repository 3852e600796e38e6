import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { AUTO, fence, texts, withClient } from "./page.ts";

const open = usePages();

async function press(page) {
  await page.click(".fl-copy");
  await page.waitForSelector(".fl-copy[data-state]");
  return (await texts(page, "[role=status]"))[0];
}
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test.each([
  ["console", "$ whoami\nguest\n", "whoami"],
  ["console", "$ cat <<END\n# keep\nEND\n# keep", "cat <<END\n# keep\nEND"],
  ["console", "only output", "only output"],
  ["bash prompt outputLines={3}", "ls \\\n  -a\nfile", "ls \\\n  -a"],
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
