// The plain scalars that the core schema reads as something other than text.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, HEX_DIGIT } from "../shared/char-set.ts";
import { dateEnd, timeEnd } from "../shared/dates.ts";
import { type Kind, kind, NUMBER } from "../shared/kinds.ts";
import { exponentEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { takeTemplated } from "../templates/tags.ts";

const DATETIME = kind("datetime", "number");
const WORDS = new WordTable<Kind>([
  ["true True TRUE false False FALSE", kind("boolean", "important")],
  ["null Null NULL ~", kind("null", "important")],
  [".inf .Inf .INF -.inf -.Inf -.INF +.inf +.Inf +.INF .nan .NaN .NAN", NUMBER],
]);
const LITERAL_START = charSet(`${DIGITS}+-.~tTfFnN`);
/** `22:22` is more often two ports than a time of day. */
const SHORTEST_TIME = "00:00:00".length;

/** Moves past a plain scalar that is a value, and makes a token of it if it is a literal. */
export function takePlain(cursor: Cursor, end: number, hasTemplates: boolean): void {
  const { codes, position } = cursor;
  const literal = LITERAL_START[codes[position]] ? literalKind(codes, position, end) : undefined;
  if (literal) cursor.take(literal, end);
  else if (hasTemplates) takeTemplated(cursor, undefined, end);
  else cursor.position = end;
}

function literalKind(codes: Uint8Array, start: number, end: number): Kind | undefined {
  if (numberEnd(codes, start) === end) return NUMBER;
  if (!DIGIT[codes[start]]) return WORDS.get(codes, start, end);
  const isTime = end - start >= SHORTEST_TIME && timeEnd(codes, start) === end;
  return isTime || dateEnd(codes, start) === end ? DATETIME : undefined;
}

function numberEnd(codes: Uint8Array, start: number): number {
  const first = codes[start] === Char.PLUS || codes[start] === Char.MINUS ? start + 1 : start;
  const hasBase =
    codes[first] === Char.DIGIT_0 && (codes[first + 1] === Char.LOWER_X || codes[first + 1] === Char.LOWER_O);
  if (hasBase && HEX_DIGIT[codes[first + 2]]) return skip(codes, first + 2, HEX_DIGIT);
  const whole = skip(codes, first, DIGIT);
  const end = codes[whole] === Char.DOT ? skip(codes, whole + 1, DIGIT) : whole;
  return whole > first || end > whole + 1 ? exponentEnd(codes, end) : start;
}
