import { fileURLToPath } from "node:url";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { renderCodeBlock } from "fenceline";
import { createHighlighter } from "shiki";
import { costOfPage, type PageCost } from "./page-cost.ts";
import { heading, ms, row, type Target } from "./report.ts";
import { median } from "./timing.ts";
import { MIXED_LANGUAGES, type Workloads } from "./workloads.ts";

const BLOCKS = 200;
const ROUNDS = 11;
const THEMES = { light: "github-light", dark: "github-dark" };

/** What Shiki's manual gives for two themes, and the least that makes a block look like ours. */
const SHIKI_CSS = `.shiki { padding: 0.75rem 1rem; overflow: auto; border: 1px solid #8884; border-radius: 0.5rem }
.shiki, .shiki code {
  font: 0.875rem/1.5714286 ui-monospace, SFMono-Regular, Menlo, "Cascadia Mono", Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  .shiki, .shiki span { color: var(--shiki-dark) !important; background-color: var(--shiki-dark-bg) !important }
}`;

const link = (name: string): string => `<link rel="stylesheet" href="/${name}.css">`;
const pageOf = (head: string, blocks: string[]): string =>
  `<!doctype html><title>Page</title>${head}<body>${blocks.map((block) => `<p>A line of prose.</p>${block}`).join("\n")}`;

/** What a first visit costs the browser's main thread. */
export async function reader({ blocks }: Workloads): Promise<void> {
  const samples = blocks.slice(0, BLOCKS);
  const shiki = await createHighlighter({ langs: MIXED_LANGUAGES, themes: Object.values(THEMES) });
  const theirs = samples.map(({ language, code }) => shiki.codeToHtml(code, { lang: language, themes: THEMES }));
  const ours = samples.map((sample) => renderCodeBlock({ ...sample, onWarning() {} }));
  const pages: [label: string, html: string, target?: Target][] = [
    ["Shiki", pageOf(link("shiki"), theirs)],
    ["Fenceline", pageOf(link("style"), ours), { atMost: 0.7, aim: 0.4 }],
    ["with nothing skipped", pageOf(link("style") + link("unskipped"), ours), { atMost: 1.5, aim: 1.1 }],
    ["with the client", pageOf(`${link("style")}<script type="module" src="/client/auto.js"></script>`, ours)],
  ];

  const browser = await launchBrowser();
  const server = await serve(fileURLToPath(new URL("../../../../dist", import.meta.url)));
  server.files.set("/shiki.css", SHIKI_CSS).set("/unskipped.css", ":root { --fl-offscreen: visible }");
  const costs = pages.map((): PageCost[] => []);
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, [, html]] of pages.entries()) {
        server.files.set("/page.html", html);
        costs[index].push(await costOfPage(browser, `${server.origin}/page.html`));
      }
    }
  } finally {
    await browser.close();
    server.close();
  }

  heading(
    `Chromium's main thread for a page of ${samples.length} blocks, against Shiki with two themes (all, style, layout):`,
  );
  pages.forEach(([label, , target], index) => {
    const ratio = median(costs[index].map(({ all }, round) => all / costs[0][round].all));
    const [all, style, layout] = (["all", "style", "layout"] as const).map((part) =>
      median(costs[index].map((cost) => cost[part])),
    );
    row(label, ratio, "×", `${ms(all)}, ${style.toFixed(0)}, ${layout.toFixed(0)}`, target);
  });
}
