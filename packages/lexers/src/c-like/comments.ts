// Each returns the end of the comment that begins at a position, or that position if none does.
import { Char } from "../shared/char.ts";
import { lineEnd, past } from "../shared/readers.ts";

export function flatCommentEnd(codes: Uint8Array, start: number): number {
  const next = codes[start + 1];
  if (codes[start] === Char.HASH) return isShebang(codes, start) ? lineEnd(codes, start) : start;
  if (next === Char.SLASH) return lineEnd(codes, start);
  return next === Char.STAR ? past(codes, start + 2, "*/") : start;
}

export function nestingCommentEnd(codes: Uint8Array, start: number): number {
  if (codes[start] !== Char.SLASH || codes[start + 1] !== Char.STAR) return flatCommentEnd(codes, start);
  let position = start + 2;
  for (let depth = 1; depth > 0 && codes[position] !== Char.END; position++) {
    const code = codes[position];
    if (code === Char.STAR && codes[position + 1] === Char.SLASH) depth--;
    else if (code === Char.SLASH && codes[position + 1] === Char.STAR) depth++;
    else continue;
    position++;
  }
  return position;
}

function isShebang(codes: Uint8Array, hash: number): boolean {
  return codes[hash + 1] === Char.EXCLAMATION && codes[hash + 2] === Char.SLASH;
}
