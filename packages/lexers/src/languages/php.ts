// PHP in a file, where HTML is around it, or in a fence, which often has no `<?php`.
import type { Cursor } from "@fenceline/tokenizer";
import { openingTagEnd, TAG } from "../c-like/php/signs.ts";
import { phpSyntax } from "../c-like/php/syntax.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { lexAroundIslands } from "../markup/islands.ts";
import { Char } from "../shared/char.ts";
import { WHITE_SPACE, WORD_START } from "../shared/char-set.ts";
import { kind } from "../shared/kinds.ts";
import { find, skip } from "../shared/readers.ts";

const ISLAND = kind("php", "language-php");

export default cLike(phpSyntax, (scan) => {
  const { cursor } = scan;
  if (beginsAsCode(cursor)) readCode(scan);
  if (cursor.peek() !== Char.END) lexAroundIslands(cursor, findOpeningTag, () => readIsland(scan));
});

function readCode(scan: Scan): void {
  const { cursor } = scan;
  scan.run();
  if (cursor.peek() !== Char.END) cursor.take(TAG, cursor.position + "?>".length);
}

function readIsland(scan: Scan): void {
  const token = scan.cursor.open(ISLAND);
  readCode(scan);
  scan.cursor.close(token);
}

function findOpeningTag(codes: Uint8Array, from: number): number {
  for (let position = from; ; position++) {
    position = find(codes, position, "<?");
    if (codes[position] === Char.END || openingTagEnd(codes, position) > position) return position;
  }
}

/** It does unless it begins with a tag, or with text before `<?php` that shows no sign of being code. */
function beginsAsCode(cursor: Cursor): boolean {
  const { codes } = cursor;
  const first = skip(codes, cursor.position, WHITE_SPACE);
  if (codes[first] === Char.LESS_THAN) return cursor.at("<<<", first);
  if (codes[first] === Char.SLASH || codes[first] === Char.HASH) return true;
  const tag = findOpeningTag(codes, first);
  for (let at = first; at < tag; at++) {
    const isVariable = codes[at] === Char.DOLLAR && WORD_START[codes[at + 1]];
    if (isVariable || cursor.at("?>", at) || cursor.at("('", at)) return true;
  }
  return codes[tag] === Char.END;
}
