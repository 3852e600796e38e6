import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.ts";
import { heading, row } from "./report.ts";

const coreWith = (id: string): string =>
  `export { createRenderer } from "fenceline/core"; export { default } from "fenceline/languages/${id}";`;

/** What is bundled, the most kilobytes that it may take, and what is left to load on demand. */
const BUNDLES: [label: string, source: string, atMost?: number, external?: string][] = [
  ["client/auto", 'import "fenceline/client/auto";', 7],
  ["forEachCodeBlock and addCopyButton", 'export { forEachCodeBlock, addCopyButton } from "fenceline/client";', 1.5],
  ["core with JSON", coreWith("json")],
  ["core with TypeScript", coreWith("typescript")],
  ["editor, before its first grammar", 'export * from "fenceline/editor";', 15, "./engine.js"],
  ["createEditor alone", 'export { createEditor } from "fenceline/editor";', undefined, "./engine.js"],
  ["editor with its tokenizer", 'export * from "fenceline/editor";', undefined, "./language-loaders.js"],
];

export async function bundles(): Promise<void> {
  heading("Bundles, minified and gzipped:");
  const kilobytes = (text: string): number => gzipSync(text, { level: 9 }).length / 1000;
  for (const [label, source, atMost, external] of BUNDLES) {
    row(label, kilobytes((await bundle(source, { external: external ? [external] : [] })).js), " KB", "", { atMost });
  }
  row("style.css", kilobytes((await bundle('import "fenceline/style.css";')).css), " KB");
}
