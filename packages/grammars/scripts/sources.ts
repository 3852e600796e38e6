// Turns each component's file into the text of a function that defines it.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";

/** Prism's hooks test the language's name themselves; these accept more than their own. */
const HOOKED_LANGUAGES: Record<string, string[]> = {
  jsx: ["jsx", "tsx"],
  "js-templates": ["javascript", "typescript", "jsx", "tsx"],
};

export interface ComponentSource {
  /** A function expression. */
  define: string;
  hooked: string[] | undefined;
}

export function prismFile(path: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`prismjs/${path}`), "utf8");
}

export function sourceOf(id: string): ComponentSource {
  const ownFile = fileURLToPath(new URL(`../src/components/${id}.ts`, import.meta.url));
  const body = existsSync(ownFile) ? ownBody(ownFile) : prismFile(`components/prism-${id}.js`);
  // Only white space and names are minified: grammars splice regex sources, which must stay as written.
  const { code } = transformSync(`export default function(Prism,findAll){${body}\n}`, {
    minifyWhitespace: true,
    minifyIdentifiers: true,
    legalComments: "none",
  });
  return {
    define: code
      .trim()
      .replace(/^export default /, "")
      .replace(/;$/, ""),
    hooked: /hooks\.add\(\s*["'](?:before|after)-tokenize/.test(body) ? (HOOKED_LANGUAGES[id] ?? [id]) : undefined,
  };
}

function ownBody(file: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `import { define } from ${JSON.stringify(file)}; define(Prism, findAll);`, resolveDir: "/" },
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}
