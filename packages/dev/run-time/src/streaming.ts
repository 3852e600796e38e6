import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { bundleApp } from "./bundle-app.ts";

type Browser = Awaited<ReturnType<typeof launchBrowser>>;

const DIST = fileURLToPath(new URL("../../../../dist/", import.meta.url));
const LINES = 1000;
const WARM_UPS = 4;
const CHUNKS = 15;
const CHUNK_LENGTH = 16;

const inFence = '{"```js\\n" + code}';

/** Each shows `code` as JavaScript with line numbers. */
const VIEWS = {
  codeBlock: `import { CodeBlock } from "fenceline/lazy/react";
    const view = (code) => <CodeBlock language="js" lineNumbers code={code} />;`,
  syntaxHighlighter: `import { PrismLight } from "react-syntax-highlighter";
    import javascript from "react-syntax-highlighter/dist/esm/languages/prism/javascript";
    import style from "react-syntax-highlighter/dist/esm/styles/prism/one-light";
    PrismLight.registerLanguage("js", javascript);
    const view = (code) => <PrismLight language="js" style={style} showLineNumbers>{code}</PrismLight>;`,
  preInStreamdown: `import { Pre } from "fenceline/lazy/react";
    import { Streamdown } from "streamdown";
    const components = { pre: (props) => <Pre {...props} lineNumbers /> };
    const view = (code) => <Streamdown components={components}>${inFence}</Streamdown>;`,
  streamdown: `import { code as highlighter } from "@streamdown/code";
    import { Streamdown } from "streamdown";
    const plugins = { code: highlighter };
    const view = (code) => <Streamdown plugins={plugins}>${inFence}</Streamdown>;`,
};

/** A chunk is done when its text is in the page, in colours, and laid out: Streamdown's highlighter answers later. */
const pageScript = (view: string): string => `${view}
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  const root = createRoot(document.querySelector("#app"));
  // Line numbers may be text.
  const tail = (text) => text.slice(-200).replace(/[\\s\\d]/g, "").slice(-10);
  function isShown(code) {
    const shown = document.querySelector("code");
    let text = "";
    for (let node = shown?.lastChild; node && text.length < 200; node = node.previousSibling) text = node.textContent + text;
    return tail(text) === tail(code) && shown.getElementsByTagName("span")[${2.5 * LINES}];
  }
  const nextChange = () => new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    setTimeout(() => reject(new Error("The chunk was not shown in colours.")), 60_000);
  });
  window.show = async (code) => {
    flushSync(() => root.render(view(code)));
    while (!isShown(code)) await nextChange();
    scrollTo(0, document.body.scrollHeight);
  };`;

async function timeOne(browser: Browser, view: string, text: string, first: number): Promise<number> {
  const server = await serve(DIST);
  const page = await browser.newPage();
  try {
    const options = { minify: true, define: { "process.env.NODE_ENV": '"production"' } };
    for (const [path, script] of await bundleApp(pageScript(view), options)) server.files.set(path, script);
    // Streamdown leaves this to Tailwind.
    server.files.set("/page.css", "[data-streamdown] code > span { display: block }");
    server.files.set(
      "/index.html",
      '<!doctype html><link rel="stylesheet" href="/style.css"><link rel="stylesheet" href="/page.css"><script type="module" src="/app.js"></script><div id="app"></div>',
    );
    // The peers colour by inline styles.
    await page.setBypassCSP(true);
    await page.goto(server.origin);
    await page.waitForFunction("window.show");
    const session = await page.createCDPSession();
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const busy = async (): Promise<number> =>
      (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0;

    await page.evaluate(`void (window.text = ${JSON.stringify(text)})`);
    const times: number[] = [];
    for (let chunk = -WARM_UPS; chunk < CHUNKS; chunk++) {
      const before = await busy();
      const end = first + (chunk + WARM_UPS) * CHUNK_LENGTH;
      await page.evaluate(
        `show(text.slice(0, ${end})).then(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))`,
      );
      if (chunk >= 0) times.push(((await busy()) - before) * 1000);
    }
    return times.sort((a, b) => a - b)[CHUNKS >> 1];
  } finally {
    await page.close();
    server.close();
  }
}

/** For each way to show a block: the median milliseconds of Chromium's main thread for one chunk, up to its paint. */
export async function timeChunks(): Promise<Record<keyof typeof VIEWS, number>> {
  const react = createRequire(import.meta.url)
    .resolve("react")
    .replace("index.js", "cjs/react.development.js");
  const text = readFileSync(react, "utf8");
  const first = text.split("\n", LINES).join("\n").length;
  const browser = await launchBrowser();
  try {
    const times: [string, number][] = [];
    for (const [name, view] of Object.entries(VIEWS)) times.push([name, await timeOne(browser, view, text, first)]);
    return Object.fromEntries(times) as Record<keyof typeof VIEWS, number>;
  } finally {
    await browser.close();
  }
}
