import { Char } from "../../shared/char.ts";
import { WORD, WORD_START } from "../../shared/char-set.ts";
import { CHARACTER, kind, STRING } from "../../shared/kinds.ts";
import { find, skip } from "../../shared/readers.ts";
import { character, multilineEnd, runEnd } from "../literals.ts";
import { take } from "../rules.ts";
import type { Scan } from "../scan.ts";

const LIFETIME = kind("lifetime-annotation", "symbol");

export function readString(scan: Scan, afterQuote: number): boolean {
  return take(scan, STRING, multilineEnd(scan, afterQuote - 1));
}

/** A character, or a lifetime or label. */
export function readQuote(scan: Scan, from: number): boolean {
  const { codes } = scan;
  if (!WORD[codes[from]]) return character(scan, from);
  const end = skip(codes, from, WORD);
  return codes[end] === Char.SINGLE_QUOTE ? take(scan, CHARACTER, end + 1) : take(scan, LIFETIME, end);
}

/** What `b`, `c` or `r` begins: a byte, a string, a raw string or a raw name such as `r#type`. */
export function readPrefixed(scan: Scan, end: number): boolean {
  const { codes } = scan;
  if (codes[end - 1] !== Char.LOWER_R) {
    if (codes[end] === Char.SINGLE_QUOTE) return character(scan, end + 1);
    return codes[end] === Char.DOUBLE_QUOTE && readString(scan, end + 1);
  }
  const quote = runEnd(codes, end, Char.HASH);
  if (codes[quote] === Char.DOUBLE_QUOTE) return take(scan, STRING, rawEnd(codes, quote + 1, quote - end));
  if (quote !== end + 1 || !WORD_START[codes[quote]]) return false;
  const nameEnd = scan.nameEnd(quote);
  if (!scan.tables.name(scan, nameEnd)) scan.cursor.position = nameEnd;
  return true;
}

function rawEnd(codes: Uint8Array, from: number, hashes: number): number {
  for (let position = from; ; ) {
    const quote = find(codes, position, '"');
    if (codes[quote] === Char.END) return quote;
    position = runEnd(codes, quote + 1, Char.HASH);
    if (position > quote + hashes) return quote + 1 + hashes;
  }
}
