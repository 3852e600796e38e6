// Scala 3.7, and what Scala 2 had.
import { nestingCommentEnd } from "../c-like/comments.ts";
import { afterSign, beforeSign, beforeWord, isAfterOperand, isBeforeWord, startsLine } from "../c-like/context.ts";
import { annotation } from "../c-like/literals.ts";
import { readImport } from "../c-like/names.ts";
import { declaring, firstOf, naming, take, when } from "../c-like/rules.ts";
import { OPERATOR_SIGNS, readBackticked, readOperator, readQuote, readString } from "../c-like/scala/literals.ts";
import { isEndMarker, readName, readValueName } from "../c-like/scala/names.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { BOOLEAN, CLASS_NAME, FUNCTION, KEYWORD, kind, PUNCTUATION } from "../shared/kinds.ts";

const SOFT_MODIFIERS = "erased infix inline into opaque open tracked transparent";

export default cLike(() => {
  const isBeforeDeclaration = beforeWord(
    `${SOFT_MODIFIERS} abstract case class def enum final given if implicit lazy object override private protected sealed
     trait type val var`,
  );
  const startsParameter = afterSign("(,");
  const isModifier = (scan: Scan, end: number): boolean =>
    isBeforeWord(scan, end) && (isBeforeDeclaration(scan, end) || startsParameter(scan));
  const isBeforeBracket = beforeSign("([");
  // Scala 2 has these as names.
  const isUsedAsName = beforeSign("=.:");
  const isReserved = (scan: Scan, end: number): boolean => !isUsedAsName(scan, end) || scan.cursor.at(" ...", end);
  const isBeforeOperand = (scan: Scan, end: number): boolean => scan.codes[end] <= Char.SPACE && isReserved(scan, end);
  return {
    words: [
      [
        `abstract case catch do else extends final finally for forSome if implicit lazy macro match new null override
         private protected return sealed super this throw try while with yield`,
        KEYWORD,
      ],
      ["true false", BOOLEAN],
      ["class object trait type", naming(CLASS_NAME)],
      ["enum", when(isBeforeWord, naming(CLASS_NAME))],
      ["def", declaring((scan, end) => take(scan, scan.cursor.at("this(") ? KEYWORD : FUNCTION, end))],
      ["val var", declaring(readValueName)],
      ["package", firstOf(when(beforeWord("object")), readImport)],
      ["import", readImport],
      ["export", when(isBeforeWord, readImport)],
      ["given then", when(isReserved)],
      ["inline", when(isBeforeWord)],
      [SOFT_MODIFIERS, when(isModifier)],
      ["using", when((scan, end) => scan.before() === Char.OPEN_PAREN && isBeforeOperand(scan, end))],
      ["extension", when((scan, end) => startsLine(scan) && isBeforeBracket(scan, end))],
      ["as derives", when((scan, end) => isAfterOperand(scan) && isBeforeWord(scan, end))],
      ["end", when(isEndMarker)],
    ],
    members: [["given match super this type", KEYWORD]],
    nameCharacters: charSet(`${LETTERS}${DIGITS}_$${BEYOND_ASCII}`),
    name: readName,
    signs: [[".", PUNCTUATION]],
    readers: {
      ...Object.fromEntries([...OPERATOR_SIGNS].map((sign) => [sign, readOperator])),
      '"': readString,
      "'": readQuote,
      "`": readBackticked,
      "@": firstOf(annotation(kind("annotation", "punctuation")), readOperator),
    },
    commentEnd: nestingCommentEnd,
  };
});
