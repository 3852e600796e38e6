// Where a lexer's types differ from those of Prism's grammar.
import { createRenderer, defaultRenderer } from "@fenceline/core/default-renderer";
import type { Sample } from "./corpus.ts";

export interface Difference {
  /** The types around the text, outermost first, or "plain". */
  prism: string;
  lexer: string;
  characters: number;
  example: string;
}

export interface Comparison {
  /** Characters that are not blank and that Prism colours; and how many of those have the very same types. */
  coloured: number;
  same: number;
  /** The commonest first. */
  differences: Difference[];
}

const ADDED_ALIAS =
  /\b(argument-name|package|property|punctuation|variable) (?:builtin|function|namespace|operator|parameter)\b/;

const prism = createRenderer({ grammars: "prism", defaults: { onWarning() {} } });

function typesByCharacter(text: string, language: string, { tokenRanges }: typeof prism): string[] {
  const types = new Array<string>(text.length).fill("plain");
  for (const range of tokenRanges(text, language)) types.fill(range.types.join(" "), range.start, range.end);
  return types;
}

/** A lexer may add an alias, which leaves every selector of Prism's types matching. */
function keepsTypes(theirs: string, ours: string): boolean {
  return theirs === ours || (theirs !== "plain" && ours.replace(ADDED_ALIAS, "$1") === theirs);
}

export function compareWithPrism(samples: Sample[], language: string): Comparison {
  const found = new Map<string, Difference>();
  let coloured = 0;
  let same = 0;
  for (const { text } of samples) {
    const [theirs, ours] = [prism, defaultRenderer].map((renderer) => typesByCharacter(text, language, renderer));
    for (let at = 0; at < text.length; at++) {
      if (!text[at].trim()) continue;
      if (theirs[at] !== "plain") coloured++;
      if (keepsTypes(theirs[at], ours[at])) {
        if (theirs[at] !== "plain") same++;
        continue;
      }
      const key = `${theirs[at]}\n${ours[at]}`;
      const example = (): string =>
        `${text.slice(Math.max(0, at - 30), at)}▸${text.slice(at, at + 30)}`.replace(/\s+/g, " ");
      const difference = found.get(key) ?? { prism: theirs[at], lexer: ours[at], characters: 0, example: example() };
      difference.characters++;
      found.set(key, difference);
    }
  }
  return { coloured, same, differences: [...found.values()].sort((a, b) => b.characters - a.characters) };
}
