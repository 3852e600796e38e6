import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { BOOLEAN, FUNCTION, KEYWORD, type Kind, kind, PROPERTY, PUNCTUATION, VARIABLE } from "../shared/kinds.ts";
import { quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

export const IN_NAME = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_-`);
const MAX_LABELS = 4;

const WORDS = new WordTable<Kind>([
  ["for in if else endif endfor", KEYWORD],
  ["true false", BOOLEAN],
  ["null", kind("null", "keyword")],
]);
/** What Terraform's references begin with. */
const SCOPES = new WordTable([["count data each local module path self terraform var", true]]);
const REFERENCED = kind("type", "variable");

/** Whether what ends at `end` is given a value. A colon does that only at the start of an object's item. */
export function isKey(codes: Uint8Array, end: number, beginsItem: boolean): boolean {
  const sign = skip(codes, end, BLANK);
  if (codes[sign] === Char.COLON) return beginsItem && codes[sign + 1] !== Char.COLON;
  return codes[sign] === Char.EQUALS && codes[sign + 1] !== Char.EQUALS && codes[sign + 1] !== Char.GREATER_THAN;
}

/** Reads `var.name` and its like, if one stands here. Within a string it is coloured, to stand out from the text. */
export function readReference(cursor: Cursor): boolean {
  const { codes, position } = cursor;
  const dot = skip(codes, position, IN_NAME);
  if (codes[dot] !== Char.DOT || !IN_NAME[codes[dot + 1]] || !SCOPES.get(codes, position, dot)) return false;
  cursor.take(VARIABLE, dot);
  cursor.take(PUNCTUATION, dot + 1);
  cursor.take(REFERENCED, skip(codes, dot + 1, IN_NAME));
  return true;
}

export function readName(cursor: Cursor, beginsItem: boolean): void {
  const { codes, position: start } = cursor;
  let end = skip(codes, start, IN_NAME);
  // A provider's function: `provider::aws::arn_parse`.
  while (codes[end] === Char.COLON && codes[end + 1] === Char.COLON) end = skip(codes, end + 2, IN_NAME);
  const found = nameKind(codes, start, end, beginsItem);
  if (found) cursor.take(found, end);
  else cursor.position = end;
}

function nameKind(codes: Uint8Array, start: number, end: number, beginsItem: boolean): Kind | undefined {
  if (codes[end] === Char.DOT) return undefined;
  if (isKey(codes, end, beginsItem)) return PROPERTY;
  if (beginsItem && opensBlock(codes, end)) return KEYWORD;
  return WORDS.get(codes, start, end) ?? (codes[end] === Char.OPEN_PAREN ? FUNCTION : undefined);
}

/** Whether only labels stand between a position and a `{`. The `in` of `for k, v in {` is none. */
function opensBlock(codes: Uint8Array, from: number): boolean {
  let position = skip(codes, from, BLANK);
  for (let labels = 0; labels < MAX_LABELS && codes[position] !== Char.OPEN_BRACE; labels++) {
    const isQuoted = codes[position] === Char.DOUBLE_QUOTE;
    const end = isQuoted ? quotedEnd(codes, position) : skip(codes, position, IN_NAME);
    if (end === position || WORDS.get(codes, position, end)) return false;
    position = skip(codes, end, BLANK);
  }
  return codes[position] === Char.OPEN_BRACE;
}
