// Where Go's grammar has a type: signatures, fields, variables, literals and assertions.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, charSet, LETTERS, UPPER, WHITE_SPACE, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, type Kind, OPERATOR, PARAMETER } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterOnLine, startsLine } from "../context.ts";
import { groupEnd, skipBlanks, take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader } from "../syntax.ts";
import { isBeforeType, readList, readType, readTypeName } from "./types.ts";

const NAME_OR_END = charSet(`${LETTERS}${BEYOND_ASCII}_)]}`);

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const next = codes[end];
  if (next === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  // A literal's brace touches its type, and a block's has a blank before it.
  if (next === Char.OPEN_BRACE) return take(scan, CLASS_NAME, end);
  if (next === Char.DOT) return readBeforeDot(scan, end);
  if (next !== Char.OPEN_BRACKET || !UPPER[codes[cursor.position]]) return false;
  const afterArguments = codes[groupEnd(codes, end)];
  if (afterArguments !== Char.OPEN_BRACE && afterArguments !== Char.OPEN_PAREN) return false;
  cursor.take(afterArguments === Char.OPEN_BRACE ? CLASS_NAME : FUNCTION, end);
  readList(scan, readType);
  return true;
}

/** The package in `pkg.Type{`. */
function readBeforeDot(scan: Scan, dot: number): boolean {
  if (!UPPER[scan.codes[dot + 1]]) return false;
  const end = scan.nameEnd(dot + 1);
  return scan.codes[end] === Char.OPEN_BRACE && take(scan, CLASS_NAME, end);
}

/** A parenthesis after a dot holds the type of an assertion. */
export function readAssertion(scan: Scan): boolean {
  if (!scan.isMember()) return false;
  readList(scan, readType);
  return true;
}

/** `new(T)` and `make(T, …)`. */
export function readAllocation(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] !== Char.OPEN_PAREN) return false;
  cursor.take(FUNCTION, end);
  scan.open();
  readType(scan);
  return true;
}

/** A function, a method, a literal or a function's type. */
export function readFunction(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const isDeclaration = codes[end] === Char.SPACE && startsLine(scan);
  cursor.take(KEYWORD, end);
  if (isDeclaration && skipBlanks(scan) === Char.OPEN_PAREN) readParameters(scan);
  if (WORD_START[skipBlanks(scan)]) {
    const nameEnd = scan.nameEnd(cursor.position);
    if (scan.tables.words.get(codes, cursor.position, nameEnd) && codes[nameEnd] !== Char.OPEN_PAREN) return true;
    cursor.take(FUNCTION, nameEnd);
  }
  readSignature(scan);
  return true;
}

function readSignature(scan: Scan): void {
  if (scan.cursor.peek() === Char.OPEN_BRACKET) readList(scan, readType);
  if (skipBlanks(scan) !== Char.OPEN_PAREN) return;
  readParameters(scan);
  if (skipBlanks(scan) === Char.OPEN_PAREN) readParameters(scan);
  else readType(scan);
}

/** Either all in a list have names, as in `(a, b int)`, or none has, as in `(int, error)`. */
function readParameters(scan: Scan): void {
  const { codes, cursor } = scan;
  let end = cursor.position;
  do end = scan.nameEnd(skip(codes, end + 1, WHITE_SPACE));
  while (codes[end] === Char.COMMA);
  readList(scan, isBeforeType(scan, end) && !cursor.at("(chan ") ? readParameter : readType);
}

function readParameter(scan: Scan): void {
  const { cursor } = scan;
  if (WORD_START[cursor.peek()]) {
    const end = scan.nameEnd(cursor.position);
    if (scan.tables.words.get(scan.codes, cursor.position, end) === KEYWORD) cursor.take(KEYWORD, end);
    else cursor.take(PARAMETER, end);
  }
  readType(scan);
}

/** `struct` or `interface`, and its members. */
export function readMembers(scan: Scan, end: number): boolean {
  scan.cursor.take(KEYWORD, end);
  if (skipBlanks(scan) === Char.OPEN_BRACE) readList(scan, readMember);
  return true;
}

/** A field, a method, or an embedded type. */
function readMember(scan: Scan): void {
  const { codes, cursor } = scan;
  const end = scan.nameEnd(cursor.position);
  if (end === cursor.position) readType(scan);
  else if (codes[end] === Char.OPEN_PAREN) {
    cursor.take(FUNCTION, end);
    readSignature(scan);
  } else if (codes[end] === Char.COMMA || isBeforeType(scan, end)) {
    cursor.position = end;
    readType(scan);
  } else readTypeName(scan, end);
}

/** `const`, `type` or `var`, with one specification or a group of them. The names are of that kind, or plain. */
function declaration(nameKind?: Kind): Reader {
  const readSpecification = (scan: Scan): void => {
    const { cursor } = scan;
    do {
      if (!WORD_START[skipBlanks(scan)]) return;
      const end = scan.nameEnd(cursor.position);
      if (nameKind) cursor.take(nameKind, end);
      cursor.position = end;
    } while (takeSign(scan, Char.COMMA));
    if (nameKind === CLASS_NAME) {
      if (cursor.peek() === Char.OPEN_BRACKET) readList(scan, readType);
      if (skipBlanks(scan) === Char.EQUALS) cursor.take(OPERATOR, cursor.position + 1);
    }
    readType(scan);
  };
  const readInGroup = (scan: Scan): void => {
    const goesOn = scan.before() === Char.PLUS || scan.before() === Char.PIPE;
    if (scan.before() === Char.OPEN_PAREN || (startsLine(scan) && !goesOn)) readSpecification(scan);
    else scan.readWord(scan.cursor.position);
  };
  return (scan, end) => {
    scan.cursor.take(KEYWORD, end);
    if (afterOnLine(scan, end) !== Char.OPEN_PAREN) readSpecification(scan);
    else {
      skipBlanks(scan);
      readList(scan, readInGroup, NAME_OR_END);
    }
    return true;
  };
}

export const readConstants = declaration(CONSTANT);
export const readTypes = declaration(CLASS_NAME);
export const readVariables = declaration();
