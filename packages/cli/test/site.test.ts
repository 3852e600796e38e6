import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { inspect, usePages } from "@fenceline/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { CLI, PAGE, read, rewrite, useScratch } from "./site-folder.ts";

const { scratch, folderWith } = useScratch();

/** A file that is replaced gets another inode. */
const stateOf = (folder) =>
  fs.readdirSync(folder, { recursive: true }).map((name) => `${name} ${fs.lstatSync(join(folder, name)).ino}`);

test("a dry run lists what would change, and a second run changes nothing", () => {
  const folder = folderWith({ "a/b.html": PAGE, "c.html": "<p>", "d.txt": PAGE });
  fs.chmodSync(join(folder, "a/b.html"), 0o640);
  const before = stateOf(folder);
  expect(rewrite(folder, "--dry-run").stdout).toBe(
    "fenceline.css\nfenceline.js\na/b.html\nWould render 1 block in 1 of 2 pages.\n",
  );
  expect(stateOf(folder)).toEqual(before);
  expect(rewrite(folder)).toMatchObject({ status: 0, stdout: "Rendered 1 block in 1 of 2 pages.\n", stderr: "" });
  expect(fs.statSync(join(folder, "a/b.html")).mode & 0o777).toBe(0o640);
  const after = stateOf(folder);
  expect([rewrite(folder).stdout, stateOf(folder)]).toEqual(["Rendered 0 blocks in 0 of 2 pages.\n", after]);
});

test("progress is shown on a terminal, and cleared", () => {
  const asTerminal = ["--import", "data:text/javascript,process.stderr.isTTY=true"];
  const { stderr } = spawnSync(process.execPath, [...asTerminal, CLI, "--site", folderWith({ "a.html": PAGE })]);
  expect(String(stderr)).toBe("\r\x1b[K1 page, 1 block…\r\x1b[K");
});

test("a bad file is named and skipped, and links are not followed", () => {
  const outside = folderWith({ "x.html": PAGE });
  const folder = folderWith({ "a.html": Buffer.from(`\x01\0\0${PAGE}`), "b.html": PAGE.slice(0, -9), "c.html": PAGE });
  fs.symlinkSync(outside, join(folder, "out"));
  fs.symlinkSync(join(outside, "x.html"), join(folder, "x.html"));
  expect(rewrite(folder)).toMatchObject({
    status: 1,
    stdout: "Rendered 1 block in 1 of 3 pages. Skipped 2 bad files.\n",
    stderr: "fenceline: a.html is a binary file, not text.\nfenceline: b.html:1: This <pre> is never closed.\n",
  });
  expect([read(outside, "x.html"), read(folder, "b.html")]).toEqual([PAGE, PAGE.slice(0, -9)]);
});

test("flags apply, and a warning is given once", () => {
  const unknown = '\n<pre><code class="language-nosuch">a</code></pre>';
  const folder = folderWith({ "a.html": `<pre>let a</pre>${unknown}${unknown}` });
  expect(rewrite(folder, "--strict")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.html:2: Unknown"),
  });
  expect(rewrite(folder, "-n", "-l", "js", "--no-client").stderr).toMatch(
    /^fenceline: warning: a.html:2: Unknown.*\n$/,
  );
  const line = inspect(read(folder, "a.html")).line(1);
  expect([line.properties.dataLine, line.tokens[0]]).toEqual(["1", ["keyword", "let"]]);
  expect(fs.readdirSync(folder)).toEqual(["a.html", "fenceline.css"]);
});

test.each([
  [{ "a.html": PAGE, "fenceline.css": "mine" }, [], 1, "fenceline.css is in the way"],
  [{ "a.md": "" }, [], 1, "has no HTML files"],
  [{ "a.html": PAGE }, ["-o", "b.html"], 2, "--output does not go with --site"],
])("%j with %j is refused", (files, flags, status, message) => {
  const folder = folderWith(files);
  const before = stateOf(folder);
  expect(rewrite(folder, ...flags)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(stateOf(folder)).toEqual(before);
});

function findOrInstallHugo() {
  const works = () => spawnSync("hugo", ["version"]).status === 0;
  if (!works() && process.getuid?.() === 0) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    for (const args of [["update"], ["install", "-y", "--no-install-recommends", "hugo"]])
      spawnSync("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=60", ...args], { env });
  }
  if (works()) return true;
  console.warn("hugo is missing and could not be installed with apt-get, so the tests on a Hugo site are skipped.");
  return false;
}

describe.runIf(findOrInstallHugo())("a site that Hugo built", () => {
  const CODE = 'func main() {\n\t// <b> & "é"\n\n\tprint(1)\n}';
  const INFOS = [
    "go",
    "go {linenos=table,hl_lines=[2],linenostart=9}",
    'go {linenos=inline,hl_lines=[2],title="a.go"}',
  ];
  const served = join(scratch, "served");
  const pages = usePages("chrome", served);

  beforeAll(() => {
    for (const [name, noClasses, flags] of [
      ["classes", false, []],
      ["styles", true, ["--minify"]],
    ]) {
      const source = folderWith({
        "config.toml": `disableKinds = ["home", "section", "taxonomy", "term"]\n[markup.highlight]\nnoClasses = ${noClasses}\n`,
        "layouts/_default/single.html":
          '<!doctype html><html><head><meta charset="utf-8"><title>A</title></head><body>{{ .Content }}</body></html>',
        "content/guide/start.md": INFOS.map((info) => `\`\`\`${info}\n${CODE}\n\`\`\`\n`).join("\n"),
      });
      const site = join(served, "base", name);
      execFileSync("hugo", ["--quiet", "--cacheDir", join(source, "cache"), "-d", site, ...flags], { cwd: source });
      expect(rewrite(site)).toMatchObject({ status: 0, stderr: "" });
    }
  });

  test.each(["classes", "styles"])("with %s keeps its code, numbers and highlights", (name) => {
    const html = read(served, "base", name, "guide/start/index.html");
    const blocks = html.match(/<pre.*?<\/pre>/gs).map(inspect);
    expect(
      blocks.map((block) => [block.text, block.line(1).properties.dataLine, block.linesWith("highlighted")]),
    ).toEqual([
      [CODE, undefined, []],
      [CODE, "9", [2]],
      [CODE, "1", [2]],
    ]);
    expect([inspect(html).texts("fl-title"), inspect(html).all("table")]).toEqual([["a.go"], []]);
  });

  test("has colours and a working copy button under a base path", async () => {
    const page = await pages.visit("/base/styles/guide/start/");
    await (await page.waitForSelector(".fl-copy")).click();
    await page.waitForSelector(".fl-copy[data-state=copied]");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(CODE);
    const colours = await page.$$eval("pre, .keyword", (all) => all.map((each) => getComputedStyle(each).color));
    expect(colours[1]).not.toBe(colours[0]);
  });
});
