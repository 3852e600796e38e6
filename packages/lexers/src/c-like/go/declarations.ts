// Where Go's grammar has a type: signatures, fields and variables.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, charSet, LETTERS, WHITE_SPACE, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, type Kind, OPERATOR, PARAMETER } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterOnLine, startsLine } from "../context.ts";
import { skipBlanks, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader } from "../syntax.ts";
import { isBeforeType, readList, readType, readTypeName } from "./types.ts";

const NAME_OR_END = charSet(`${LETTERS}${BEYOND_ASCII}_)]}`);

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
