import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { PAGE_NAMES } from "./contents.ts";
import { renderMarkdown } from "./markdown.ts";
import { renderPage, WIDGETS } from "./page.ts";

export const DOCS = fileURLToPath(new URL("../../../../docs", import.meta.url));
const browserFile = (name: string): string => fileURLToPath(new URL(`browser/${name}`, import.meta.url));

export async function buildSite(outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  for (const name of PAGE_NAMES) {
    const content = renderMarkdown(`docs/${name}.md`, readFileSync(join(DOCS, `${name}.md`), "utf8"));
    writeFileSync(join(outdir, `${name}.html`), renderPage(name, content));
  }
  const shared = { outdir, bundle: true, minify: true, target: "es2022" };
  // A classic script, so that a remembered scheme is set before anything is painted.
  await build({ ...shared, entryPoints: ["site.ts", "site.css"].map(browserFile) });
  await build({
    ...shared,
    entryPoints: Object.keys(WIDGETS).map((name) => browserFile(`${name}.ts`)),
    format: "esm",
    splitting: true,
  });
}
