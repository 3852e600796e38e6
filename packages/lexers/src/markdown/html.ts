// What a `<` begins in prose.
import { readDeclaration } from "../markup/declarations.ts";
import { isTagAt, readTagAndContent } from "../markup/nodes.ts";
import { readTag } from "../markup/tag.ts";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { kind } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { NOT_FOUND, nextSign } from "./closers.ts";
import type { Prose } from "./prose.ts";

export const URL = kind("url");

const IN_SCHEME = charSet(`${LETTERS}${DIGITS}+.-_`);
const IN_NAME = charSet(`${LETTERS}${DIGITS}:.-`);
const AFTER_NAME = charSet(" \t\n\r/>");
const IN_AUTOLINK = allBut(" \t\n\r<>");

/** The end of `<https://…>` or `<name@host>`; `start` itself if there is none. */
function autolinkEnd(codes: Uint8Array, start: number): number {
  const sign = skip(codes, start + 1, IN_SCHEME);
  const isLink = codes[sign] === Char.AT || (codes[sign] === Char.COLON && codes[sign + 1] === Char.SLASH);
  if (!isLink || sign === start + 1) return start;
  const end = skip(codes, sign, IN_AUTOLINK);
  return codes[end] === Char.GREATER_THAN ? end + 1 : start;
}

/** In `a <b, c` and `<b` with no end, the sign is text. */
function isWholeTag(prose: Prose, start: number): boolean {
  const afterName = prose.codes[skip(prose.codes, start + 2, IN_NAME)];
  return AFTER_NAME[afterName] === 1 && nextSign(prose, start, Char.GREATER_THAN) !== NOT_FOUND;
}

export function readAngle(prose: Prose): void {
  const { cursor, codes, page } = prose;
  const start = cursor.position;
  const linkEnd = autolinkEnd(codes, start);
  if (linkEnd > start) cursor.take(URL, linkEnd);
  else if (!isTagAt(page, start)) {
    // Within a line only a whole comment counts, so that a stray opener hides nothing.
    const isPossible = start === prose.blockStart || (cursor.at("<!--") && page.findCloser("-->", start + 2) >= 0);
    if (!isPossible || !readDeclaration(page)) cursor.position++;
  } else if (prose.flavour.hasJsx) readTag(page);
  // Only a tag that begins a block has raw content, since prose may well speak of a <script>.
  else if (start === prose.blockStart) readTagAndContent(page);
  else if (isWholeTag(prose, start)) readTag(page);
  else cursor.position++;
}
