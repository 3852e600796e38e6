// Assembles the published package in the root's dist/ from what the workspace builds.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build as bundle } from "esbuild";
import { build, type InlineConfig } from "tsdown";
import { buildEditor } from "./build-editor.ts";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const dist = path("../../../dist/");
const packages = path("../../");

/** Each file at the top of src/ is an entry point, named as in dist/. */
const serverEntries = readdirSync(path("../src"))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => path(`../src/${file}`));

const shared: InlineConfig = {
  config: false,
  outDir: dist,
  clean: false,
  platform: "neutral",
  target: "es2022",
  logLevel: "warn",
  tsconfig: path("../../../tsconfig.json"),
  dts: { eager: true },
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js" },
  deps: {
    neverBundle: [/^node:/, "hast", "marked", "markdown-it", /^react/, "highlight.js"],
    alwaysBundle: [/^@fenceline\//],
    onlyBundle: false,
  },
};

rmSync(dist, { recursive: true, force: true });

await build({
  ...shared,
  entry: serverEntries,
  plugins: [
    {
      // The grammars are minified already, and would only be printed out long again.
      name: "keep-grammars-apart",
      resolveId: (id: string) =>
        id.endsWith("/generated/all.js") ? { id: "../grammars.js", external: "absolute" } : undefined,
    },
  ],
});
rmSync(`${dist}language.js`);

// Browser entries are built apart, so that each is one file which a script tag can load.
await build({ ...shared, entry: { "client/index": path("../src/client/index.ts") } });
await bundle({
  entryPoints: [path("../src/client/auto.ts")],
  outdir: `${dist}client`,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
});
writeFileSync(`${dist}client/auto.d.ts`, "export {};\n");

await buildEditor(shared);

const generated = `${packages}grammars/generated/`;
for (const name of ["components", "languages", "PRISM-LICENSE"])
  cpSync(generated + name, dist + name, { recursive: true });
cpSync(`${generated}all.js`, `${dist}grammars.js`);
writeFileSync(`${dist}DIFF-LICENSE`, readFileSync(`${packages}core/node_modules/diff/LICENSE`));

await bundle({
  entryPoints: [`${packages}styles/src/style.css`],
  outdir: dist,
  bundle: true,
  minify: true,
  target: ["chrome123", "firefox121", "safari17.5"],
});
cpSync(`${packages}styles/src/themes`, `${dist}themes`, { recursive: true });
