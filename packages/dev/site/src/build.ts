import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { PAGE_NAMES } from "./contents.ts";
import { renderMarkdown } from "./markdown.ts";
import { renderPage } from "./page.ts";
import { BROWSER } from "./paths.ts";
import { writeSearchIndex } from "./search-index.ts";
import { WIDGET_SCRIPTS } from "./widgets/index.ts";
import { themeClasses } from "./widgets/themes.ts";

export async function buildSite(outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  for (const name of PAGE_NAMES) writeFileSync(join(outdir, `${name}.html`), renderPage(name, renderMarkdown(name)));
  cpSync(join(BROWSER, "favicon.svg"), join(outdir, "favicon.svg"));
  for (const font of ["inter", "jetbrains-mono"])
    cpSync(
      join(BROWSER, `../../node_modules/@fontsource-variable/${font}/LICENSE`),
      join(outdir, `fonts/${font}-LICENSE.txt`),
    );

  const shared = { absWorkingDir: BROWSER, outdir, bundle: true, minify: true, target: "es2022" };
  await Promise.all([
    // A classic script, so that a remembered scheme is set before anything is painted.
    build({
      ...shared,
      entryPoints: ["site.ts", "site.css"],
      loader: { ".woff2": "file" },
      assetNames: "fonts/[name]",
    }),
    build({ ...shared, entryPoints: WIDGET_SCRIPTS.map((name) => `${name}.ts`), format: "esm", splitting: true }),
    build({
      ...shared,
      outdir: undefined,
      outfile: join(outdir, "themes.css"),
      stdin: { contents: themeClasses(), loader: "css", resolveDir: BROWSER },
    }),
    writeSearchIndex(outdir),
  ]);
}
