// Java 25.
import { after, afterSign, afterWord, beforeSign, beforeWord, isAfterOperand } from "../c-like/context.ts";
import { readAnnotation, readGenerics, readImport, readName, readTypeName } from "../c-like/java/names.ts";
import { character, plainString } from "../c-like/literals.ts";
import { beginning, declaring, firstOf, namespacePath, naming, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGITS, LETTERS, WORD_START } from "../shared/char-set.ts";
import { BOOLEAN, KEYWORD, kind, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";

const TEXT_BLOCK = kind("triple-quoted-string", "string");

export default cLike(() => {
  const isBeforeInstanceof = beforeWord("instanceof");
  const isBeforeName = (scan: Scan, end: number): boolean =>
    WORD_START[after(scan, end)] !== 0 && !isBeforeInstanceof(scan, end);
  const isUsedAsName = beforeSign("=.[,;:)");
  const isAfterStatement = afterSign("\0;{}:)");
  const isAfterElse = afterWord("else");
  const isYield = (scan: Scan, end: number): boolean =>
    (isAfterStatement(scan) || isAfterElse(scan)) && !isUsedAsName(scan, end) && scan.codes[end] !== Char.OPEN_PAREN;
  const isGuard = (scan: Scan, end: number): boolean =>
    scan.clause === "case" && isAfterOperand(scan) && !isUsedAsName(scan, end);
  const isAfterRequires = afterWord("requires static");
  const moduleName = naming(namespacePath);
  return {
    words: [
      [
        `abstract assert boolean break byte catch char const continue default do double else final finally float for goto
         if int long native null private protected public return short static strictfp super switch synchronized this
         throw transient try void volatile while`,
        KEYWORD,
      ],
      ["class enum extends implements instanceof interface new throws", naming(readTypeName)],
      ["package", declaring(namespacePath)],
      ["import", readImport],
      ["case", beginning("case")],
      ["true false", BOOLEAN],
      ["var sealed uses provides with", when(isBeforeName)],
      ["non", (scan, end) => scan.cursor.at("-sealed", end) && take(scan, KEYWORD, end + "-sealed".length)],
      ["record", when(isRecord, naming(readTypeName))],
      ["permits", when(isBeforeName, naming(readTypeName))],
      ["yield", when(isYield)],
      ["when", when(isGuard)],
      ["open", when(beforeWord("module"))],
      ["module exports opens requires to", when(isBeforeName, moduleName)],
      ["transitive", when((scan, end) => isAfterRequires(scan) && isBeforeName(scan, end), moduleName)],
    ],
    members: [["class new super this", KEYWORD]],
    nameCharacters: charSet(`${LETTERS}${DIGITS}_$${BEYOND_ASCII}`),
    name: readName,
    signs: [
      [
        "+ - * / % & | ^ ! ~ ? : = < > << >> >>> += -= *= /= %= &= |= ^= <<= >>= >>>= == != <= >= && || ++ -- -> ::",
        OPERATOR,
      ],
      [". ...", PUNCTUATION],
    ],
    readers: { '"': firstOf(readTextBlock, plainString), "'": character, "@": readAnnotation, "<": readGenerics },
    hasBareFractions: true,
  };
});

function isRecord(scan: Scan, end: number): boolean {
  const name = skip(scan.codes, end, BLANK);
  if (!WORD_START[scan.codes[name]]) return false;
  const next = after(scan, scan.nameEnd(name));
  return next === Char.OPEN_PAREN || next === Char.LESS_THAN;
}

function readTextBlock(scan: Scan): boolean {
  const { codes, cursor } = scan;
  if (!cursor.at('"""')) return false;
  let position = cursor.position + 3;
  while (codes[position] !== Char.END) {
    if (codes[position] === Char.DOUBLE_QUOTE && cursor.at('"""', position))
      return take(scan, TEXT_BLOCK, position + 3);
    position = codes[position] === Char.BACKSLASH ? escapeEnd(codes, position) : position + 1;
  }
  return take(scan, TEXT_BLOCK, position);
}
