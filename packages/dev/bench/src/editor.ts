// The editor's speed beside prism-code-editor's.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { bundle } from "./bundle.ts";
import { heading, ms, row } from "./report.ts";
import { median } from "./timing.ts";

const DIST = fileURLToPath(new URL("../../../../dist/", import.meta.url));
const LINES = 1000;
const ROUNDS = 8;
/** Each round adds a line, so no text comes twice. */
const typed = (round: number): string => `let total${round} = sum(items) * 2;\n`;

/** Both editors have line numbers and the same font and size, and close brackets and indent as they are typed in. */
function pageScript(source: string): string {
  return `
    import "prism-code-editor/prism/languages/javascript";
    import "prism-code-editor/languages/clike";
    import "prism-code-editor/layout.css";
    import "prism-code-editor/themes/github-light.css";
    import { createEditor as createPeer } from "prism-code-editor";
    import { defaultCommands, editHistory } from "prism-code-editor/commands";
    import { createEditor } from "/editor/index.js";

    const options = { value: ${JSON.stringify(source)}, language: "javascript", lineNumbers: true };
    const ours = createEditor(document.body, options);
    const peer = createPeer(document.body, options, defaultCommands(), editHistory());
    const middle = options.value.indexOf("\\n\\n", options.value.length / 2) + 1;
    for (const { container, textarea } of [ours, peer]) {
      Object.assign(container.style, { height: "280px", margin: 0, font: "14px/22px monospace" });
      textarea.setSelectionRange(middle, middle);
    }
    await ours.ready;

    // From the key going down to the end of layout, after the event that changed the text.
    let start;
    addEventListener("keydown", () => { start = performance.now(); }, true);
    for (const type of ["keydown", "beforeinput", "input"]) {
      addEventListener(type, (event) => {
        if (type !== "input" && !event.defaultPrevented) return;
        document.body.offsetHeight;
        window.elapsed = performance.now() - start;
      });
    }
    window.fields = { fenceline: ours.textarea, prismCodeEditor: peer.textarea };`;
}

/** The median milliseconds for a real key press in the middle of 1,000 lines of Prism's own source, layout included. */
async function measureEditor(): Promise<{ fenceline: number; prismCodeEditor: number }> {
  const file = readFileSync(createRequire(import.meta.url).resolve("prismjs/prism.js"), "utf8");
  const lines = file.replaceAll("\r", "").split("\n").slice(-LINES);
  const { js, css } = await bundle(pageScript(lines.join("\n")), { external: ["/editor/*"] });
  const [browser, server] = await Promise.all([launchBrowser(), serve(DIST)]);
  try {
    server.files.set("/bench.js", js).set("/bench.css", css);
    server.files.set(
      "/bench.html",
      '<!doctype html><link rel="stylesheet" href="/style.css"><link rel="stylesheet" href="/bench.css"><script type="module" src="/bench.js"></script><body>',
    );
    const page = await browser.newPage();
    await page.goto(`${server.origin}/bench.html`);
    await page.waitForFunction("window.fields");

    const times = { fenceline: [] as number[], prismCodeEditor: [] as number[] };
    const names = Object.keys(times) as (keyof typeof times)[];
    for (let round = 0; round <= ROUNDS; round++) {
      for (const name of round % 2 ? names : [...names].reverse()) {
        await page.evaluate(`fields.${name}.focus()`);
        for (const key of typed(round)) {
          await page.evaluate("window.elapsed = undefined; new Promise(requestAnimationFrame)");
          await page.keyboard.type(key);
          const elapsed = (await page.evaluate("window.elapsed")) as number | undefined;
          // The first round warms up.
          if (round > 0 && elapsed !== undefined) times[name].push(elapsed);
        }
      }
    }
    for (const name of names) {
      const value = (await page.evaluate(`fields.${name}.value`)) as string;
      if (!value.includes(typed(ROUNDS))) throw new Error(`The keys did not all reach ${name}.`);
    }
    return { fenceline: median(times.fenceline), prismCodeEditor: median(times.prismCodeEditor) };
  } finally {
    await browser.close();
    server.close();
  }
}

export async function keystroke(): Promise<void> {
  const { fenceline, prismCodeEditor } = await measureEditor();
  heading("In the editor. Times as fast as prism-code-editor:");
  row("a keystroke in 1,000 lines", prismCodeEditor / fenceline, "×", `${ms(fenceline)}, ${ms(prismCodeEditor)}`, {
    atLeast: 1,
  });
}
