// A user's project with the packed tarball: each bundler, the manual's recipes, and a real edge runtime.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createProject } from "@fenceline/host-tests";
import { launchBrowser, serve } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { afterAll, beforeAll, expect, test } from "vitest";

const MINUTES = 60_000;
const NEXT = "node_modules/next/dist/bin/next";

let project;
let browser;
let server;
beforeAll(async () => {
  project = await createProject({ fixture: "run-time" });
  const built = await Promise.all([project.run(["node", "build.js"]), project.run(["npx", "vite", "build"])]);
  expect(built.map(({ stderr }) => stderr).join("")).not.toMatch(/fenceline/i);
  [browser, server] = await Promise.all([launchBrowser(), serve(join(project.folder, "out"))]);
}, 10 * MINUTES);
afterAll(async () => {
  await browser?.close();
  server?.close();
  project?.remove();
});

async function visit(address, ready, prepare = (_page) => {}) {
  const page = await browser.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(String(error)));
  page.on("console", (message) => /error|warn/.test(message.type()) && complaints.push(message.text()));
  await prepare(page);
  await page.goto(address);
  await page.waitForFunction(ready);
  return { page, complaints };
}

const untilLike = (page, options) =>
  page.waitForFunction(
    (html) => new Range().createContextualFragment(html).firstChild.isEqualNode(document.querySelector("pre")),
    {},
    renderCodeBlock(options),
  );

test.each(["vite/react", "vite/vue", "vite/svelte", "webpack/react", "esbuild/react"])(
  "%s streams, loading on demand",
  async (name) => {
    const { page, complaints } = await visit(`${server.origin}/${name}.html`, "window.show");
    const show = (props) => page.evaluate((props) => window.show(props), props);
    await show({ language: "typescr", code: null });
    await show({ language: "ts", code: "let a = 1;\nle" });
    await untilLike(page, { language: "ts", code: "let a = 1;\nle" });
    await page.evaluate("void (window.first = document.querySelector('.token'))");
    await show({ language: "ts", code: "let a = 1;\nlet b;" });
    await untilLike(page, { language: "ts", code: "let a = 1;\nlet b;" });
    expect(await page.evaluate("first.isConnected")).toBe(true);
    expect(await page.evaluate("performance.getEntriesByType('resource').length")).toBeLessThan(16);
    expect(complaints).toEqual([]);

    // A grammar, a part and a lexer all fail, and all come in the end.
    const harder = { language: "md", code: "```haskell\nmain = 1 -- highlight-line\n```" };
    await page.setOfflineMode(true);
    await show(harder);
    await expect.poll(() => complaints.filter((text) => text.includes("load-failed"))).toHaveLength(1);
    await page.setOfflineMode(false);
    await show({ ...harder, code: `${harder.code}\na` });
    await untilLike(page, { ...harder, code: `${harder.code}\na` });
    await page.close();
  },
);

test("Next.js sends colours, keeps them, and streams", { timeout: 10 * MINUTES }, async () => {
  await project.run(["node", NEXT, "build"]);
  const next = await project.start([NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"]);
  try {
    const html = await (await fetch(next.origin)).text();
    expect(html).toContain(renderCodeBlock({ language: "elm", code: "main = 1" }));
    expect(html).toContain(renderCodeBlock({ language: "ts", code: "const a = 1;" }));
    const { page, complaints } = await visit(next.origin, "window.append", (page) =>
      page.evaluateOnNewDocument(`window.lost = 0;
        new MutationObserver((records) => {
          for (const { removedNodes } of records) lost += [...removedNodes].filter((node) => node.matches?.(".token,pre")).length;
        }).observe(document, { childList: true, subtree: true });`),
    );
    await page.evaluate("append('return 2;\\n')");
    await page.waitForSelector(".language-ts .fl-line + .fl-line .keyword");
    const bytes = await page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .reduce((sum, entry) => sum + (entry as PerformanceResourceTiming).encodedBodySize, 0),
    );
    expect([await page.evaluate("lost"), complaints.filter((text) => !text.includes("404"))]).toEqual([0, []]);
    // The grammars alone would be more.
    expect(bytes).toBeLessThan(300_000);
  } finally {
    next.stop();
  }
});

test("the worker runs in workerd", async () => {
  const flags = ["serve", "worker.capnp", "--control-fd=3"];
  const { default: binary } = await import(join(project.folder, "node_modules/workerd/lib/main.js"));
  const workerd = spawn(binary.default ?? binary, flags, {
    cwd: project.folder,
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  try {
    const { port } = JSON.parse(String((await once(workerd.stdio[3], "data"))[0]));
    const blocks = ["ts", "haskell", "md", "ts"].map((language) => ({
      language,
      code: "```go\nfunc a()\n```\nlet a = 1",
    }));
    const answers = blocks.map(async ({ language, code }) => {
      const response = await fetch(`http://127.0.0.1:${port}/?language=${language}`, { method: "POST", body: code });
      return response.text();
    });
    expect(await Promise.all(answers)).toEqual(blocks.map((block) => renderCodeBlock(block)));
  } finally {
    workerd.kill();
  }
});
