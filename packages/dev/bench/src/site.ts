import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { highlight } from "fenceline";
import { heading, row } from "./report.ts";
import type { Sample, Workloads } from "./workloads.ts";

const CLI = fileURLToPath(new URL("../../../../dist/cli.js", import.meta.url));
const SIZES = [2000, 10_000];
const BLOCKS_PER_PAGE = 5;
const PAGES_PER_FOLDER = 100;
/** A sidebar of the size that documentation themes have. */
const NAVIGATION = `<nav><ul>${'<li class="item"><a href="../guide/page.html">A page of the guide</a></li>\n'.repeat(150)}</ul></nav>`;
/** Given room, V8 lets garbage pile up, and the peak would say nothing of what the command holds. */
const HEAP_MB = 48;
const REPORT_MEMORY = `data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))`;

/** Coloured already, as a generator leaves it. */
function blockOf({ language, code }: Sample): string {
  const pre = `<pre class="chroma"><code class="language-${language}">${highlight(code, language)}</code></pre>`;
  return `<p>Some words about the code below.</p>\n<div class="highlight">${pre}</div>\n`;
}

function rewrite(blocks: string[], pages: number): { seconds: number; megabytes: number } {
  const root = mkdtempSync(join(tmpdir(), "fenceline-site-"));
  try {
    for (let page = 0; page < pages; page++) {
      const folder = join(root, String(Math.floor(page / PAGES_PER_FOLDER)));
      const own = Array.from(
        { length: BLOCKS_PER_PAGE },
        (_, at) => blocks[(page * BLOCKS_PER_PAGE + at) % blocks.length],
      );
      const head = `<!doctype html><html><head><meta charset="utf-8"><title>Page ${page}</title></head>`;
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${page}.html`), `${head}<body>${NAVIGATION}${own.join("")}</body></html>`);
    }
    const flags = [`--max-old-space-size=${HEAP_MB}`, "--import", REPORT_MEMORY];
    const start = performance.now();
    const run = spawnSync(process.execPath, [...flags, CLI, "--site", root], { encoding: "utf8" });
    if (run.status !== 0) throw new Error(run.stderr);
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(run.stdout.trim().split("\n").at(-1)) / 1024,
    };
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** The whole command, with its start and its disk. */
export function site({ blocks }: Workloads): void {
  const html = blocks.map(blockOf);
  const [small, large] = SIZES.map((pages) => rewrite(html, pages));
  heading(`fenceline --site on ${SIZES[1]} pages of ${BLOCKS_PER_PAGE} blocks, in a heap of ${HEAP_MB} MB:`);
  row("pages a second", SIZES[1] / large.seconds, "", `${large.seconds.toFixed(1)} s`);
  const memory = `${large.megabytes.toFixed(0)} MB, ${small.megabytes.toFixed(0)} MB`;
  row(`peak memory against ${SIZES[0]} pages`, large.megabytes / small.megabytes, "×", memory, { atMost: 1.25 });
}
