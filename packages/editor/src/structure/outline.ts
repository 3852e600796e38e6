import { WORD_CHARACTER } from "../text/words.ts";
import { STRING } from "../view/masked-text.ts";

/** A bracket pair with what it holds, or a word or string, which has no `children`. */
export interface Part {
  start: number;
  end: number;
  children?: Part[];
}

/** The parts of a text whose strings and comments are masked. A bracket with no partner is passed over. */
export function outline(masked: string): Part[] {
  const parts: Part[] = [];
  const open: { start: number; shape: number; firstChild: number }[] = [];
  // Counts keep a stray closer from searching the whole stack.
  const openOfShape = [0, 0, 0];
  for (const { 0: text, index: start } of masked.matchAll(
    new RegExp(`${WORD_CHARACTER.source}+|${STRING}+|[()[\\]{}]`, "gu"),
  )) {
    const opens = "([{".indexOf(text);
    const closes = ")]}".indexOf(text);
    if (opens >= 0) {
      open.push({ start, shape: opens, firstChild: parts.length });
      openOfShape[opens]++;
    } else if (closes < 0) parts.push({ start, end: start + text.length });
    while (openOfShape[closes] > 0) {
      const opener = open.pop() as (typeof open)[number];
      openOfShape[opener.shape]--;
      if (opener.shape !== closes) continue;
      parts.push({ start: opener.start, end: start + 1, children: parts.splice(opener.firstChild) });
      break;
    }
  }
  return parts;
}

/** The innermost pair around a stretch, if any, and the parts at that level. */
export function levelAt(top: Part[], start: number, end: number): { pair?: Part; parts: Part[] } {
  let level: { pair?: Part; parts: Part[] } = { parts: top };
  for (;;) {
    const pair = level.parts.find((part) => part.children && part.start < start && end < part.end);
    if (!pair?.children) return level;
    level = { pair, parts: pair.children };
  }
}

/** The next larger stretch: a word, string or pair; then all within the pair around it; then that pair too. */
export function widen(top: Part[], start: number, end: number): Part | undefined {
  const { pair, parts } = levelAt(top, start, end);
  // A caret between `f` and `(` takes the word.
  const candidates = [...parts.filter((part) => !part.children), ...parts];
  if (pair) candidates.push({ start: pair.start + 1, end: pair.end - 1 }, pair);
  return candidates.find((part) => part.start <= start && end <= part.end && part.end - part.start > end - start);
}
