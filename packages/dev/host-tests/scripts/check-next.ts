// Builds fixtures/next from the packed tarball and tries it in a browser. Too slow for the quick suite.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "@fenceline/testing/browser";
import { assertGuideWorks, visit } from "../src/guide-page.ts";
import { createProject } from "../src/project.ts";
import { type RunningServer, startServer } from "../src/run.ts";

const NEXT = "node_modules/next/dist/bin/next";

const project = await createProject({ fixture: "next" });
const browser = await launchBrowser();
let server: RunningServer | undefined;
try {
  console.log((await project.run(["node", NEXT, "build"])).stdout);

  const assets = join(project.folder, ".next/static");
  const scripts = readdirSync(assets, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".js"));
  const sent = scripts.map((file) => readFileSync(join(assets, file), "utf8")).join("\n");
  assert.ok(sent.includes("fl-copy"), "The client is not among the browser's scripts.");
  assert.ok(!sent.includes("unknown-language"), "The renderer was sent to the browser.");

  server = await startServer(project.folder, [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"]);
  assert.match(await (await fetch(server.origin)).text(), /<span class="token keyword">const<\/span>/);

  const home = await visit(browser, server.origin);
  assert.equal(await home.page.$eval("figure code", (code) => code.textContent), "const port: number = 443;");
  await home.page.click("a[href='/guide']");
  await home.page.waitForSelector("pre.language-console .fl-copy");
  await assertGuideWorks(home);
  await home.page.goBack();
  await home.page.waitForFunction(() => !document.querySelector("pre.language-console"));
  assert.equal(await home.page.$$eval(".fl-tabs", (bars) => bars.length), 0, "Tabs outlived their page.");
  assert.deepEqual(home.complaints, []);
  await assertGuideWorks(await visit(browser, `${server.origin}/guide`));

  console.log("Next.js: the server component, the MDX page and navigation between them work.");
} finally {
  await browser.close();
  server?.stop();
  project.remove();
}
