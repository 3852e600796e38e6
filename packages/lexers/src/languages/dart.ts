// Dart 3.10.
import { nestingCommentEnd } from "../c-like/comments.ts";
import { afterWord, beforeSign, beforeWord, isAfterOperand, isBeforeWord, startsLine } from "../c-like/context.ts";
import { annotation } from "../c-like/literals.ts";
import { afterTypeArguments, capitalisedKind, isLabel, isParameter } from "../c-like/names.ts";
import { declaring, groupEnd, naming, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { type Quoting, readQuoted } from "../c-like/templates.ts";
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, charSet, DIGITS, LETTERS, UPPER, WHITE_SPACE, WORD_START } from "../shared/char-set.ts";
import {
  BOOLEAN,
  BUILTIN,
  CLASS_NAME,
  FUNCTION,
  KEYWORD,
  kind,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
} from "../shared/kinds.ts";

const STRING: Quoting = { wrapper: kind("string-literal"), hasEscapes: true, hasTemplates: true };
const RAW_STRING: Quoting = { ...STRING, hasEscapes: false, hasTemplates: false };
const QUOTE = charSet(`"'`);

export default cLike(() => {
  const isBeforeInfixWord = beforeWord("as in is");
  const isBeforeName = (scan: Scan, end: number): boolean => isBeforeWord(scan, end) && !isBeforeInfixWord(scan, end);
  // A record's type begins with a parenthesis.
  const isModifier = (scan: Scan, end: number): boolean =>
    isBeforeName(scan, end) || (scan.cursor.at(" (", end) && groupEnd(scan.codes, end + 1) > end + 1);
  const isUsedAsName = beforeSign("=.,;:)]}?");
  const isBeforeOperand = (scan: Scan, end: number): boolean =>
    WHITE_SPACE[scan.codes[end]] !== 0 && !isUsedAsName(scan, end);
  const isBeforeUri = beforeSign(`"'`);
  const isBeforeOf = beforeWord("of");
  const isBeforeEnd = beforeSign(";");
  return {
    words: [
      [
        `assert await break case catch const continue default do dynamic else extends final finally for if in is new null
         rethrow return super switch this throw try var void while with`,
        KEYWORD,
      ],
      ["class enum", naming(CLASS_NAME)],
      ["true false", BOOLEAN],
      ["bool double int num", when((scan, end) => scan.codes[end] !== Char.COLON, BUILTIN)],
      [
        "abstract base covariant external factory hide implements interface late on required sealed show static typedef",
        when(isModifier),
      ],
      ["mixin", when(isBeforeName, naming(CLASS_NAME))],
      ["extension", when((scan, end) => isBeforeName(scan, end) || scan.codes[end] === Char.LESS_THAN)],
      ["type", when(afterWord("extension"))],
      ["get set", when(isBeforeName, declaring(FUNCTION))],
      ["operator", when(beforeSign("+-*/%<>=[~&|^"), readOperatorKeyword)],
      ["import export part", when((scan, end) => isBeforeUri(scan, end) || isBeforeOf(scan, end))],
      ["library", when((scan, end) => startsLine(scan) && (isBeforeName(scan, end) || isBeforeEnd(scan, end)))],
      ["of", when(afterWord("part"))],
      ["deferred", when(beforeWord("as"))],
      ["as", when(isBeforeOperand)],
      ["when", when((scan, end) => isAfterOperand(scan) && isBeforeOperand(scan, end))],
      ["async sync", when(isBeforeBody, readStarred)],
      ["yield", when((scan, end) => scan.codes[end] === Char.STAR || isBeforeOperand(scan, end), readStarred)],
      ["r", (scan, end) => QUOTE[scan.codes[end]] !== 0 && readQuoted(scan, end, RAW_STRING)],
    ],
    members: [["new", KEYWORD]],
    nameCharacters: charSet(`${LETTERS}${DIGITS}_$${BEYOND_ASCII}`),
    name: readName,
    signs: [
      [
        `+ - * / ~/ % & | ^ ! ~ ? = < > << >> >>> += -= *= /= ~/= %= &= |= ^= <<= >>= >>>= == != <= >= && || ++ -- => ??
         ??= ... ...?`,
        OPERATOR,
      ],
      [". .. ?. ?.. :", PUNCTUATION],
    ],
    readers: { '"': readString, "'": readString, "@": annotation(kind("metadata", "function")), "#": readSymbol },
    commentEnd: nestingCommentEnd,
  };
});

function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (UPPER[codes[start]]) return take(scan, capitalisedKind(scan, end), end);
  // A private type, or a generated one: `_State`, `_$User`.
  if (codes[start] === Char.UNDERSCORE && UPPER[codes[codes[start + 1] === Char.DOLLAR ? start + 2 : start + 1]]) {
    return take(scan, CLASS_NAME, end);
  }
  if (afterTypeArguments(scan, end) === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  return (isLabel(scan, end) || isParameter(scan, end)) && take(scan, PARAMETER, end);
}

function readString(scan: Scan, afterQuote: number): boolean {
  return readQuoted(scan, afterQuote - 1, STRING);
}

function readSymbol(scan: Scan, from: number): boolean {
  return WORD_START[scan.codes[from]] !== 0 && take(scan, kind("symbol"), scan.nameEnd(from));
}

function isBeforeBody({ codes, cursor }: Scan, end: number): boolean {
  const next = codes[end] === Char.SPACE ? end + 1 : end;
  return codes[next] === Char.STAR || codes[next] === Char.OPEN_BRACE || cursor.at("=>", next);
}

function readStarred(scan: Scan, end: number): boolean {
  return take(scan, KEYWORD, scan.codes[end] === Char.STAR ? end + 1 : end);
}

/** `operator ==`, but not a variable in `operator = a`. */
function readOperatorKeyword(scan: Scan, end: number): boolean {
  return !scan.cursor.at(" = ", end) && !scan.cursor.at(" == ", end) && take(scan, KEYWORD, end);
}
