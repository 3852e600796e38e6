import { execFileSync } from "node:child_process";
import { renderCodeBlock } from "fenceline";
import { describe, expect, test } from "vitest";
import { bundleApp } from "../src/bundle-app.ts";
import { useApp } from "./pages.ts";

const appWith = (entry) => `
  import { hydrate } from "fenceline/client";
  import { CodeBlock, Pre } from "${entry}";
  import { StrictMode } from "react";
  import { flushSync } from "react-dom";
  import { createRoot, hydrateRoot } from "react-dom/client";
  import Markdown from "react-markdown";
  import { Streamdown } from "streamdown";
  const app = document.querySelector("#app");
  const components = { pre: Pre };
  const VIEWS = {
    block: (props) => <CodeBlock {...props} />,
    markdown: (text) => <Markdown components={components}>{text}</Markdown>,
    streamdown: (text) => <Streamdown components={components}>{text}</Streamdown>,
  };
  let root;
  window.hydrate = hydrate;
  window.warnings = [];
  console.warn = (message) => warnings.push(message);
  window.adopt = (props) => void flushSync(() => (root = hydrateRoot(app, <StrictMode>{VIEWS.block(props)}</StrictMode>)));
  window.show = (input, view = "block") => {
    root ??= createRoot(app);
    flushSync(() => root.render(<StrictMode>{VIEWS[view](input)}</StrictMode>));
  };
  window.isLike = (html) => {
    const fresh = document.createElement("div");
    fresh.innerHTML = html;
    return fresh.firstChild.isEqualNode(app.querySelector(".fl-frame,pre"));
  };`;

const untilLike = (page, options) => page.waitForFunction((html) => window.isLike(html), {}, renderCodeBlock(options));

describe.each(["fenceline/react", "fenceline/lazy/react"])("%s", (entry) => {
  const open = useApp(appWith(entry));

  test.each(["markdown", "streamdown"])("a fence streams through %s, and keeps its first line", async (view) => {
    const page = await open();
    const code = "def f(a):\n    return '''b\nc'''\n";
    const text = `Here:\n\n\`\`\`python title="a.py" {2}\n${code}\`\`\`\n\nDone.`;
    const isKept = await page.evaluate(
      async (text, view) => {
        let line;
        for (let end = 1; end <= text.length; end++) {
          window.show(text.slice(0, end), view);
          await new Promise((resolve) => setTimeout(resolve));
          if (document.querySelector("code")?.textContent.includes("return"))
            line ??= document.querySelector(".fl-line");
        }
        return line.isConnected;
      },
      text,
      view,
    );
    await untilLike(page, { language: "python", title: "a.py", highlight: "2", code });
    expect([isKept, await page.evaluate("warnings")]).toEqual([true, []]);
  });

  test("a press on Copy outlasts a chunk", async () => {
    const page = await open();
    await page.evaluate('show({ language: "js", code: "a" }); void hydrate()');
    await page.hover("pre");
    await page.hover(".fl-copy");
    await page.mouse.down();
    await page.evaluate(() => window.show({ language: "js", code: "a\nb", lineNumbers: true }));
    await page.mouse.up();
    await page.waitForSelector("[data-state=copied]");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("a\nb");
  });
});

describe("while a language loads", () => {
  const open = useApp(appWith("fenceline/lazy/react"));

  /** From now on, each request waits for its answer from `decide`. */
  async function intercept(page, decide) {
    await page.setRequestInterception(true);
    page.on("request", async (request) => ((await decide()) ? request.continue() : request.abort()));
  }

  test("plain code is there at once, at its final size", async () => {
    const page = await open();
    const props = {
      language: "go",
      code: "func a() {\n\treturn\n}\n\n// b\nvar c",
      title: "a.go",
      lineNumbers: true,
      collapse: "4-5",
    };
    const state = () => [document.querySelector("code").textContent, document.querySelector("#app").offsetHeight];
    const first = await page.evaluate(
      `show(${JSON.stringify(props)}); [(${state})(), !document.querySelector(".token")]`,
    );
    await untilLike(page, props);
    expect(first).toEqual([await page.evaluate(state), true]);
  });

  test("hydration keeps the server's colours, also of lines that more code follows", async () => {
    const props = { language: "md", code: "# A\n\n```haskell\nmain = 1\n```\n\n*b*" };
    const files = await bundleApp(
      `import { CodeBlock } from "fenceline/lazy/react";
      import { renderToString } from "react-dom/server";
      console.log(renderToString(<CodeBlock {...${JSON.stringify(props)}} />));`,
      { platform: "node", format: "cjs", splitting: false },
    );
    const served = execFileSync(process.execPath, { input: files.get("/app.js"), encoding: "utf8" }).trim();
    expect(served).toBe(renderCodeBlock(props));

    const page = await open(`<div id="app">${served}</div>`);
    let release;
    const released = new Promise((resolve) => (release = () => resolve(true)));
    await intercept(page, () => released);
    const longer = { ...props, code: `${props.code} c\n**d**` };
    await page.evaluate(
      (props, longer) => {
        window.served = [...document.querySelectorAll(".token")];
        window.adopt(props);
        window.show(longer);
      },
      props,
      longer,
    );
    expect(await page.$eval("code", (code) => code.textContent)).toBe(longer.code);
    release();
    await untilLike(page, longer);
    expect(await page.evaluate("served.length > 5 && served.every((token) => token.isConnected)")).toBe(true);
  });

  test("a file that fails leaves plain code and one warning, and is tried again", async () => {
    const page = await open();
    // The browser reports each failed request itself.
    page.removeAllListeners("console");
    let isOnline = false;
    await intercept(page, () => isOnline);
    const props = { language: "vue", code: "<a :b='1' />" };
    await page.evaluate((props) => window.show(props), props);
    await page.waitForFunction("warnings.length > 0");
    await page.evaluate(() => dispatchEvent(new Event("online")));
    expect(await page.$eval("code", (code) => [code.textContent, code.querySelector(".token")])).toEqual([
      props.code,
      null,
    ]);
    isOnline = true;
    await untilLike(page, props);
    expect(await page.evaluate("warnings")).toEqual([expect.stringContaining("(load-failed)")]);
  });
});
