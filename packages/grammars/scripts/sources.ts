// Turns each component's file into the text of a function that defines it.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { tokenizer, tokTypes } from "acorn";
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

/**
 * Turns regex literals into calls. An engine checks the syntax of every literal when it loads a
 * file, even in functions that never run, and with all grammars that is most of the start-up time.
 */
export function deferRegexes(code: string): string {
  let result = "";
  let position = 0;
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: "latest" })) {
    if (type !== tokTypes.regexp) continue;
    const slash = code.lastIndexOf("/", end - 1);
    const parts = [code.slice(start + 1, slash), code.slice(slash + 1, end)].filter(Boolean);
    result += `${code.slice(position, start)} RegExp(${parts.map((part) => JSON.stringify(part))})`;
    position = end;
  }
  return result + code.slice(position);
}
