// Types within Go's expressions: literals, assertions and allocations.
import { Char } from "../../shared/char.ts";
import { UPPER, WORD } from "../../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, KEYWORD } from "../../shared/kinds.ts";
import { groupEnd, take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { readList, readType } from "./types.ts";

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const next = codes[end];
  if (next === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  // A literal's brace touches its type, and a block's has a blank before it.
  if (next === Char.OPEN_BRACE) return takeLiteralType(scan, end);
  if (next !== Char.OPEN_BRACKET || !UPPER[codes[cursor.position]]) return false;
  const afterArguments = codes[groupEnd(codes, end)];
  if (afterArguments !== Char.OPEN_BRACE && afterArguments !== Char.OPEN_PAREN) return false;
  cursor.take(afterArguments === Char.OPEN_BRACE ? CLASS_NAME : FUNCTION, end);
  readList(scan, readType);
  return true;
}

/** `Type{`, or `pkg.Type{`, whose package and dot have been passed by the time that the brace shows. */
function takeLiteralType(scan: Scan, end: number): true {
  const { codes, cursor } = scan;
  if (scan.isMember() && WORD[scan.before(2)]) {
    const { tokens } = cursor;
    const dot = tokens.length - 1;
    let start = cursor.position - 1;
    while (start > cursor.start && WORD[codes[start - 1]]) start--;
    const isPlain = tokens.start(dot) === cursor.position - 1 && (dot === 0 || tokens.end(dot - 1) <= start);
    if (isPlain) {
      tokens.truncate(dot);
      cursor.position = start;
    }
  }
  return take(scan, CLASS_NAME, end);
}

/** A parenthesis after a dot holds the type of an assertion. */
export function readAssertion(scan: Scan): boolean {
  if (!scan.isMember()) return false;
  if (scan.cursor.at("(type)")) {
    scan.begin("type switch");
    return false;
  }
  readList(scan, readType);
  return true;
}

/** In a type switch, a case lists types. */
export function readCase(scan: Scan, end: number): boolean {
  scan.cursor.take(KEYWORD, end);
  if (scan.clause !== "type switch") return true;
  do readType(scan);
  while (takeSign(scan, Char.COMMA));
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
