// Real input: from the folders that are given, or else from the packages that this workspace installs.
import { existsSync, readFileSync } from "node:fs";
import { allLanguages } from "@fenceline/grammars";
import { INSTALLED, listFiles, readFences, readSamples, shuffled } from "@fenceline/truth/corpus";
import { filesPattern, MAIN_LANGUAGES } from "@fenceline/truth/languages";

export interface Sample {
  /** A name that Prism, Shiki and highlight.js all know, if they know the language. */
  language: string;
  code: string;
}

export interface Workloads {
  blocks: Sample[];
  files: Sample[];
  /** Whole files in one language, and whether its lexer's own sample had to stand in for them. */
  filesIn(language: string): { samples: Sample[]; standIn: boolean };
}

const BLOCKS = 2000;
const BYTES_PER_LANGUAGE = 300_000;
const SEED = 1;

/** Each language's share of the fences in documentation sites, in percent. */
const SHARES: Record<string, number> = {
  ...{ javascript: 24, typescript: 21, jsx: 2, tsx: 2, bash: 14, json: 7, astro: 6 },
  ...{ yaml: 5, css: 5, rust: 4, vue: 4, html: 3, markdown: 3 },
};
export const MIXED_LANGUAGES = Object.keys(SHARES);

export const LEXED_LANGUAGES = MAIN_LANGUAGES.map((language) => (language === "markup" ? "html" : language));
/** Some that Prism's grammars serve. */
export const OTHER_ENDINGS: Record<string, string> = {
  perl: "p[lm]",
  makefile: "Makefile",
  ini: "ini|cfg",
};

const NAMES = new Map(
  allLanguages.flatMap(({ id, aliases }) => [id, ...aliases].map((name) => [name, id === "markup" ? "html" : id])),
);

function lexerSample(language: string): Sample[] {
  if (!LEXED_LANGUAGES.includes(language)) return [];
  // An ordinary program is better than a lexer's sample, which is all odd corners.
  const program = new URL(`../../truth/test/programs/${language}.txt`, import.meta.url);
  const sample = new URL(
    `../../../lexers/test/samples/${language === "html" ? "markup" : language}.txt`,
    import.meta.url,
  );
  const file = [program, sample].find(existsSync);
  return file ? [{ language, code: readFileSync(file, "utf8") }] : [];
}

/** Packages' own documentation is nearly all JavaScript, so it is dealt out by the shares. Where it runs short, it repeats. */
function mixOf(fences: Sample[]): Sample[] {
  const mix = Object.entries(SHARES).flatMap(([language, share]) => {
    const found = fences.filter((fence) => fence.language === language);
    const pool = found.length > 0 ? found : lexerSample(language);
    // A sample is as long as many fences.
    const count = (BLOCKS * share) / 100 / (found.length > 0 ? 1 : Math.ceil(pool[0].code.length / 250));
    return Array.from({ length: count }, (_, index) => pool[index % pool.length]);
  });
  return shuffled(mix, SEED);
}

function upTo(bytes: number, samples: Sample[]): Sample[] {
  let total = 0;
  return samples.filter(({ code }) => {
    total += code.length;
    return total - code.length < bytes;
  });
}

/** Through JSON, so that no text is a slice of a larger one, which would slow every contestant. */
const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export function loadWorkloads(folders: string[]): Workloads {
  const paths = shuffled(listFiles(folders.length > 0 ? folders : [INSTALLED]), SEED);
  const fences = readFences(paths)
    .map(({ language, text }) => ({ language: NAMES.get(language) ?? "", code: text }))
    .filter(({ language }) => MIXED_LANGUAGES.includes(language));
  if (fences.length === 0) throw new Error(`There is no Markdown with fenced code in ${folders.join(", ")}.`);

  const realFilesIn = (language: string): Sample[] => {
    const other = OTHER_ENDINGS[language];
    const name = other ? new RegExp(`[./](?:${other})$`) : filesPattern(language === "html" ? "markup" : language);
    const found = readSamples(
      paths.filter((path) => name.test(path)),
      400,
    )
      .filter(({ text }) => text.length > 500 && text.length < 40_000)
      .map(({ text }) => ({ language, code: text }));
    return upTo(BYTES_PER_LANGUAGE, found);
  };
  return {
    blocks: copy(folders.length > 0 ? fences.slice(0, BLOCKS) : mixOf(fences)),
    files: copy(
      ["javascript", "typescript"].flatMap((language) => upTo(BYTES_PER_LANGUAGE / 2, realFilesIn(language))),
    ),
    filesIn(language) {
      const real = realFilesIn(language);
      return { samples: copy(real.length > 0 ? real : lexerSample(language)), standIn: real.length === 0 };
    },
  };
}

export const kilobytesOf = (samples: Sample[]): number =>
  Math.round(samples.reduce((sum, { code }) => sum + code.length, 0) / 1000);
