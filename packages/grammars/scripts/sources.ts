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
  const body = bodyOf(id);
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

/** Our own definition if there is one; else Prism's, with our hook in place of its own if there is one. */
function bodyOf(id: string): string {
  const [component, hook] = ["components", "hooks"].map((folder) =>
    fileURLToPath(new URL(`../src/${folder}/${id}.ts`, import.meta.url)),
  );
  if (existsSync(component))
    return bundled(`import { define } from ${JSON.stringify(component)}; define(Prism, findAll);`);
  const original = prismFile(`components/prism-${id}.js`);
  if (!existsSync(hook)) return original;
  const intercept = bundled(`import { replaceHook } from ${JSON.stringify(hook)};
    const host = Prism;
    Prism = { ...host, hooks: { add: (name, hook) => host.hooks.add(name, replaceHook(hook, host)) } };`);
  return intercept + original;
}

function bundled(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "/" },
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
