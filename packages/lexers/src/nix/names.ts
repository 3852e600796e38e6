// What a name is by what follows it.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGITS, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { BOOLEAN, BUILTIN, KEYWORD } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

export const NAME_START = charSet(`${LETTERS}_`);
export const IN_NAME = charSet(`${LETTERS}${DIGITS}_'-`);
export const WORDS = new WordTable([
  ["assert else if in inherit let or rec then with", KEYWORD],
  ["true false null", BOOLEAN],
  [
    `abort baseNameOf builtins derivation dirOf fetchGit fetchTarball fromTOML import isNull map placeholder
     removeAttrs throw toString`,
    BUILTIN,
  ],
]);

const IN_QUOTED_NAME = allBut('"\n\r');
const IN_COMPUTED_NAME = allBut("{}\n\r");
/** Bounds the look ahead, as code within such a name is looked at again. */
const MAX_QUOTED_LENGTH = 100;
const BEGINS_ARGUMENT = charSet(`"'([{${DIGITS}`);

/** The end of `a."b".${c}`, from the start of any of its parts. */
export function attributePathEnd(cursor: Cursor, start: number): number {
  for (let part = start; ; ) {
    const end = partEnd(cursor, part);
    if (end === part || cursor.codes[end] !== Char.DOT) return end;
    part = end + 1;
  }
}

function partEnd(cursor: Cursor, start: number): number {
  const { codes } = cursor;
  const isQuoted = codes[start] === Char.DOUBLE_QUOTE;
  if (!isQuoted && !cursor.at("${", start)) return skip(codes, start, IN_NAME);
  const text = isQuoted ? IN_QUOTED_NAME : IN_COMPUTED_NAME;
  let end = isQuoted ? start + 1 : start + 2;
  while (text[codes[end]] && end < start + MAX_QUOTED_LENGTH) end++;
  return codes[end] === (isQuoted ? Char.DOUBLE_QUOTE : Char.CLOSE_BRACE) ? end + 1 : start;
}

export function isBound(codes: Uint8Array, end: number): boolean {
  const sign = skip(codes, end, WHITE_SPACE);
  return codes[sign] === Char.EQUALS && codes[sign + 1] !== Char.EQUALS;
}

/** Whether an argument follows on the same line. */
export function isApplied(cursor: Cursor, end: number): boolean {
  const { codes } = cursor;
  const start = skip(codes, end, BLANK);
  const code = codes[start];
  if (NAME_START[code])
    return cursor.at("rec", start) || WORDS.get(codes, start, skip(codes, start, IN_NAME)) !== KEYWORD;
  if (code === Char.LESS_THAN || code === Char.SLASH) return start > end && NAME_START[codes[start + 1]] !== 0;
  return BEGINS_ARGUMENT[code] !== 0 || (code === Char.DOT && start > end);
}
