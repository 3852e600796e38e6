import type { GrammarPattern } from "./grammar.ts";

/**
 * A set of characters as the two ends of each range: `"az__"` is `[a-z_]`.
 * U+0080 stands for everything outside ASCII.
 */
export type CharRanges = string;

export const NON_ASCII = 128;

/** What a pattern matches, where that lets the matcher do without the regex. */
export const Shape = {
  general: 0,
  /** One character of the first needed set. */
  oneCharacter: 1,
  /** All of any text. */
  everything: 2,
  /** May give an empty token, which only the full algorithm treats as Prism does. */
  maybeEmpty: 3,
} as const;

/** Replace `length` characters at `offset` of a pattern's source. */
export type SourceEdit = [offset: number, length: number, text: string];

/** Every match holds this character, with at most `others` characters before it that are not in `run`. */
export type Anchor = [
  character: string,
  run: CharRanges,
  others: number,
  /** 1 if so little text is that near to an anchor that trying each position beats a native search. */
  stepwise: number,
];

/** Facts about a pattern, worked out when grammars are generated. None changes what it matches. */
export type Hint = [
  shape: number,
  /** The shortest text in which it can match. */
  minLength: number,
  /** On text up to this long, the native engine cannot take long. Zero: on any text. */
  safeLength: number,
  /** A text can only match if it holds a character from each set. The rarest set comes first. */
  needs: CharRanges[],
  anchor?: Anchor | 0,
  /** Changes that make it faster, last in the source first. */
  edits?: SourceEdit[],
];

/** Up to here, a search that rereads the text from every position is still quick. */
export const QUADRATIC_SAFE_LENGTH = 512;

const NO_HINT: Hint = [Shape.maybeEmpty, 0, QUADRATIC_SAFE_LENGTH, []];

/** One line of a hint table. Tables are strings because an unused string costs nothing to load. */
export function formatHint(pattern: GrammarPattern, hint: Hint): string {
  return hintKey(pattern) + JSON.stringify(hint).slice(1, -1);
}

export function findHint(table: string, pattern: GrammarPattern): Hint {
  const key = hintKey(pattern);
  const start = table.indexOf(key);
  if (start < 0) return NO_HINT;
  const end = table.indexOf("\n", start + 1);
  return JSON.parse(`[${table.slice(start + key.length, end < 0 ? undefined : end)}]`);
}

/** A hash of the source, its length, and every flag that a hint depends on. */
export function hintKey({ pattern: { source, flags }, lookbehind, greedy }: GrammarPattern): string {
  const mode = (lookbehind ? 1 : 0) + (greedy ? 2 : 0);
  return `\n${hash(source).toString(36)}${source.length}${mode}${flags.replace("g", "")} `;
}

/** FNV-1a. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x1000193);
  }
  return value >>> 0;
}

export function applyEdits(source: string, edits: SourceEdit[] = []): string {
  return edits.reduce(
    (edited, [offset, length, text]) => edited.slice(0, offset) + text + edited.slice(offset + length),
    source,
  );
}
