import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect, launchBrowser, serve } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { runConsumer } from "../src/consumer.ts";
import { assertGuideWorks, visit } from "../src/guide-page.ts";
import { createProject } from "../src/project.ts";
import { startServer } from "../src/run.ts";

let project;
let browser;

beforeAll(async () => {
  project = await createProject({ fixture: "hosts" });
  browser = await launchBrowser();
}, 400_000);

afterAll(async () => {
  await browser?.close();
  project?.remove();
});

const read = (file) => readFileSync(join(project.folder, file), "utf8");

async function tryGuide(folder, path = "/") {
  const server = await serve(join(project.folder, folder));
  onTestFinished(() => server.close());
  await assertGuideWorks(await visit(browser, server.origin + path));
}

describe("Astro", () => {
  let output;
  beforeAll(async () => {
    output = await project.run(["node", "../node_modules/astro/astro.js", "build"], "astro");
  });

  test("a .md page works", () => tryGuide("astro/dist"));

  test("an .mdx page works", () => tryGuide("astro/dist", "/with-mdx/"));

  test("the build prints a warning for a mistake", () => {
    expect(output.stderr).toContain('Unknown language "pyhton"');
  });
});

describe("Eleventy", () => {
  let output;
  beforeAll(async () => {
    output = await project.run(["node", "../node_modules/@11ty/eleventy/cmd.cjs"], "eleventy");
  });

  test("a page works", () => tryGuide("eleventy/_site"));

  test("Eleventy's own ranges count from 0", () => {
    expect(inspect(read("eleventy/_site/ranges/index.html")).linesWith("highlighted")).toEqual([1, 3]);
  });

  test("a warning names the file and line", () => {
    expect(output.stderr).toContain('./mistake.md, line 3 of the body: Unknown language "pyhton"');
  });
});

test("MDX with React renders and hydrates with no warning", async () => {
  const { stderr } = await project.run(["node", "build.js"], "mdx-react");
  expect(stderr).toBe("");
  // Only React's development build reports a mismatch in attributes.
  expect(read("mdx-react/dist/browser.js")).toContain("react-dom-client.development.js");
  expect(inspect(read("mdx-react/dist/index.html")).all("fenceline")).toHaveLength(5);
  await tryGuide("mdx-react/dist");
});

describe("a node:http server", () => {
  let server;
  beforeAll(async () => {
    server = await startServer(join(project.folder, "node-http"), ["server.js"]);
  });
  afterAll(() => server?.stop());

  const urlOf = (query) => `${server.origin}/?${new URLSearchParams(query)}`;

  test("gives each request its own block, whatever came before or beside it", async () => {
    const snippets = [
      { language: "php", code: "<p><?php echo 1 ?></p>" },
      { language: "python", code: "def f(): pass" },
      { language: "md", code: "---\nk: 1\n---" },
      { language: "yaml", code: "k: 1" },
    ];
    await Promise.all(
      [...snippets, ...snippets.toReversed()].map(async (snippet) => {
        expect(await (await fetch(urlOf(snippet))).text()).toContain(
          renderCodeBlock({ ...snippet, lineNumbers: true }),
        );
      }),
    );
  });

  test("shows a visitor's markup as text, on a page that works", async () => {
    const { page, complaints } = await visit(browser, urlOf({ language: 'x"><u>', code: "<u>a</u>" }));
    expect(await page.$eval("code", (code) => code.textContent)).toBe("<u>a</u>");
    expect(await page.$("u")).toBeNull();
    expect(complaints).toEqual([]);
  });

  test("refuses code that is too long, and goes on serving", async () => {
    const refused = await fetch(urlOf({ code: "a".repeat(10_001) }));
    expect([refused.status, await refused.text()]).toEqual([400, expect.stringContaining("sourceLength")]);
    expect((await fetch(urlOf({ code: "a" }))).status).toBe(200);
  });
});

test("the plugins and bridges compile against their hosts' own types, and run", async () => {
  const printed = await runConsumer(project, "with-peers.tsx");
  expect(inspect(printed.markdownIt).line(1).tokens).toEqual([["keyword", "let"]]);
  expect(printed.marked).toBe(printed.markdownIt);
  expect(printed.highlightJs).toBe('<span class="hljs-keyword">let</span>');
  expect(printed.react).toBe(printed.marked.trimEnd());
});
