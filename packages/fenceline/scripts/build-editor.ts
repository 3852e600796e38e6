import { fileURLToPath } from "node:url";
import { allLanguages } from "@fenceline/grammars";
import { build, type InlineConfig } from "tsdown";

/** Each path is written out, because bundlers do not all follow an `import()` that is computed. */
function loaderTable(): string {
  const rows = allLanguages.map(
    ({ id, aliases }) => `[${JSON.stringify([id, ...aliases].join(" "))}, () => import("../languages/${id}.js")]`,
  );
  return `export const loaders = [\n${rows.join(",\n")}];\n`;
}

/** Writes dist/editor/: the entry, and beside it the tokenizer and the table of languages, which load on demand. */
export async function buildEditor(shared: InlineConfig): Promise<void> {
  await build({
    ...shared,
    entry: { "editor/index": fileURLToPath(new URL("../src/editor/index.ts", import.meta.url)) },
    outputOptions: { chunkFileNames: "editor/[name].js" },
    plugins: [
      {
        name: "load-languages-on-demand",
        load: (id: string) => (id.endsWith("language-loaders.ts") ? loaderTable() : undefined),
        resolveId: (id: string) => (/^\.\.\/languages\/.+\.js$/.test(id) ? { id, external: "absolute" } : undefined),
      },
    ],
  });
}
