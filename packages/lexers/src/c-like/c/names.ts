// Finds C's types by the declarator that follows them, since any name may be a typedef's.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, LINE_BREAK, UPPER, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, PARAMETER } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterSign, isConstantName } from "../context.ts";
import { isParameter } from "../names.ts";
import { take } from "../rules.ts";
import type { Scan } from "../scan.ts";

const POINTER = charSet("*&");
const AFTER_DECLARATOR = charSet("=;,()[{:<");
/** A pointer's type with no name after it: a cast, a prototype's parameter or a template's argument. */
const AFTER_ABSTRACT = charSet("),>");

const startsStatement = afterSign("\0;{}");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (end - start > 2 && codes[end - 1] === Char.LOWER_T && codes[end - 2] === Char.UNDERSCORE) {
    return take(scan, CLASS_NAME, end);
  }
  const next = codes[end] === Char.SPACE || codes[end] === Char.TAB ? skip(codes, end, BLANK) : end;
  const code = codes[next];
  if (code === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  if ((WORD_START[code] || POINTER[code]) && isType(scan, end, next)) return take(scan, CLASS_NAME, end);
  if (UPPER[codes[start]] && isConstantName(codes, start, end)) return take(scan, CONSTANT, end);
  return isParameter(scan, end) && take(scan, PARAMETER, end);
}

/** Whether a declarator begins at `next`, after a name that ends at `end`. */
function isType(scan: Scan, end: number, next: number): boolean {
  const { codes } = scan;
  if (
    scan.isMember() ||
    (scan.before() === Char.GREATER_THAN && scan.before(2) === Char.MINUS && scan.previous === scan.cursor.position)
  )
    return false;
  if (WORD_START[codes[next]]) return isDeclarator(scan, next);
  const signsEnd = skip(codes, next, POINTER);
  const name = skip(codes, signsEnd, BLANK);
  if (AFTER_ABSTRACT[codes[name]]) return true;
  // A product has blanks on both sides of its sign, or on neither, and is no statement.
  const isLopsided = next > end !== name > signsEnd;
  return (
    WORD_START[codes[name]] !== 0 &&
    (isLopsided || (startsStatement(scan) && scan.clause === "" && codes[next] === Char.STAR && isDeclared(scan, name)))
  );
}

/** In prose, and in `a and b`, names follow names too. */
function isDeclarator(scan: Scan, start: number): boolean {
  const { codes, cursor, tables } = scan;
  const end = scan.nameEnd(start);
  const rule = tables.words.get(codes, start, end);
  if (rule) return rule === KEYWORD && (cursor.at("const", start) || cursor.at("operator", start));
  const code = codes[skip(codes, end, BLANK)];
  if (LINE_BREAK[code]) return scan.isInParentheses();
  return AFTER_DECLARATOR[code] !== 0 || cursor.at(" in ", end);
}

function isDeclared(scan: Scan, start: number): boolean {
  const code = scan.codes[skip(scan.codes, scan.nameEnd(start), BLANK)];
  return code === Char.EQUALS || code === Char.SEMICOLON || code === Char.OPEN_PAREN;
}
