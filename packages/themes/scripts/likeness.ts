// Compares the colours that a browser shows with those that Shiki gives.
import { readFileSync } from "node:fs";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import { listFiles, readSamples, shuffled } from "@fenceline/truth/corpus";
import type { Page } from "puppeteer-core";
import { type BundledTheme, createHighlighter } from "shiki";
import { normalise } from "../src/colour.ts";

const FILES = {
  ts: /(?<!\.d)\.ts$/,
  tsx: /\.tsx$/,
  python: /\.py$/,
  bash: /\.sh$/,
  css: /(?<!\.min)\.css$/,
  json: /\.json$/,
  yaml: /\.ya?ml$/,
};
type Language = keyof typeof FILES;
export const LANGUAGES = Object.keys(FILES) as Language[];
/** So that no long file outweighs the others. */
const LINES_PER_FILE = 100;
const DIST = new URL("../../../dist/", import.meta.url);

export interface Code {
  language: Language;
  code: string;
}

export function filesOf(folders: string[], count: number): Code[] {
  const paths = shuffled(listFiles(folders), 1);
  return LANGUAGES.flatMap((language) =>
    readSamples(
      paths.filter((path) => FILES[language].test(path)),
      count,
    ).map(({ text }) => ({
      language,
      code: text
        .trim()
        .split(/\r\n?|\n/, LINES_PER_FILE)
        .join("\n")
        .trimEnd(),
    })),
  );
}

/** Each block's colour for each character, as `#rrggbb` with any alpha after it. */
function shownColours(page: Page): Promise<string[][]> {
  return page.$$eval("pre > code", (blocks) =>
    blocks.map((block) => {
      const colours: string[] = [];
      const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        const channels = getComputedStyle(node.parentElement as Element).color.match(/[\d.]+/g) as string[];
        const bytes = channels.map((value, index) => Math.round(Number(value) * (index === 3 ? 255 : 1)));
        const hex = `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
        colours.push(...new Array((node as Text).length).fill(hex));
      }
      return colours;
    }),
  );
}

/** Returns the function that gives, for a theme of ours and Shiki's name for a side, each language's share. */
export async function createLikeness(
  page: Page,
  samples: Code[],
): Promise<(name: string, id: string) => Promise<number[]>> {
  const shiki = await createHighlighter({ langs: LANGUAGES, themes: [] });
  const blocks = samples.map((sample) => defaultRenderer.renderCodeBlock({ ...sample, directives: false })).join("");

  return async (name, id) => {
    const theme = id as BundledTheme;
    await shiki.loadTheme(theme);
    const side = shiki.getTheme(theme).type;
    const css = ["style.css", `themes/${name}-${side}.css`].map((file) => readFileSync(new URL(file, DIST), "utf8"));
    await page.setContent(`<html class="${side}"><style>${css.join("")}</style>${blocks}`);
    const shown = await shownColours(page);

    const counts = new Map(LANGUAGES.map((language) => [language, { same: 0, all: 0 }]));
    samples.forEach(({ language, code }, index) => {
      const count = counts.get(language) as { same: number; all: number };
      for (const { offset, content, color = "" } of shiki
        .codeToTokensBase(code, { lang: language, theme, tokenizeTimeLimit: 0 })
        .flat()) {
        const wanted = color.startsWith("#") ? normalise(color) : color;
        for (let at = offset; at < offset + content.length; at++) {
          if (!code[at].trim()) continue;
          count.all++;
          if (shown[index][at] === wanted) count.same++;
        }
      }
    });
    return [...counts.values()].map(({ same, all }) => same / all);
  };
}
