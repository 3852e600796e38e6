// PHP's types. Prism tells by an alias where each one stands.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, LETTERS, WHITE_SPACE } from "../../shared/char-set.ts";
import { KEYWORD, type Kind, kind } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { after, afterSign, isCalled } from "../context.ts";
import { skipSpace, take, takePath, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

/** The kinds of a type in one place. */
interface Place {
  keyword: Kind;
  simple: Kind;
  qualified: Kind;
}

function place(...aliases: string[]): Place {
  return {
    keyword: kind("keyword", ...aliases),
    simple: kind("class-name", ...aliases),
    qualified: kind("class-name", "class-name-fully-qualified", ...aliases),
  };
}

const ANYWHERE = place();
const PARAMETER = place("type-hint");
const PROPERTY = place("type-declaration");
const RESULT = place("return-type");
const SCOPE = place("static-context");
const CAST = kind("keyword", "type-casting");

export const NAME_START = charSet(`${LETTERS}_\\`);
const startsParameter = afterSign("(,?");

export function isQualified(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (codes[at] === Char.BACKSLASH) return true;
  return false;
}

export function classNamed(scan: Scan, end: number, { simple, qualified } = ANYWHERE): boolean {
  return isQualified(scan.codes, scan.cursor.position, end)
    ? takePath(scan, qualified, end, "\\")
    : take(scan, simple, end);
}

/** The place of the word at the cursor, if what is around it shows that it is a type. */
export function placeOf(scan: Scan, end: number): Place | undefined {
  const { codes, cursor } = scan;
  const next = skip(codes, end, WHITE_SPACE);
  if (cursor.at("::", next)) return SCOPE;
  const isVariable = codes[next] === Char.DOLLAR || cursor.at("&$", next) || cursor.at("...$", next);
  if (isVariable) return startsParameter(scan) ? PARAMETER : PROPERTY;
  return isResult(scan) && !isCalled(scan, end) ? RESULT : undefined;
}

/** After `):` or `): ?`. */
function isResult(scan: Scan): boolean {
  const colon = scan.before() !== Char.QUESTION ? 1 : scan.before(2) === Char.SPACE ? 3 : 2;
  return scan.before(colon) === Char.COLON && scan.before(colon + 1) === Char.CLOSE_PAREN;
}

export function readTypeKeyword(scan: Scan, end: number): boolean {
  if (isCalled(scan, end)) return (scan.cursor.at("array") || scan.cursor.at("Array")) && take(scan, KEYWORD, end);
  if (scan.before() === Char.OPEN_PAREN && after(scan, end) === Char.CLOSE_PAREN) return take(scan, CAST, end);
  const found = placeOf(scan, end);
  return found !== SCOPE && take(scan, (found ?? PROPERTY).keyword, end);
}

/** `self`, `static` or `parent`. */
export function readScope(scan: Scan, end: number): boolean {
  const found = placeOf(scan, end);
  return take(scan, found && found !== PROPERTY ? found.keyword : KEYWORD, end);
}

/** The list after `implements`. */
export function readClasses(scan: Scan, firstEnd: number): boolean {
  classNamed(scan, firstEnd);
  while (takeSign(scan, Char.COMMA) && NAME_START[skipSpace(scan)])
    classNamed(scan, scan.nameEnd(scan.cursor.position));
  return true;
}

export function readCaught(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, end);
  const opener = skip(codes, end, BLANK);
  if (codes[opener] !== Char.OPEN_PAREN || !NAME_START[codes[opener + 1]]) return true;
  cursor.position = opener;
  scan.open();
  return classNamed(scan, scan.nameEnd(opener + 1));
}
