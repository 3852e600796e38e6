// If no instance of a class outlives a full collection, V8 forgets its shape and all the optimised code that read it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const samples = new URL("../../lexers/test/samples/", import.meta.url);
const blocks = [
  ...readdirSync(samples).map((file) => [file.replace(".txt", ""), readFileSync(new URL(file, samples), "utf8")]),
  ["haskell", 'main = putStrLn "a" -- b'],
  ["console", "$ ls \\\n -l\na"],
  ["pycon", ">>> f(\n... 1)\n2"],
  ["diff-js", "-a = 1\n+a = 2"],
];

/** Renders twice. What is made the second time is made for each render. */
const PROGRAM = `
  import { parseFence, renderCodeBlock, renderCodeBlockTree } from "./src/index.ts";
  class Forgotten {}
  function renderAll() {
    for (const [language, code] of ${JSON.stringify(blocks)}) {
      const options = { ...parseFence(language + ' title="a" {1} "a"'), code, onWarning() {} };
      renderCodeBlock(options);
      renderCodeBlockTree(options);
    }
    globalThis.made(new Forgotten(), "Forgotten");
  }
  renderAll();
  perRender.clear();
  renderAll();
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  console.log(JSON.stringify([perRender.size, [...perRender].filter((name) => !all.get(name).some((one) => one.deref()))]));`;

const RECORDER = `const all = new Map(), perRender = new Set();
  globalThis.made = (object, name) => {
    if (!all.has(name)) all.set(name, []);
    all.get(name).push(new WeakRef(object));
    perRender.add(name);
  };`;

test("each class that a render makes has a specimen", async () => {
  const record = ({ path }) => ({
    loader: "ts" as const,
    contents: readFileSync(path, "utf8").replace(
      /^(?:export )?class (\w+).*\{$/gm,
      (head, name) => `${head} #seen = globalThis.made(this, "${name} in ${path.split(/packages[\\/]/).at(-1)}");`,
    ),
  });
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    banner: { js: RECORDER },
    plugins: [{ name: "record-instances", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, record) }],
    bundle: true,
    format: "esm",
    write: false,
  });
  const printed = execFileSync(process.execPath, ["--expose-gc", "--input-type=module"], {
    input: outputFiles[0].text,
  });
  const [count, forgotten] = JSON.parse(String(printed));
  expect(count).toBeGreaterThan(10);
  // The one class of this test's own shows that it can tell. For any other, call `keepSpecimens`.
  expect(forgotten).toEqual(["Forgotten"]);
});
