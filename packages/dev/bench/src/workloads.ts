// Real input, read from the packages that this workspace installs.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { marked } from "marked";

export interface Sample {
  /** A name that Prism, Shiki and highlight.js all know. */
  language: string;
  code: string;
}

export interface Workloads {
  blocks: Sample[];
  files: Sample[];
}

const STORE = fileURLToPath(new URL("../../../../node_modules/.pnpm", import.meta.url));
const BYTES_PER_WORKLOAD = 450_000;

const LANGUAGES: Record<string, string> = {
  javascript: "js mjs cjs",
  typescript: "ts mts",
  jsx: "",
  tsx: "",
  bash: "sh shell",
  json: "",
  html: "",
  css: "",
  yaml: "yml",
  markdown: "md",
  python: "py",
};
export const LANGUAGE_NAMES = Object.keys(LANGUAGES);

function languageNamed(name: string): string | undefined {
  return LANGUAGE_NAMES.find((id) => id === name || (name && LANGUAGES[id].split(" ").includes(name)));
}

/** Each package once, in the order of their names. */
function packageFolders(): string[] {
  const byName = new Map<string, string>();
  for (const entry of readdirSync(STORE).sort()) {
    const name = /^@?[^@]+/.exec(entry)?.[0].replace("+", "/") ?? "";
    const folder = join(STORE, entry, "node_modules", name);
    if (existsSync(folder)) byName.set(name, folder);
  }
  return [...byName.values()];
}

/** Evenly spread items, up to the workload's size. */
function thin(samples: Sample[]): Sample[] {
  const distinct = [...new Map(samples.map((sample) => [sample.code, sample])).values()];
  const share = Math.min(1, BYTES_PER_WORKLOAD / distinct.reduce((sum, { code }) => sum + code.length, 0));
  return distinct.filter((_, index) => Math.floor((index + 1) * share) > Math.floor(index * share));
}

function blocksOf(folder: string): Sample[] {
  const readme = readdirSync(folder).find((name) => /^readme\.md$/i.test(name));
  return marked.lexer(readme ? readFileSync(join(folder, readme), "utf8") : "").flatMap((token) => {
    const language = token.type === "code" && languageNamed(token.lang ?? "");
    return language ? { language, code: token.text } : [];
  });
}

/** A few of a package's files that were written for people: not tiny, huge or minified. */
function filesOf(folder: string, wanted: (language: string) => boolean): Sample[] {
  const languageOf = (path: string): string => languageNamed(extname(path).slice(1)) ?? "";
  const paths = (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => languageOf(path) && wanted(languageOf(path)) && !/node_modules|package\.json$/.test(path))
    .sort();
  return paths
    .filter((_, index) => index % Math.ceil(paths.length / 3) === 0)
    .flatMap((path) => {
      const stats = statSync(join(folder, path));
      const code =
        stats.isFile() && stats.size > 1000 && stats.size < 40_000 && readFileSync(join(folder, path), "utf8");
      return code && !/^.{500}/m.test(code) ? { language: languageOf(path), code } : [];
    });
}

/** Through JSON, so that no text is a slice of a larger one, which would slow every contestant. */
const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export function loadWorkloads(): Workloads {
  const folders = packageFolders();
  const files = folders.flatMap((folder) => filesOf(folder, (language) => language !== "markdown"));
  return copy({ blocks: thin(folders.flatMap(blocksOf)), files: thin(files) });
}

/** Blocks and files in one language. */
export function samplesIn(language: string): Sample[] {
  const all = packageFolders().flatMap((folder) => [
    ...blocksOf(folder),
    ...filesOf(folder, (other) => other === language),
  ]);
  return copy(thin(all.filter((sample) => sample.language === language)));
}
