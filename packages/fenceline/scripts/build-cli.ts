import { chmodSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** What the package holds already is imported from there, not bundled a second time. */
const SHIPPED: Record<string, string> = {
  "@fenceline/core/default-renderer": "./index.js",
  "@fenceline/themes": "./convert-theme.js",
  "@fenceline/grammars": "./grammars.js",
  "@fenceline/integrations/markdown-it": "./markdown-it.js",
};

/** Writes dist/cli.js with markdown-it and an HTML parser inside, so that users install nothing else. Returns the bundled files. */
export async function buildCli(entry: string, dist: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [entry],
    outdir: dist,
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    mainFields: ["module", "main"],
    // Comments would name the paths of this checkout.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    plugins: [
      {
        name: "use-shipped-modules",
        setup({ onResolve }) {
          onResolve({ filter: /^@fenceline\// }, ({ path }) =>
            SHIPPED[path] ? { path: SHIPPED[path], external: true } : undefined,
          );
        },
      },
    ],
  });
  const siteStyles = fileURLToPath(new URL("../../cli/src/site/site.css", import.meta.url));
  await build({
    entryPoints: [siteStyles],
    outfile: `${dist}cli-site.css`,
    minify: true,
    supported: { nesting: false },
  });
  const siteScript = fileURLToPath(new URL("../../cli/src/site/browser/index.ts", import.meta.url));
  await build({
    entryPoints: [siteScript],
    outfile: `${dist}cli-site.js`,
    bundle: true,
    minify: true,
    target: "es2022",
  });
  chmodSync(`${dist}cli.js`, 0o755);
  return Object.keys(metafile.inputs).map((file) => resolve(file));
}
