// The files in dist/lazy/ are made by a build of their own, so they are tried as well as their source.
import { readdirSync, readFileSync } from "node:fs";
import { allLanguages } from "@fenceline/grammars";
import { DIST } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";
import { FIRST_BLOCK, fetchedBytes } from "../src/sizes.ts";

const lazy = await import(`${DIST}/lazy/index.js`);

test("every name of every language gives the default entry's bytes", async () => {
  const code = '<a b="c">\n# d\nif (e.f > 0x1f) { return "g" } // h\n$ i -j';
  for (const language of allLanguages.flatMap(({ id, aliases }) => [id, ...aliases])) {
    const options = { language, code, showLanguage: true, buttons: ["download"] };
    await lazy.preload(options);
    expect(lazy.renderCodeBlock(options)).toBe(renderCodeBlock(options));
  }
});

test("a renderer of your own preloads, and so do those made from it", async () => {
  const renderer = lazy.createRenderer({ aliases: { mine: "elm" } }).withDefaults({ rainbowBrackets: true });
  await renderer.preload({ language: "mine" });
  expect(renderer.renderCodeBlock({ language: "mine", code: "if (a)" })).toBe(
    renderCodeBlock({ language: "elm", code: "if (a)", rainbowBrackets: true }).replace("elm", "mine"),
  );
});

test("a file that is fetched on demand imports only the engine, so that it can be fetched again", () => {
  const entries = ["index.js", "react.js", "react-server.js", "components.js", "everything.js"];
  const files = readdirSync(`${DIST}/lazy`, { recursive: true, encoding: "utf8" });
  const imports = files
    .filter((file) => file.endsWith(".js") && !entries.includes(file))
    .flatMap((file) => [...readFileSync(`${DIST}/lazy/${file}`, "utf8").matchAll(/^import .*"(.+)";$/gm)]);
  expect([...new Set(imports.map(([, path]) => path))]).toEqual(["./engine.js"]);
});

test("a first TypeScript block takes at most 40 KB gzipped", async () => {
  const [[bytes]] = await fetchedBytes('export { CodeBlock } from "fenceline/lazy/react"', [[FIRST_BLOCK]]);
  expect(bytes).toBeLessThanOrEqual(40_000);
});
