// Java's names. By convention a package is in lower case, a class is capitalised and a constant is all capitals.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGIT, DIGITS, LETTERS, UPPER, WORD_START } from "../../shared/char-set.ts";
import {
  CLASS_NAME,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  kind,
  NAMESPACE,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
} from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import {
  afterSign,
  beforeWord,
  isAfterDoubleColon,
  isBeforeWord,
  isCalled,
  isConstantName,
  isTypeName,
} from "../context.ts";
import { isParameter } from "../names.ts";
import { dottedEnd, skipSpace, take, takePath, takeSeparators, takeSign, typeArgumentsEnd } from "../rules.ts";
import type { Scan } from "../scan.ts";

const ANNOTATION = kind("annotation", "punctuation");
const GENERICS = kind("generics");
const IMPORT = kind("import");
const STATIC_IMPORT = kind("import", "static");
const STATIC_MEMBER = kind("static");

const IN_GENERICS = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_$ \t\r\n,.?&[]@`);
const startsArgument = afterSign("(,");
const isBeforeInstanceof = beforeWord("instanceof");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (!scan.isMember() && readClass(scan, end, false)) return true;
  if (isCalled(scan, end) || isAfterDoubleColon(scan)) {
    return take(scan, FUNCTION, end);
  }
  if (isConstantName(codes, start, end)) return take(scan, CONSTANT, end);
  if (UPPER[codes[start]]) return take(scan, CLASS_NAME, end);
  return (isParameter(scan, end) || isElement(scan, end)) && take(scan, PARAMETER, end);
}

/** The name in `@Annotation(name = …)`. An assignment as an argument is rare. */
function isElement(scan: Scan, end: number): boolean {
  return scan.isInParentheses() && startsArgument(scan) && scan.cursor.at(" = ", end);
}

/** A name where only a type can stand, so that `URL` is no constant. */
export function readTypeName(scan: Scan, end: number): boolean {
  return readClass(scan, end, true);
}

/** `Map`, `Map.Entry` or `java.util.Map`. */
function readClass(scan: Scan, firstEnd: number, isSure: boolean): boolean {
  const { codes, cursor } = scan;
  const classStart = packageEnd(scan, firstEnd);
  let classEnd = classStart;
  for (let start = classStart; UPPER[codes[start]]; ) {
    const end = start === cursor.position ? firstEnd : scan.nameEnd(start);
    if (isSure || isTypeName(codes, start, end) || declaresName(scan, end)) classEnd = end;
    if (codes[end] !== Char.DOT) break;
    start = end + 1;
  }
  if (classEnd === classStart) return false;
  if (classEnd === firstEnd) return take(scan, CLASS_NAME, firstEnd);
  const token = cursor.open(CLASS_NAME);
  if (classStart > cursor.position) takePath(scan, NAMESPACE, classStart);
  takeSeparators(scan, classEnd, ".");
  cursor.close(token);
  return true;
}

/** The end of all the `package.` that stand in a row at the cursor. */
function packageEnd(scan: Scan, firstEnd: number): number {
  const { codes } = scan;
  let start = scan.cursor.position;
  for (let end = firstEnd; end > start && codes[end] === Char.DOT && !UPPER[codes[start]]; end = scan.nameEnd(start)) {
    start = end + 1;
  }
  return start;
}

function declaresName(scan: Scan, end: number): boolean {
  return isBeforeWord(scan, end) && !isBeforeInstanceof(scan, end);
}

export function readImport(scan: Scan, keywordEnd: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, keywordEnd);
  cursor.position = skip(codes, keywordEnd, BLANK);
  const isStatic = cursor.at("static ");
  if (isStatic) {
    cursor.take(KEYWORD, cursor.position + "static".length);
    skipSpace(scan);
  }
  if (!WORD_START[cursor.peek()] || cursor.at("module ")) return true;
  const token = cursor.open(isStatic ? STATIC_IMPORT : IMPORT);
  const classStart = packageEnd(scan, scan.nameEnd(cursor.position));
  if (classStart > cursor.position) takePath(scan, NAMESPACE, classStart);
  while (WORD_START[cursor.peek()]) {
    const end = scan.nameEnd(cursor.position);
    cursor.take(isStatic && codes[end] !== Char.DOT ? STATIC_MEMBER : CLASS_NAME, end);
    takeSign(scan, Char.DOT);
  }
  takeSign(scan, Char.STAR, OPERATOR);
  cursor.close(token);
  return true;
}

export function readAnnotation(scan: Scan, from: number): boolean {
  if (!WORD_START[scan.codes[from]]) return false;
  return take(scan, scan.cursor.at("interface ", from) ? KEYWORD : ANNOTATION, dottedEnd(scan, scan.nameEnd(from)));
}

export function readGenerics(scan: Scan, afterOpener: number): boolean {
  const { codes, cursor } = scan;
  if (codes[afterOpener] === Char.SPACE || DIGIT[codes[afterOpener]]) return false;
  const end = typeArgumentsEnd(codes, cursor.position, IN_GENERICS);
  if (end === cursor.position) return false;
  const token = cursor.open(GENERICS);
  while (cursor.position < end) readInGenerics(scan, skipSpace(scan));
  cursor.close(token);
  return true;
}

function readInGenerics(scan: Scan, code: number): void {
  const { codes, cursor, tables } = scan;
  const start = cursor.position;
  if (code === Char.AT && readAnnotation(scan, start + 1)) return;
  if (!tables.nameCharacters[code]) {
    cursor.take(code === Char.QUESTION || code === Char.AMPERSAND ? OPERATOR : PUNCTUATION, start + 1);
    return;
  }
  const end = scan.nameEnd(start);
  if (readClass(scan, end, true)) return;
  if (tables.words.get(codes, start, end) === KEYWORD || cursor.at("extends ")) cursor.take(KEYWORD, end);
  else cursor.position = dottedEnd(scan, end);
}
