// The characters that Shiki colours and we leave plain, with GitHub's theme on both sides.
import type { BundledLanguage, Highlighter } from "shiki";
import { shikiName } from "./languages.ts";
import type { Painted } from "./painted.ts";

export interface Gap {
  /** The innermost scope that Shiki gives the text. */
  scope: string;
  characters: number;
  examples: string[];
}

/** White space is not counted. */
export interface LeftPlain {
  /** The characters that Shiki colours, and how many of those we leave plain. */
  theirs: number;
  missed: number;
  /** The reverse: the characters that we colour, and how many of those Shiki leaves plain. */
  ours: number;
  added: number;
  /** The commonest first. */
  gaps: Gap[];
}

const THEME = "github-light";
const EXAMPLES = 4;
/** Where a token's metadata keeps the index of its colour. */
const [COLOUR_SHIFT, COLOUR_MASK] = [15, 0x1ff];

export async function findLeftPlain(shiki: Highlighter, language: string, blocks: Painted[]): Promise<LeftPlain> {
  const name = shikiName(language) as BundledLanguage;
  await Promise.all([shiki.loadLanguage(name), shiki.loadTheme(THEME)]);
  const { theme, colorMap } = shiki.setTheme(THEME);
  const grammar = shiki.getLanguage(name);
  const isColoured = (metadata: number): boolean =>
    colorMap[(metadata >>> COLOUR_SHIFT) & COLOUR_MASK].toLowerCase() !== theme.fg.toLowerCase();

  const result = { theirs: 0, missed: 0, ours: 0, added: 0 };
  const gaps = new Map<string, Gap>();
  for (const { text, plain } of blocks) {
    let state: Parameters<typeof grammar.tokenizeLine>[1] = null;
    let offset = 0;
    const illustrated = new Set<Gap>();
    for (const line of text.split("\n")) {
      const { tokens, ruleStack } = grammar.tokenizeLine2(line, state);
      let scoped: ReturnType<typeof grammar.tokenizeLine>["tokens"] | undefined;
      for (let column = 0, token = 0; column < line.length; column++) {
        while (tokens[token + 2] <= column) token += 2;
        if (!line[column].trim()) continue;
        const [byShiki, byUs] = [isColoured(tokens[token + 1]), plain[offset + column] === "0"];
        if (byShiki) result.theirs++;
        if (byUs) result.ours++;
        if (byUs && !byShiki) result.added++;
        if (byUs || !byShiki) continue;
        result.missed++;
        scoped ??= grammar.tokenizeLine(line, state).tokens;
        const scope = scoped.find(({ endIndex }) => endIndex > column)?.scopes.at(-1) ?? "";
        const gap = gaps.get(scope) ?? { scope, characters: 0, examples: [] };
        gaps.set(scope, gap);
        gap.characters++;
        if (gap.examples.length < EXAMPLES && !illustrated.has(gap)) gap.examples.push(excerpt(line, column));
        illustrated.add(gap);
      }
      state = ruleStack;
      offset += line.length + 1;
    }
  }
  return { ...result, gaps: [...gaps.values()].sort((a, b) => b.characters - a.characters) };
}

function excerpt(line: string, column: number): string {
  return `${line.slice(Math.max(0, column - 40), column).trimStart()}▸${line.slice(column, column + 40)}`;
}
