import type { Cursor, Lexer } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, IN_LINE, WHITE_SPACE } from "../shared/char-set.ts";
import { type Kind, kind, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { takeLexed } from "./embedded.ts";

const BLOCK = kind("front-matter-block");

export interface FrontMatter {
  readonly fence: string;
  readonly kind: Kind;
  readonly lexer: Lexer;
}

export function frontMatter(fence: string, language: string, lexer?: Lexer): FrontMatter {
  const byName: Lexer = (cursor) => cursor.embed(language, cursor.end);
  return { fence, kind: kind("front-matter", language, `language-${language}`), lexer: lexer ?? byName };
}

function isFenceAt(cursor: Cursor, fence: string, position: number): boolean {
  return cursor.at(fence, position) && !IN_LINE[cursor.codes[skip(cursor.codes, position + fence.length, BLANK)]];
}

/** Reads the block between two fence lines, if one comes next. With `mayBeOpen`, the second line may be missing. */
export function readFrontMatter(cursor: Cursor, { fence, kind, lexer }: FrontMatter, mayBeOpen = false): void {
  const { codes } = cursor;
  const opening = skip(codes, cursor.position, WHITE_SPACE);
  if (!isFenceAt(cursor, fence, opening)) return;
  let end = lineEnd(codes, opening);
  const start = codes[end] === Char.END ? end : end + (cursor.at("\r\n", end) ? 2 : 1);
  let closing = skip(codes, end, WHITE_SPACE);
  // An indented fence belongs to the content, unless the first is as indented.
  const isIndented = opening > cursor.start && BLANK[codes[opening - 1]];
  while (codes[closing] !== Char.END) {
    if (isFenceAt(cursor, fence, closing) && (isIndented || !BLANK[codes[closing - 1]])) break;
    end = lineEnd(codes, closing);
    closing = skip(codes, end, WHITE_SPACE);
  }
  if (codes[closing] === Char.END && !mayBeOpen) return;

  cursor.position = opening;
  const block = cursor.open(BLOCK);
  cursor.take(PUNCTUATION, opening + fence.length);
  if (start < end) {
    cursor.position = start;
    takeLexed(cursor, kind, end, lexer);
  }
  if (codes[closing] !== Char.END) {
    cursor.position = closing;
    cursor.take(PUNCTUATION, closing + fence.length);
  }
  cursor.close(block);
}
