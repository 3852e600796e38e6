import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { createProject, FIXTURES } from "@fenceline/host-tests";
import { inspect } from "@fenceline/testing";
import { build } from "esbuild";
import { renderCodeBlock } from "fenceline";
import { afterAll, beforeAll, expect, test } from "vitest";

let project;
beforeAll(async () => {
  project = await createProject();
});
afterAll(() => project?.remove());

/** Bundles for a neutral platform, where an import of a Node built-in is an error. */
async function bundle(contents) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: project.folder },
    absWorkingDir: project.folder,
    bundle: true,
    minify: true,
    platform: "neutral",
    format: "iife",
    globalName: "bundled",
    metafile: true,
    write: false,
  });
  expect(warnings).toEqual([]);
  const files = Object.keys(metafile.inputs).flatMap((file) => file.split("fenceline/dist/")[1] ?? []);
  return { code: outputFiles[0].text, files };
}

/** Runs with the language's own globals alone, and with `eval` refused as edge runtimes refuse it. */
function runBare(code, globals = {}) {
  const options = { contextCodeGeneration: { strings: false, wasm: false } };
  const probe = "[typeof require, typeof process, typeof document, typeof window, typeof Prism]";
  const [exported, found] = runInNewContext(`${code};[bundled, ${probe}]`, globals, options);
  expect([...new Set(found)]).toEqual(["undefined"]);
  return exported;
}

test("fenceline runs with no require, process or DOM", async () => {
  const bundled = runBare((await bundle('export * from "fenceline"')).code);
  for (const options of [
    { language: "php", code: "<p><?php echo 1 ?></p>", lineNumbers: true },
    { language: "md", code: "```rust\nfn main() {}\n```", title: "a.md" },
    { language: "diff-js", code: "-let port = 80\n+let port = 443" },
    { language: "js", code: "a".repeat(20_000), onWarning() {} },
  ])
    expect(bundled.renderCodeBlock(options)).toBe(renderCodeBlock(options));
});

test("the edge recipe runs there too, and holds only the grammars that it names", async () => {
  const { code, files } = await bundle(readFileSync(join(FIXTURES, "hosts/edge/worker.js"), "utf8"));
  const request = new Request("http://localhost", { method: "POST", body: "let a: string" });
  const response = await runBare(code, { Response }).default.fetch(request);
  expect(inspect(await response.text()).line(1).tokens).toContainEqual(["builtin", "string"]);
  expect(files).toContain("components/typescript.js");
  expect(files).not.toContain("components/python.js");
  expect(files).not.toContain("grammars.js");
});

test("fenceline/core alone holds no grammar", async () => {
  const { files } = await bundle('export * from "fenceline/core"');
  expect(files.filter((file) => !file.startsWith("chunks/"))).toEqual(["core.js"]);
});

test("importing fenceline loads few files, and none of the adapters", async () => {
  const { code, files } = await bundle('export * from "fenceline"');
  expect(files.filter((file) => !file.startsWith("chunks/")).sort()).toEqual(["grammars.js", "index.js"]);
  expect(files.length).toBeLessThanOrEqual(5);
  expect(code).not.toMatch(/dangerouslySetInnerHTML|code_inline|__emitTokens|list-themes/);
});
