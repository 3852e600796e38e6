// The languages that have a lexer, and how a corpus and Shiki know them.
import { allLanguages } from "@fenceline/grammars";

/** The endings of each language's files' names. */
const FILE_ENDINGS: Record<string, string> = {
  ...{ javascript: "js|mjs|cjs", jsx: "jsx", typescript: "ts", tsx: "tsx", bash: "sh", json: "json", yaml: "ya?ml" },
  ...{ css: "css", scss: "scss", markup: "html", xml: "xml", python: "py", vue: "vue", svelte: "svelte" },
  ...{ astro: "astro", markdown: "md", mdx: "mdx", go: "go", rust: "rs", java: "java", kotlin: "kt", c: "c" },
  ...{ cpp: "cpp|cc", csharp: "cs", swift: "swift", php: "php", sql: "sql", toml: "toml", docker: "Dockerfile" },
  ...{ hcl: "tf", dart: "dart", scala: "scala", groovy: "groovy|gradle", objectivec: "m", protobuf: "proto" },
  ...{ solidity: "sol", zig: "zig", powershell: "ps1|psm1", ruby: "rb", erb: "html\\.erb", r: "[Rr]", julia: "jl" },
  ...{ elixir: "exs?", heex: "heex", nix: "nix", lua: "lua", graphql: "graphql|gql" },
};
/** Those that are another language's alias, or a variant of it. */
const DIALECT_ENDINGS: Record<string, string> = {
  ...{ fish: "fish", dotenv: "env", "angular-html": "component\\.html", "angular-ts": "component\\.ts", eex: "eex" },
};

export const MAIN_LANGUAGES = Object.keys(FILE_ENDINGS);
export const LEXED_LANGUAGES = [...MAIN_LANGUAGES, ...Object.keys(DIALECT_ENDINGS)];

export function filesPattern(language: string): RegExp {
  return new RegExp(`[./](?:${FILE_ENDINGS[language] ?? DIALECT_ENDINGS[language]})$`);
}

const IDS = new Map(allLanguages.flatMap(({ id, aliases }) => [id, ...aliases].map((name) => [name, id])));
IDS.set("env", "dotenv");

/** The language that a fence's name stands for. */
export function languageNamed(name: string): string {
  return LEXED_LANGUAGES.includes(name) ? name : (IDS.get(name) ?? name);
}

const SHIKI_NAMES: Record<string, string> = {
  ...{ markup: "html", objectivec: "objective-c", protobuf: "proto" },
  ...{ mysql: "sql", postgresql: "sql", sqlite: "sql", tsql: "sql" },
};

export function shikiName(language: string): string {
  return SHIKI_NAMES[language] ?? language;
}

export function isInShiki(language: string): boolean {
  return language !== "heex" && language !== "eex";
}
