// Go's types. Each reader takes what it knows, and leaves the rest to be read as code.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, BLANK, type CharSet, charSet, LETTERS, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, KEYWORD, OPERATOR, PUNCTUATION } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { apply, CLOSER, skipBlanks, take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

const TYPE_STARTS = `${LETTERS}${BEYOND_ASCII}_*[~<.`;
export const TYPE_START = charSet(TYPE_STARTS);
const ITEM_OR_END = charSet(`${TYPE_STARTS})]}{`);

/** Reads the type that follows on the line, if one does. */
export function readType(scan: Scan): void {
  const { codes, cursor } = scan;
  for (;;) {
    const code = skipBlanks(scan);
    const start = cursor.position;
    if (WORD_START[code]) {
      readTypeName(scan, scan.nameEnd(start));
      return;
    }
    if (code === Char.STAR || code === Char.TILDE) cursor.take(OPERATOR, start + 1);
    else if (code === Char.OPEN_BRACKET) {
      cursor.take(PUNCTUATION, start + 1);
      if (codes[start + 1] !== Char.CLOSE_BRACKET) scan.nested(undefined, CLOSER);
      takeSign(scan, Char.CLOSE_BRACKET);
    } else if (code === Char.DOT && cursor.at("...")) cursor.take(OPERATOR, start + 3);
    else if (code === Char.LESS_THAN && codes[start + 1] === Char.MINUS) cursor.take(OPERATOR, start + 2);
    else return;
  }
}

/** `Name`, `pkg.Name` or `Name[T]`; or a keyword, whose own rule reads on. */
export function readTypeName(scan: Scan, end: number): void {
  const { codes, cursor, tables } = scan;
  const isQualified = codes[end] === Char.DOT && WORD_START[codes[end + 1]] !== 0;
  const rule = isQualified ? undefined : tables.words.get(codes, cursor.position, end);
  if (rule && cursor.enter()) {
    const isRead = apply(rule, scan, end);
    cursor.leave();
    if (isRead) return;
  }
  cursor.take(CLASS_NAME, isQualified ? scan.nameEnd(end + 1) : end);
  if (cursor.peek() === Char.OPEN_BRACKET) readList(scan, readType);
}

/** Reads the brackets at the cursor, with `readItem` for each name or type that stands directly within them. */
export function readList(scan: Scan, readItem: (scan: Scan) => void, stops: CharSet = ITEM_OR_END): void {
  const { cursor } = scan;
  scan.open();
  if (!cursor.enter()) return;
  for (;;) {
    scan.previous = cursor.position;
    if (!stops[cursor.peek()]) scan.run(stops);
    const start = cursor.position;
    if (!TYPE_START[cursor.peek()]) break;
    readItem(scan);
    if (cursor.position === start) scan.tables.signs.read(cursor);
  }
  cursor.leave();
  if (CLOSER[cursor.peek()]) scan.close();
}

/** `chan T` or `map[K]V`. */
export function readTypeKeyword(scan: Scan, end: number): boolean {
  take(scan, KEYWORD, end);
  if (scan.codes[end] === Char.OPEN_BRACKET) readList(scan, readType);
  readType(scan);
  return true;
}

/** `[]T` and `[4]T`. No name touches the bracket after an index. */
export function readArrayType(scan: Scan, afterBracket: number): boolean {
  const { codes } = scan;
  const closer = codes[afterBracket] === Char.CLOSE_BRACKET ? afterBracket : lengthEnd(scan, afterBracket);
  if (codes[closer] !== Char.CLOSE_BRACKET || (closer > afterBracket && !WORD_START[codes[closer + 1]])) return false;
  readType(scan);
  return true;
}

function lengthEnd(scan: Scan, from: number): number {
  return scan.codes[from] === Char.DOT && scan.cursor.at("...", from) ? from + 3 : scan.nameEnd(from);
}

/** Whether a type follows a name on its line. */
export function isBeforeType({ codes }: Scan, end: number): boolean {
  const next = skip(codes, end, BLANK);
  return next > end && (TYPE_START[codes[next]] !== 0 || codes[next] === Char.OPEN_PAREN);
}
