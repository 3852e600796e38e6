// The strings of C#: plain, `@"verbatim"` or `"""raw"""`, and each of them `$"{interpolated}"`.
import { Char } from "../../shared/char.ts";
import { allBut, charSet } from "../../shared/char-set.ts";
import { kind, PUNCTUATION, STRING } from "../../shared/kinds.ts";
import { escapeEnd, skip } from "../../shared/readers.ts";
import { runEnd, takeText } from "../literals.ts";
import { take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

const INTERPOLATED = kind("interpolation-string");
const INTERPOLATION = kind("interpolation");
const EXPRESSION = kind("expression", "language-csharp");
const FORMAT = kind("format-string");

const PREFIX = charSet("$@");
const IN_PLAIN = allBut('"{\\\r\n');
const IN_MULTILINE = allBut('"{');
const IN_FORMAT = allBut('}"\r\n');
const EXPRESSION_END = charSet("}:");
const RAW_QUOTES = 3;

export function readString(scan: Scan): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  const opening = skip(codes, start, PREFIX);
  if (codes[opening] !== Char.DOUBLE_QUOTE) {
    cursor.position = opening;
    return true;
  }
  const isVerbatim = opening > start && (codes[start] === Char.AT || codes[opening - 1] === Char.AT);
  const dollars = opening - start - (isVerbatim ? 1 : 0);
  const run = isVerbatim ? 1 : runEnd(codes, opening, Char.DOUBLE_QUOTE) - opening;
  const quotes = run < RAW_QUOTES ? 1 : run;
  if (dollars === 0) {
    const end = readText(scan, opening + quotes, quotes, isVerbatim, 0);
    return take(scan, STRING, cursor.at("u8", end) ? end + 2 : end);
  }
  const token = cursor.open(INTERPOLATED);
  takeText(scan, readText(scan, opening + quotes, quotes, isVerbatim, dollars));
  cursor.close(token);
  return true;
}

/** Reads the interpolations, and gives the string's end. */
function readText(scan: Scan, from: number, quotes: number, isVerbatim: boolean, dollars: number): number {
  const { codes } = scan;
  const isRaw = quotes > 1;
  for (let position = from; ; ) {
    position = skip(codes, position, isRaw || isVerbatim ? IN_MULTILINE : IN_PLAIN);
    const code = codes[position];
    if (code === Char.BACKSLASH) position = escapeEnd(codes, position);
    else if (code === Char.OPEN_BRACE) {
      const end = runEnd(codes, position, code);
      // A raw string needs as many braces as it has dollars. In any other, two stand for one.
      const opens = dollars > 0 && (isRaw ? end - position >= dollars : (end - position) % 2 === 1);
      position = opens ? readInterpolation(scan, end, isRaw ? dollars : 1) : end;
    } else if (code !== Char.DOUBLE_QUOTE) return position;
    else if (!isRaw && !isVerbatim) return position + 1;
    else {
      const end = runEnd(codes, position, code);
      if (isRaw ? end - position >= quotes : (end - position) % 2 === 1) return end;
      position = end;
    }
  }
}

function readInterpolation(scan: Scan, from: number, braces: number): number {
  const { codes, cursor } = scan;
  takeText(scan, from - braces);
  const token = cursor.open(INTERPOLATION);
  cursor.take(PUNCTUATION, from);
  scan.nested(EXPRESSION, EXPRESSION_END);
  if (cursor.peek() === Char.COLON) {
    const format = cursor.open(FORMAT);
    takeSign(scan, Char.COLON);
    cursor.position = skip(codes, cursor.position, IN_FORMAT);
    cursor.close(format);
  }
  takeText(scan, Math.min(runEnd(codes, cursor.position, Char.CLOSE_BRACE), cursor.position + braces), PUNCTUATION);
  cursor.close(token);
  return cursor.position;
}
