// What a run does to the files of a site, beside the blocks.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CLI, PAGE, read, rewrite, useScratch } from "./site-folder.ts";

const { folderWith } = useScratch();

test("compressed copies are made anew, and none is added", () => {
  const folder = folderWith({ "a.html": PAGE, "a.html.gz": gzipSync(PAGE), "a.html.br": brotliCompressSync(PAGE) });
  expect(rewrite(folder).status).toBe(0);
  const bytesOf = (name) => fs.readFileSync(join(folder, name));
  const page = read(folder, "a.html");
  expect(page).toContain("fl-line");
  expect([gunzipSync(bytesOf("a.html.gz")), brotliDecompressSync(bytesOf("a.html.br"))].map(String)).toEqual([
    page,
    page,
  ]);
  expect(fs.readdirSync(folder)).toEqual(["a.html", "a.html.br", "a.html.gz", "fenceline.css", "fenceline.js"]);
});

test("a run without --no-client links the script that the run before left out", () => {
  const [twice, atOnce] = [folderWith({ "a/b.html": PAGE }), folderWith({ "a/b.html": PAGE })];
  rewrite(twice, "--no-client");
  expect(read(twice, "a/b.html")).not.toContain("fenceline.js");
  for (const folder of [twice, atOnce]) rewrite(folder);
  expect(read(twice, "a/b.html")).toContain('<script defer src="../fenceline.js">');
  expect(read(twice, "a/b.html")).toBe(read(atOnce, "a/b.html"));
});

test("with Material's instant navigation, pages without code link the files if any page needs them", () => {
  const material = (body) =>
    `<head></head><div data-md-component="container">${body}</div><script>["navigation.instant"]</script>`;
  const pages = { "a.html": material(""), "z/z.html": material(""), "other.html": "<head></head>" };
  const folder = folderWith({ ...pages, "m.html": material('<pre><code class="language-js">a</code></pre>') });
  expect(rewrite(folder).stdout).toBe("Rendered 1 block in 3 of 4 pages.\n");
  expect(Object.keys(pages).map((name) => read(folder, name).match(/[./]*fenceline\.\w+/g))).toEqual([
    ["fenceline.css", "fenceline.js"],
    ["../fenceline.css", "../fenceline.js"],
    null,
  ]);
  expect(rewrite(folderWith(pages), "--dry-run").stdout).toBe("Would render 0 blocks in 0 of 3 pages.\n");
});

test("SIGINT stops the run between two files", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `${index}.html`);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, PAGE])));
  // The signal comes while the third file is a draft.
  const interrupt = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const { renameSync } = fs; let count = 0;
    fs.renameSync = (...paths) => { if (++count === 3) process.kill(process.pid, "SIGINT"); renameSync(...paths); };
    syncBuiltinESMExports();`;
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(interrupt)}`];
  const [, signal] = await once(spawn(process.execPath, [...flags, CLI, "--site", folder]), "exit");
  expect(signal).toBe("SIGINT");
  expect(fs.readdirSync(folder).filter((name) => !names.includes(name))).toEqual(["fenceline.css", "fenceline.js"]);
  expect(names.filter((name) => read(folder, name) === PAGE).length).toBeGreaterThan(200);
});

test("the draft of a run that was killed is removed by the next", () => {
  const folder = folderWith({
    "a/b.html": "",
    [`a/.fenceline-${randomUUID()}.tmp`]: "<he",
    "a/.fenceline-mine.tmp": "",
  });
  rewrite(folder);
  expect(fs.readdirSync(join(folder, "a"))).toEqual([".fenceline-mine.tmp", "b.html"]);
});

test("pages without code are passed over, though they cannot be decoded", () => {
  const folder = folderWith({
    "a.html": Buffer.from([1, 0, 0, 255, 0]),
    "b.html": Buffer.from("\xc3\xa9\n\xe9", "latin1"),
  });
  expect(rewrite(folder, "--strict")).toMatchObject({
    status: 0,
    stdout: "Rendered 0 blocks in 0 of 2 pages.\n",
    stderr: "",
  });
});

test("the summary counts what is left by its cause, with the first place of each", () => {
  const block = (language, code) => `<pre><code class="language-${language}">${code}</code></pre>\n`;
  const coloured = '<span class="k">a</span>';
  const folder = folderWith({
    "a.html": `<pre>a</pre>\n${block("nosuch", coloured)}${block("other", coloured)}${block("mermaid", "a")}`,
    "b.html": `${block("js", '<span class="step">a</span>')}${block("css", "a")}`,
    "c.html": `<html amp>${PAGE}`,
  });
  expect(rewrite(folder, "--skip", "css").stdout.split("\n")).toEqual([
    "Rendered 0 blocks in 0 of 3 pages.",
    "Left 2 blocks in a language that is not known (nosuch, other), with the colours they had. First: a.html:2",
    "Left 1 block with no language; --language gives them one. First: a.html:1",
    "Left 1 block for the site's scripts (mermaid). First: a.html:4",
    'Left 1 block with markup that no reader knows (<span class="step">). First: b.html:1',
    "Left 1 block by --skip (css). First: b.html:2",
    "Left 1 block in AMP pages. First: c.html",
    "",
  ]);
});
