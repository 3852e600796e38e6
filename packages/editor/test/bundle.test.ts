import { gzipSync } from "node:zlib";
import { DIST, usePages } from "@fenceline/testing";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { textsOf } from "./page.ts";

const open = usePages();

async function bundle(contents, options = { external: ["./engine.js"] }) {
  const stdin = { contents: `${contents} from "./editor/index.js";`, resolveDir: DIST };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false, ...options });
  return outputFiles[0].text;
}

test("it imports on a server, with these exports", async () => {
  const api = await import(`${DIST}/editor/index.js`);
  expect(api.defineEditorElement()).toBeUndefined();
  expect(Object.keys(api).sort().join(" ")).toBe(
    "addAnnotation addCommands addKeyBindings addMarker addStructureCommands addSuggestions commandForKey createEditor " +
      "defineEditorElement getMarkers listCommands makeEditable runCommand simulateKeys",
  );
});

test("without what loads on demand, it is under 16 KB gzipped", async () => {
  expect(gzipSync(await bundle("export *"), { level: 9 }).length).toBeLessThan(16_000);
});

test("parts that are not used drop out", async () => {
  const signs = ["expandSelection", "Segmenter", 'Command "', "vanish", "listbox", "formAssociated", "fl-fold"];
  const [all, least] = await Promise.all([bundle("export *"), bundle("export { createEditor }")]);
  expect(signs.filter((sign) => all.includes(sign))).toEqual(signs);
  expect(signs.filter((sign) => least.includes(sign))).toEqual([]);
});

test("a bundler can follow it to the grammars", async () => {
  const use = 'window.ready = createEditor(document.body, { language: "rs", value: "fn a" }).ready;';
  const page = await open("", { script: await bundle(`${use} import { createEditor }`, {}) });
  await page.evaluate("ready");
  expect(await textsOf(page, ".keyword")).toEqual(["fn"]);
});
