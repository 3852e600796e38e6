// Finds where an inline construct ends, within its paragraph. Nothing here moves the cursor or makes a token.
import { ALPHANUMERIC } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { allBut, LINE_BREAK, WORD } from "../shared/char-set.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { endsParagraph, runEnd } from "./lines.ts";
import type { Prose } from "./prose.ts";

export const NOT_FOUND = -1;

const IN_CODE_SPAN = allBut("`\n\r");
const NEVER_A_CLOSER = allBut("\\`{}[]()*_~|>\n\r");

function isPastParagraph(prose: Prose, position: number): boolean {
  const { codes } = prose;
  if (position !== prose.paragraphEnd && LINE_BREAK[codes[position]] && endsParagraph(codes, position)) {
    prose.paragraphEnd = position;
  }
  return position === prose.paragraphEnd || codes[position] === Char.END;
}

/** The end of the code span that a run of backticks opens. A run of the same length closes it. */
export function codeSpanEnd(prose: Prose, opening: number): number {
  const { codes } = prose;
  let position = runEnd(codes, opening);
  const length = position - opening;
  prose.foresight -= length;
  while (prose.foresight > 0) {
    const sign = skip(codes, position, IN_CODE_SPAN);
    if (isPastParagraph(prose, sign)) {
      prose.foresight -= sign - position;
      break;
    }
    const end = codes[sign] === Char.BACKTICK ? runEnd(codes, sign) : sign + 1;
    prose.foresight -= end - position;
    if (codes[sign] === Char.BACKTICK && end - sign === length) return end;
    position = end;
  }
  return NOT_FOUND;
}

/** The next of a sign that is not escaped, in a code span or in an expression. With `other`, the next of either. */
export function nextSign(prose: Prose, from: number, sign: number, other = sign): number {
  const { codes } = prose;
  let braces = 0;
  for (let position = from; prose.foresight > 0; ) {
    const at = skip(codes, position, NEVER_A_CLOSER);
    const code = codes[at];
    prose.foresight -= at + 1 - position;
    position = at + 1;
    if (isPastParagraph(prose, at)) break;
    if (braces === 0 && (code === sign || code === other)) return at;
    if (code === Char.BACKSLASH && !LINE_BREAK[codes[position]]) position = escapeEnd(codes, at);
    else if (code === Char.BACKTICK) position = Math.max(codeSpanEnd(prose, at), runEnd(codes, at));
    else if (code === Char.OPEN_BRACE && prose.flavour.hasJsx) braces++;
    else if (code === Char.CLOSE_BRACE && braces > 0) braces--;
  }
  return NOT_FOUND;
}

/** The `]` or `)` that matches a bracket. */
export function closingBracket(prose: Prose, opening: number): number {
  const opener = prose.codes[opening];
  const closer = opener === Char.OPEN_PAREN ? Char.CLOSE_PAREN : Char.CLOSE_BRACKET;
  let position = opening;
  for (let depth = 1; depth > 0 && position !== NOT_FOUND; ) {
    position = nextSign(prose, position + 1, opener, closer);
    if (position !== NOT_FOUND) depth += prose.codes[position] === opener ? 1 : -1;
  }
  return position;
}

/**
 * CommonMark's flanking rule: text must stand on the inner side of a run of `*`, `_` or `~`. A word
 * may stand on the outer side only if one does on the inner, and never by an underscore.
 */
function isFlanking(sign: number, inner: number, outer: number): boolean {
  return inner > Char.SPACE && (!ALPHANUMERIC[outer] || (WORD[inner] === 1 && sign !== Char.UNDERSCORE));
}

export function mayOpen({ cursor, codes }: Prose, start: number, end: number): boolean {
  return isFlanking(codes[start], codes[end], start > cursor.start ? codes[start - 1] : Char.SPACE);
}

function mayClose(codes: Uint8Array, start: number, end: number): boolean {
  return isFlanking(codes[start], codes[start - 1], codes[end]);
}

/** Where the closer begins of emphasis that takes `width` signs from the start of a run. */
export function emphasisCloser(prose: Prose, opening: number, width: number): number {
  const { codes } = prose;
  const sign = codes[opening];
  let end = runEnd(codes, opening);
  /** The signs of emphasis that has opened within this one. */
  let inner = end - opening - width;
  for (;;) {
    const start = nextSign(prose, end, sign);
    if (start === NOT_FOUND) return start;
    end = runEnd(codes, start);
    const length = end - start;
    prose.foresight -= length;
    const isOpener = mayOpen(prose, start, end) && WORD[codes[end]] === 1 && inner === 0 && length !== width;
    if (isOpener || !mayClose(codes, start, end)) inner += mayOpen(prose, start, end) ? length : 0;
    else if (length - inner >= width) return start + inner;
    else inner = Math.max(0, inner - length);
  }
}
