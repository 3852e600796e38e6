// Elements whose content is another language: scripts, styles and Vue's custom blocks.
import type { TokenStream } from "@fenceline/tokenizer";
import { Reader } from "./reader.ts";
import { readBraces, readScript } from "./script.ts";

const FULL_NAMES = new Map([
  ["js", "javascript"],
  ["ts", "typescript"],
  ["pcss", "css"],
  ["postcss", "css"],
  ["styl", "stylus"],
  ["yml", "yaml"],
  ["json5", "json"],
]);

/** The language in a `lang` attribute. It ends up in a class, so it must be one word. */
export function declaredLanguage(attributes: Map<string, string>): string | undefined {
  const name = /^[\w-]+$/.exec(attributes.get("lang") ?? "")?.[0].toLowerCase();
  return name && (FULL_NAMES.get(name) ?? name);
}

export function scriptOrStyle(
  name: string,
  attributes: Map<string, string>,
  script = "javascript",
): string | undefined {
  if (name === "style") return declaredLanguage(attributes) ?? "css";
  if (name !== "script") return undefined;
  const isData = /json$|^importmap$|^speculationrules$/.test(attributes.get("type") ?? "");
  return declaredLanguage(attributes) ?? (isData ? "json" : script);
}

/** A component's expressions are TypeScript if one of its scripts is. */
export function expressionLanguage(code: string): string {
  return /\slang=["']?(?:tsx?|typescript)\b/.test(code) ? "typescript" : "javascript";
}

/** Reads up to the element's closing tag. */
export function readContent(reader: Reader, name: string, language: string): TokenStream {
  const code = reader.takeTo(reader.find(`</${name}`));
  const tokens = /^[jt]sx$/.test(language) ? readJsx(reader, code, language) : reader.tokenizeCode(code, language);
  const embedded = reader.token(`language-${language}`, tokens);
  return name === "script" || name === "style" ? reader.token(name, embedded) : embedded;
}

function readJsx({ prism, dialect: { id } }: Reader, code: string, language: string): TokenStream {
  const script = language === "tsx" ? "typescript" : "javascript";
  const jsx = new Reader(prism, code, {
    id,
    script,
    jsx: true,
    braces: "bare",
    opener: "{",
    readExpression: readBraces,
  });
  return readScript(jsx, "end");
}
