// Lua 5.1 to 5.5, and LuaJIT.
import type { Cursor } from "@fenceline/tokenizer";
import { isWideSpace } from "../c-like/spaces.ts";
import { longBracketEnd, readComment } from "../lua/comments.ts";
import { kindOfName } from "../lua/names.ts";
import { numberEnd, PARAMETER, signReader, suffixEnd } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGIT, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import {
  BOOLEAN,
  BUILTIN,
  COMMENT,
  CONSTANT,
  KEYWORD,
  type Kind,
  kind,
  NUMBER,
  OPERATOR,
  PUNCTUATION,
  STRING,
} from "../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const LABEL = kind("label");
/** `nesting` is 1 for a word that opens a block, and -1 for one that closes it. */
const WORDS = new WordTable<{ kind: Kind; nesting: number; needsName?: true }>([
  ["do function if repeat", { kind: KEYWORD, nesting: 1 }],
  ["end until", { kind: KEYWORD, nesting: -1 }],
  ["and break else elseif for in local not or return then while", { kind: KEYWORD, nesting: 0 }],
  ["global goto", { kind: KEYWORD, nesting: 0, needsName: true }],
  ["true false nil", { kind: BOOLEAN, nesting: 0 }],
  ["self _G _ENV _VERSION", { kind: BUILTIN, nesting: 0 }],
]);
const readSign = signReader([
  ["+ - * / // % ^ # & ~ | << >> < > <= >= == ~= = ..", OPERATOR],
  [". : , ;", PUNCTUATION],
  ["...", CONSTANT],
  ["<const> <close>", KEYWORD],
]);
const IN_STRING = allBut("\"'\\\n\r");
const NUMBER_SUFFIX = charSet("uUlLi");

export default function lua(cursor: Cursor): void {
  const { codes } = cursor;
  // A bit for each open bracket or block, the innermost lowest: set for a table's braces.
  let tables = 0;
  let signature: "none" | "name" | "parameters" = "none";
  /** The last token if it is a sign of one character. */
  let sign: number = Char.END;
  if (cursor.at("#!")) cursor.take(COMMENT, lineEnd(codes, cursor.position));
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (code === Char.END) return;
    if (code === Char.NON_ASCII && isWideSpace(cursor)) cursor.position++;
    else if (WORD_START[code]) {
      const end = skip(codes, start, WORD);
      const isMember = (sign === Char.DOT || sign === Char.COLON) && !WHITE_SPACE[codes[start - 1]];
      const word = isMember ? undefined : WORDS.get(codes, start, end);
      if (word && (!word.needsName || isBeforeName(codes, end))) {
        cursor.take(word.kind, end);
        if (word.nesting !== 0) tables = word.nesting > 0 ? tables << 1 : tables >>> 1;
        if (word.kind === KEYWORD) signature = word.nesting > 0 && code === Char.LOWER_F ? "name" : "none";
      } else {
        const found = signature === "parameters" ? PARAMETER : kindOfName(cursor, end, isMember, (tables & 1) === 1);
        if (found) cursor.take(found, end);
        else cursor.position = end;
      }
      sign = Char.END;
      continue;
    }
    switch (code) {
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        cursor.take(STRING, stringEnd(codes, start));
        break;
      case Char.OPEN_PAREN:
      case Char.OPEN_BRACKET:
      case Char.OPEN_BRACE: {
        const end = longBracketEnd(codes, start);
        cursor.take(end > start ? STRING : PUNCTUATION, Math.max(end, start + 1));
        if (end === start) tables = (tables << 1) | (code === Char.OPEN_BRACE ? 1 : 0);
        signature = signature === "name" ? "parameters" : "none";
        break;
      }
      case Char.CLOSE_PAREN:
      case Char.CLOSE_BRACKET:
      case Char.CLOSE_BRACE:
        tables >>>= 1;
        signature = "none";
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.NON_ASCII:
        continue;
      default:
        if (code === Char.MINUS && codes[start + 1] === code) {
          readComment(cursor);
          continue;
        }
        if (DIGIT[code] || (code === Char.DOT && DIGIT[codes[start + 1]])) {
          cursor.take(NUMBER, suffixEnd(codes, numberEnd(codes, start, true), NUMBER_SUFFIX));
        } else if (code !== Char.COLON || !readLabel(cursor)) readSign(cursor);
    }
    sign = cursor.position === start + 1 ? code : Char.END;
  }
}

function isBeforeName(codes: Uint8Array, end: number): boolean {
  const next = skip(codes, end, BLANK);
  if (!WORD_START[codes[next]]) return false;
  return WORDS.get(codes, next, skip(codes, next, WORD)) === undefined || codes[next] === Char.LOWER_F;
}

function stringEnd(codes: Uint8Array, opening: number): number {
  for (let position = opening + 1; ; ) {
    position = skip(codes, position, IN_STRING);
    const code = codes[position];
    if (code === codes[opening]) return position + 1;
    if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) position++;
    else if (code !== Char.BACKSLASH) return position;
    // `\z` skips white space, line breaks too.
    else if (codes[position + 1] === Char.LOWER_Z) position = skip(codes, position + 2, WHITE_SPACE);
    else position = escapeEnd(codes, position);
  }
}

/** `::name::`. */
function readLabel(cursor: Cursor): boolean {
  if (!cursor.at("::")) return false;
  const end = skip(cursor.codes, cursor.position + 2, WORD);
  if (!cursor.at("::", end)) return false;
  cursor.take(LABEL, end + 2);
  return true;
}
