import { fileURLToPath } from "node:url";
import { usePages } from "@fenceline/testing";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { openWithApi, press } from "./page.ts";

const open = usePages();
const script =
  'defineEditorElement(); defineEditorElement(); window.element = document.querySelector("fenceline-editor");';

test("it is a form control", async () => {
  const page = await openWithApi(
    open,
    '<form><fieldset><label for="e">Query</label><fenceline-editor id="e" name="q" required>\na &lt; b\n</fenceline-editor></fieldset></form>',
    { script: `${script} window.form = document.forms[0];` },
  );
  const data = () => page.evaluate("[...new FormData(form)].join()");
  await page.click("label");
  await press(page, "x");
  expect([await data(), await page.$eval("textarea", (field) => field.ariaLabel)]).toEqual(["q,xa < b", "Query"]);
  expect(await page.evaluate('element.value = ""; [form.checkValidity(), element.validity.valueMissing]')).toEqual([
    false,
    true,
  ]);
  await page.evaluate("form.reset()");
  expect([await data(), await page.evaluate("element.checkValidity()")]).toEqual(["q,a < b", true]);
  await page.evaluate('document.querySelector("fieldset").disabled = true');
  expect([await data(), await page.evaluate("element.editor.options.disabled")]).toEqual(["", true]);
});

test("Ctrl+Enter fires submit, and then submits the form once unless that is prevented", async () => {
  const page = await openWithApi(open, '<form><fenceline-editor value="a"></fenceline-editor></form>', { script });
  await page.evaluate(() => {
    window.heard = [];
    element.addEventListener("submit", (event) => heard.push(event.detail.value) > 1 && event.preventDefault());
    element.form.addEventListener("submit", (event) => heard.push("form") && event.preventDefault());
    element.focus();
  });
  await press(page, "Control+Enter", "Control+Enter");
  expect(await page.evaluate("heard")).toEqual(["a", "form", "a"]);
});

test("attributes and properties reflect, even those set before it was defined", async () => {
  const early = 'document.querySelector("fenceline-editor").value = "early";';
  const page = await openWithApi(open, '<fenceline-editor line-numbers tab-size="x"></fenceline-editor>', {
    script: early + script,
  });
  expect(await page.evaluate("[element.lineNumbers, element.tabSize, element.editor.value]")).toEqual([
    true,
    2,
    "early",
  ]);
  await page.evaluate('element.autoIndent = false; element.lineNumbers = false; element.setAttribute("tab-size", "4")');
  expect(await page.evaluate("element.cloneNode().outerHTML")).toBe(
    '<fenceline-editor tab-size="4" auto-indent="false"></fenceline-editor>',
  );
  expect(await page.evaluate("element.editor.options")).toMatchObject({
    autoIndent: false,
    lineNumbers: false,
    tabSize: 4,
  });
});

test("it follows the page's mode, survives a move, and cleans up when removed", async () => {
  const page = await openWithApi(open, "<fenceline-editor>a</fenceline-editor><p>", { script });
  const background = () => page.$eval("pre", (pre) => getComputedStyle(pre).backgroundColor);
  const light = await background();
  await page.evaluate('document.documentElement.className = "dark"');
  expect(await background()).not.toBe(light);
  await page.evaluate('window.first = element.editor; first.insertText("b"); document.body.append(element)');
  expect(await page.evaluate("element.editor === first")).toBe(true);
  await page.evaluate("element.remove()");
  expect(await page.evaluate("[element.editor, element.innerHTML]")).toEqual([null, ""]);
  await expect(page.evaluate("listCommands(first)")).rejects.toThrow("destroyed");
  expect(await page.evaluate("document.body.append(element); element.editor.value")).toBe("ba");
});

test("React can control it", async () => {
  const contents = `
    import { StrictMode, useState } from "react";
    import { createRoot } from "react-dom/client";
    import { defineEditorElement } from "/editor/index.js";
    defineEditorElement();
    function App() {
      const [code, setCode] = useState("z");
      const [sent, setSent] = useState("");
      return <>
        <fenceline-editor language="js" lineNumbers autoIndent={false} value={code}
          onInput={(event) => setCode(event.target.value.toUpperCase())} onSubmit={() => setSent(code)} />
        <output>{sent}</output>
      </>;
    }
    createRoot(document.querySelector("main")).render(<StrictMode><App /></StrictMode>);`;
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "jsx" },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    external: ["/editor/*"],
    write: false,
  });
  const page = await open("<main></main>", { script: outputFiles[0].text });
  await (await page.waitForSelector(".fl-numbers textarea")).focus();
  await press(page, "End", "a", "b", "Home", "c", "d", "Control+Enter");
  await page.waitForSelector("output:not(:empty)");
  expect(await page.$eval("output", (output) => output.textContent)).toBe("CDZAB");
});
