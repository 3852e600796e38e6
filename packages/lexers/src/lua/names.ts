// What a name that is no keyword is, by what stands around it.
import type { Cursor } from "@fenceline/tokenizer";
import { isConstantName } from "../c-like/context.ts";
import { isBeforeEquals } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, WORD } from "../shared/char-set.ts";
import { BUILTIN, CLASS_NAME, CONSTANT, FUNCTION, type Kind, kind, PROPERTY } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const FIELD = kind("property", "attr-name");
const LIBRARIES = new WordTable([["coroutine debug io math os package string table utf8", BUILTIN]]);
const BEGINS_ARGUMENTS = charSet("({\"'");

/** Nothing for a plain variable. */
export function kindOfName(cursor: Cursor, end: number, isMember: boolean, mayBeKey: boolean): Kind | undefined {
  const { codes, position: start } = cursor;
  const next = skip(codes, end, BLANK);
  const code = codes[next];
  if (BEGINS_ARGUMENTS[code] || cursor.at("[[", next) || cursor.at("[=", next)) return FUNCTION;
  if (code === Char.EQUALS && isBeforeEquals(codes, next)) {
    const value = skip(codes, next + 1, BLANK);
    if (cursor.at("function", value) && !WORD[codes[value + "function".length]]) return FUNCTION;
    if (mayBeKey) return PROPERTY;
  }
  if (isConstantName(codes, start, end)) return CONSTANT;
  if (isMember) return FIELD;
  if (code === Char.DOT) return LIBRARIES.get(codes, start, end);
  // As in `Account:deposit()`.
  return code === Char.COLON && codes[start] <= Char.UPPER_Z ? CLASS_NAME : undefined;
}
