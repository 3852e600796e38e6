// Finds the types of C# by what follows them, as in `Type name =` and `Type Name(`.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, LETTERS, WHITE_SPACE, WORD_START } from "../../shared/char-set.ts";
import { BINDING, CLASS_NAME, FUNCTION, KEYWORD, type Kind, kind, NAMESPACE, PARAMETER } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import { after, afterOnLine, afterSign, beforeWord, isBeforeColon, isCalled } from "../context.ts";
import { dottedEnd, skipSpace, take, takeGroup, takePath, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader } from "../syntax.ts";
import { isCast, isLambdaParameter } from "./expressions.ts";
import { isBeforeInfixWord } from "./keywords.ts";
import { argumentsEnd, isTypeStart, takeType, typeEnd } from "./types.ts";

const RETURN_TYPE = kind("return-type", "class-name");
const GENERIC_METHOD = kind("generic-method");
const GENERIC = kind("generic", "class-name");
const NAMED_PARAMETER = kind("named-parameter", "parameter");
const TYPE_LIST = kind("type-list");
const RECORD_ARGUMENTS = kind("record-arguments");

const AFTER_VARIABLE = charSet("=,;:)]");
const AFTER_DECLARED = charSet(`=,;:)]{\r\n${LETTERS}`);
const CONSTRAINTS = new WordTable([["allows class default new notnull ref struct unmanaged", true]]);

const startsArgument = afterSign("(,");
const isBeforeLoopOrGuard = beforeWord("in when");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  if (!scan.isMember() && readType(scan)) return true;
  const genericEnd = argumentsEnd(codes, end);
  if (!isCalled(scan, genericEnd)) return !scan.isMember() && readUncalled(scan, end);
  if (genericEnd === end) return take(scan, FUNCTION, end);
  const token = cursor.open(GENERIC_METHOD);
  cursor.take(FUNCTION, end);
  takeType(scan, GENERIC, genericEnd);
  cursor.close(token);
  return true;
}

function readUncalled(scan: Scan, end: number): boolean {
  if (startsArgument(scan) && isBeforeColon(scan, end)) return take(scan, NAMED_PARAMETER, end);
  if (isLambdaParameter(scan, end)) return take(scan, PARAMETER, end);
  return isCast(scan, end) && take(scan, CLASS_NAME, end);
}

/** `@class`. */
export function readVerbatimName(scan: Scan, from: number): boolean {
  if (!WORD_START[scan.codes[from]]) return false;
  const end = scan.nameEnd(from);
  if (!readName(scan, end)) scan.cursor.position = end;
  return true;
}

export function readTypeKeyword(scan: Scan, end: number): boolean {
  return readType(scan) || take(scan, KEYWORD, end);
}

function readType(scan: Scan): boolean {
  const end = typeEnd(scan, scan.cursor.position);
  const typeKind = scan.codes[end] === Char.SPACE ? kindByDeclared(scan, end) : undefined;
  if (typeKind === undefined) return false;
  takeType(scan, typeKind, end);
  takeDeclared(scan);
  return true;
}

/** The variable, parameter or property after a type. A method's name shows itself. */
function takeDeclared(scan: Scan): void {
  const { codes, cursor } = scan;
  const start = skip(codes, cursor.position, BLANK);
  const end = scan.nameEnd(start);
  if (end === start || !AFTER_DECLARED[afterOnLine(scan, end)]) return;
  cursor.position = start;
  cursor.take(scan.isInParentheses() ? PARAMETER : BINDING, end);
}

/** What a type is, by the variable or member that is declared after it; nothing if none is. */
function kindByDeclared(scan: Scan, end: number): Kind | undefined {
  const { codes, cursor, tables } = scan;
  const name = skip(codes, end, BLANK);
  const first = codes[name] === Char.AT ? name + 1 : name;
  if (!WORD_START[codes[first]]) return undefined;
  const nameEnd = scan.nameEnd(first);
  if (tables.words.get(codes, name, nameEnd) === KEYWORD) return cursor.at("this[", name) ? RETURN_TYPE : undefined;
  const next = skip(codes, argumentsEnd(codes, dottedEnd(scan, nameEnd)), WHITE_SPACE);
  const code = codes[next];
  if (code === Char.OPEN_PAREN || code === Char.OPEN_BRACE || cursor.at("=>", next)) {
    return isBeforeInfixWord(scan, end) ? undefined : RETURN_TYPE;
  }
  if (scan.clause === "query" && isBeforeInfixWord(scan, end)) return undefined;
  return AFTER_VARIABLE[code] || isBeforeLoopOrGuard(scan, nameEnd) ? CLASS_NAME : undefined;
}

/** The name after `class`, with its parameters and what it derives from. */
export function readDeclaredType(scan: Scan, nameEnd: number): boolean {
  takeType(scan, CLASS_NAME, argumentsEnd(scan.codes, nameEnd));
  takeGroup(scan);
  readTypeList(scan);
  return true;
}

/** `where T : class, new()`. */
export function readConstraint(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const name = skip(codes, end, BLANK);
  if (!WORD_START[codes[name]] || !isBeforeColon(scan, scan.nameEnd(name))) return false;
  cursor.take(KEYWORD, end);
  cursor.position = name;
  cursor.take(CLASS_NAME, scan.nameEnd(name));
  readTypeList(scan);
  return true;
}

function readTypeList(scan: Scan): void {
  const { codes, cursor } = scan;
  if (after(scan, cursor.position) !== Char.COLON) return;
  skipSpace(scan);
  takeSign(scan, Char.COLON);
  skipSpace(scan);
  const token = cursor.open(TYPE_LIST);
  while (WORD_START[after(scan, cursor.position)]) {
    skipSpace(scan);
    const end = scan.nameEnd(cursor.position);
    const isConstraint = CONSTRAINTS.get(codes, cursor.position, end);
    if (isConstraint) cursor.take(KEYWORD, end);
    else takeType(scan, CLASS_NAME, typeEnd(scan, cursor.position));
    takeGroup(scan, isConstraint ? undefined : RECORD_ARGUMENTS);
    if (!takeSign(scan, Char.COMMA)) break;
  }
  cursor.close(token);
}

/** A keyword with a type in parentheses, as in `typeof(int)`. */
export function typeOperator(typeKind: Kind): Reader {
  return (scan, end) => {
    const { codes, cursor } = scan;
    cursor.take(KEYWORD, end);
    const opener = skip(codes, end, BLANK);
    if (codes[opener] !== Char.OPEN_PAREN || !isTypeStart(scan, opener + 1)) return true;
    cursor.position = opener;
    scan.open();
    return takeType(scan, typeKind, typeEnd(scan, opener + 1));
  };
}

/** `using System.IO;`, `using static Math;` or `using Alias = Type;`. Any other `using` is a statement. */
export function readUsing(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, end);
  const isStatic = cursor.at(" static ");
  if (isStatic) {
    cursor.position++;
    cursor.take(KEYWORD, cursor.position + "static".length);
  }
  const start = skip(codes, cursor.position, BLANK);
  if (!WORD_START[codes[start]]) return true;
  const pathEnd = typeEnd(scan, start);
  const next = after(scan, pathEnd);
  if (next !== Char.SEMICOLON && next !== Char.EQUALS) return true;
  cursor.position = start;
  return isStatic || next === Char.EQUALS
    ? takeType(scan, CLASS_NAME, pathEnd)
    : takePath(scan, NAMESPACE, dottedEnd(scan, scan.nameEnd(start)));
}
