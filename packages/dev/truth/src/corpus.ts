// Real code from folders: whole files, and the fences of Markdown files.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Lexer, type Tokens, walkTokens } from "marked";

export interface Sample {
  path: string;
  text: string;
}

export interface Fence extends Sample {
  /** As the author named it, in lower case. */
  language: string;
}

/** The packages that the workspace installs: real code that every clone has, fixed by the lockfile. */
export const INSTALLED = fileURLToPath(new URL("../../../../node_modules/.pnpm", import.meta.url));

/** With R Markdown, Quarto and Livebook. */
const MARKDOWN = /\.(?:mdx?|markdown|rmd|qmd|livemd)$/i;
const MAX_FILE_SIZE = 200_000;
/** Beyond this a line is generated or minified. */
const MAX_LINE_LENGTH = 2000;

/** Every file below some folders, in a fixed order. Links are not followed. */
export function listFiles(folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return entry.name === ".git" ? [] : listFiles([path]);
        return entry.isFile() ? [path] : [];
      }),
  );
}

/** The same order for the same seed and items. */
export function shuffled<T>(items: T[], seed: number): T[] {
  const result = [...items];
  let state = seed;
  for (let index = result.length - 1; index > 0; index--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const other = Math.floor((state / 2 ** 32) * (index + 1));
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

/** Up to `count` different files that people wrote. */
export function readSamples(paths: string[], count: number): Sample[] {
  const samples = new Map<string, Sample>();
  for (const path of paths) {
    if (samples.size === count) break;
    if (statSync(path).size > MAX_FILE_SIZE) continue;
    const text = readFileSync(path, "utf8");
    const isWritten = text.trim() && text.split("\n").every((line) => line.length <= MAX_LINE_LENGTH);
    if (isWritten) samples.set(text, { path, text });
  }
  return [...samples.values()];
}

/** The different fences that name a language, from the Markdown files among some paths. */
export function readFences(paths: string[]): Fence[] {
  const fences = new Map<string, Fence>();
  for (const path of paths.filter((name) => MARKDOWN.test(name))) {
    const markdown = readFileSync(path, "utf8");
    if (!markdown.includes("```") || markdown.length > MAX_FILE_SIZE) continue;
    walkTokens(new Lexer().blockTokens(markdown.replace(/\r\n?/g, "\n")), (token) => {
      if (token.type !== "code") return;
      const { lang = "", text } = token as Tokens.Code;
      const language = /^\{?\.?([\w+#-]+)/.exec(lang)?.[1].toLowerCase();
      if (language && text.trim()) fences.set(`${language}\n${text}`, { path, language, text });
    });
  }
  return [...fences.values()];
}
