import { Char } from "../../shared/char.ts";
import { charSet, DIGITS, UPPER, WORD_START } from "../../shared/char-set.ts";
import { FUNCTION, PARAMETER } from "../../shared/kinds.ts";
import { afterOnLine, afterSign, afterWord, beforeWord, startsLine } from "../context.ts";
import { capitalisedKind, isParameter } from "../names.ts";
import { apply, take } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader, Rule } from "../syntax.ts";

const LITERAL_START = charSet(`"'${DIGITS}`);

const startsEntry = afterSign("[(,");
const isAfterCase = afterWord("case");
const isBeforeInfixWord = beforeWord("as else in instanceof");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] === Char.COLON && isKey(scan, end)) return take(scan, PARAMETER, end);
  if (UPPER[codes[cursor.position]]) return take(scan, capitalisedKind(scan, end), end);
  const next = afterOnLine(scan, end);
  if (next === Char.OPEN_PAREN || next === Char.OPEN_BRACE) return take(scan, FUNCTION, end);
  // A call needs no parentheses: `id 'java'`, `println name`.
  const isBeforeArgument = LITERAL_START[next] !== 0 || (WORD_START[next] !== 0 && !isBeforeInfixWord(scan, end));
  if (isBeforeArgument) return take(scan, FUNCTION, end);
  return (cursor.at(" ->", end) || isParameter(scan, end)) && take(scan, PARAMETER, end);
}

/** A map's key, a named argument or a label, from a name that touches a colon. */
function isKey(scan: Scan, colon: number): boolean {
  if (scan.codes[colon + 1] === Char.COLON || scan.isMember()) return false;
  return startsEntry(scan) || startsLine(scan) || (scan.before() !== Char.QUESTION && !isAfterCase(scan));
}

/** Any keyword may be a key, as in `[default: 1, class: 'a']`. */
export function unlessKey(rule: Rule): Reader {
  return (scan, end) =>
    scan.codes[end] === Char.COLON && startsEntry(scan) ? take(scan, PARAMETER, end) : apply(rule, scan, end);
}
