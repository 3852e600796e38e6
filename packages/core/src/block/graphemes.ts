// What a reader sees as one character: a letter and its accents, a flag, a family of emoji.

/** Two characters below this never join, so most code needs no segmenter. */
const FIRST_JOINING = 0x300;
/** The segmenter is given about this much on either side of an offset, so that a long line costs no more. */
const REACH = 64;
const UNSEEN = /^[\s\p{Cf}\p{Default_Ignorable_Code_Point}]+$/u;
const EMOJI = /\p{Extended_Pictographic}|\u20e3/u;
/** Half of a flag. */
const REGIONAL_LETTER = /^\p{Regional_Indicator}/u;

let segmenter: Intl.Segmenter | undefined;

type Stretch = [start: number, end: number];

/** The grapheme that a cut at this offset would split, if any. */
export function graphemeAround(text: string, offset: number): Stretch | undefined {
  if (!(offset > 0 && offset < text.length) || !Intl.Segmenter) return undefined;
  if (text.charCodeAt(offset - 1) < FIRST_JOINING && text.charCodeAt(offset) < FIRST_JOINING) return undefined;
  const from = contextStart(text, offset);
  segmenter ??= new Intl.Segmenter("en");
  const found = segmenter.segment(text.slice(from, offset + REACH)).containing(offset - from);
  if (!found || from + found.index === offset) return undefined;
  return [from + found.index, from + found.index + found.segment.length];
}

/**
 * Widens a stretch to whole graphemes. One that holds nothing visible stays as it is, unless within an emoji:
 * it is there to show that very joiner or space.
 */
export function wholeGraphemes(text: string, start: number, end: number): Stretch {
  const from = graphemeAround(text, start)?.[0] ?? start;
  const to = graphemeAround(text, end)?.[1] ?? end;
  if (from === start && to === end) return [start, end];
  return UNSEEN.test(text.slice(start, end)) && !EMOJI.test(text.slice(from, to)) ? [start, end] : [from, to];
}

function contextStart(text: string, offset: number): number {
  let from = Math.max(offset - REACH, 0);
  if ((text.codePointAt(from - 1) ?? 0) > 0xffff) from--;
  // Flags pair up from the start of their run.
  const limit = Math.max(from - 16 * REACH, 0);
  while (from > limit && REGIONAL_LETTER.test(text.slice(from, from + 2))) from = Math.max(from - 2, 0);
  return from;
}
