import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGITS, LETTER } from "../shared/char-set.ts";
import { kind, STRING } from "../shared/kinds.ts";
import { escapeEnd, exponentEnd, quotedEnd, skip } from "../shared/readers.ts";
import { Expect, IN_BRACES, mayHoldBareMembers } from "./scopes.ts";
import { NAME, type Script } from "./script.ts";

const STRING_PROPERTY = kind("string-property", "property");
export const TEMPLATE = kind("template-string");
export const TEMPLATE_PUNCTUATION = kind("template-punctuation", "string");
const INTERPOLATION = kind("interpolation");
const INTERPOLATION_PUNCTUATION = kind("interpolation-punctuation", "punctuation");

const DECIMAL = charSet(`${DIGITS}_`);
const TEMPLATE_TEXT = allBut("`$\\");

export function numberEnd(codes: Uint8Array, start: number): number {
  if (codes[start] === Char.DIGIT_0 && LETTER[codes[start + 1]] && exponentEnd(codes, start + 1) === start + 1) {
    return skip(codes, start, NAME);
  }
  const whole = skip(codes, start, DECIMAL);
  const hasFraction = codes[whole] === Char.DOT && !(codes[whole + 1] === Char.DOT && codes[whole + 2] === Char.DOT);
  const end = exponentEnd(codes, hasFraction ? skip(codes, whole + 1, DECIMAL) : whole, DECIMAL);
  return codes[end] === Char.LOWER_N ? end + 1 : end;
}

export function readString(script: Script): void {
  const { codes, expect } = script;
  const end = quotedEnd(codes, script.cursor.position);
  const mayBeKey = expect === Expect.KEY || (expect === Expect.STATEMENT && mayHoldBareMembers(script.scope));
  if (mayBeKey && codes[skip(codes, end, BLANK)] === Char.COLON) script.take(STRING_PROPERTY, end, Expect.AFTER_KEY);
  else script.take(STRING, end, expect === Expect.KEY ? Expect.AFTER_KEY : Expect.OPERATOR);
}

/** Where a template's text ends: at a backtick, at `${`, or with the code. */
export function templateTextEnd(codes: Uint8Array, from: number): number {
  for (let position = skip(codes, from, TEMPLATE_TEXT); ; position = skip(codes, position, TEMPLATE_TEXT)) {
    const code = codes[position];
    if (code === Char.BACKSLASH) position = escapeEnd(codes, position);
    else if (code === Char.DOLLAR && codes[position + 1] !== Char.OPEN_BRACE) position++;
    else return position;
  }
}

function readExpression(script: Script): void {
  script.read(IN_BRACES);
}

/** `readInner` reads what stands within each `${…}`. */
export function readTemplate(script: Script, readInner = readExpression): void {
  const { cursor, codes } = script;
  const template = cursor.open(TEMPLATE);
  cursor.take(TEMPLATE_PUNCTUATION, cursor.position + 1);
  for (;;) {
    const end = templateTextEnd(codes, cursor.position);
    if (end > cursor.position) cursor.take(STRING, end);
    if (codes[end] !== Char.DOLLAR) break;
    const interpolation = cursor.open(INTERPOLATION);
    cursor.take(INTERPOLATION_PUNCTUATION, end + 2);
    readInner(script);
    if (cursor.peek() === Char.CLOSE_BRACE) cursor.take(INTERPOLATION_PUNCTUATION, cursor.position + 1);
    cursor.close(interpolation);
  }
  if (cursor.peek() === Char.BACKTICK) cursor.take(TEMPLATE_PUNCTUATION, cursor.position + 1);
  cursor.close(template);
  script.expect = Expect.OPERATOR;
}
