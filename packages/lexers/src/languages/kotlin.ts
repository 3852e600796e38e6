// Kotlin 2.2.
import { nestingCommentEnd } from "../c-like/comments.ts";
import { afterSign, beforeSign, isBeforeWord, startsLine } from "../c-like/context.ts";
import { isAccessor, isBeforeName, isContext, isInfix, isModifier, MODIFIERS } from "../c-like/kotlin/keywords.ts";
import { readAt, readBackticked, readName } from "../c-like/kotlin/names.ts";
import { readDollars, readString } from "../c-like/kotlin/strings.ts";
import { character } from "../c-like/literals.ts";
import { readImport } from "../c-like/names.ts";
import { when } from "../c-like/rules.ts";
import { cLike } from "../c-like/scan.ts";
import { BOOLEAN, FUNCTION, KEYWORD, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

export default cLike(() => {
  const isAfterBlock = afterSign("\0}");
  const isBeforeBlock = beforeSign("{");
  const isBeforeParenthesis = beforeSign("(");
  const isInExpression = afterSign("=(,");
  const isAfterColon = afterSign(":");
  return {
    words: [
      [
        `as break class continue do else for fun if in interface is null object return super this throw try typealias
         typeof val var when while`,
        KEYWORD,
      ],
      ["true false", BOOLEAN],
      ["package", readImport],
      ["import", when((scan, end) => startsLine(scan) && isBeforeWord(scan, end), readImport)],
      ["suspend", when((scan, end) => isModifier(scan, end) || scan.cursor.at(" (", end) || isBeforeName(scan, end))],
      [MODIFIERS, when(isModifier)],
      ["out reified vararg noinline crossinline", when(isBeforeName)],
      ["get set", when(isAccessor)],
      ["by", when(isInfix)],
      ["where", when(isBeforeName)],
      ["catch", when((scan, end) => isAfterBlock(scan) && isBeforeParenthesis(scan, end))],
      ["finally init", when(isBeforeBlock)],
      ["constructor", when((scan, end) => isBeforeParenthesis(scan, end) && !isInExpression(scan))],
      ["context", when(isContext)],
      ["dynamic", when(isAfterColon)],
      ["and or xor shl shr ushr", when(isInfix, OPERATOR)],
      ["to until downTo step", when(isInfix, FUNCTION)],
    ],
    members: [],
    name: readName,
    signs: [
      ["+ - * / % ! ? : = < > & += -= *= /= %= == != === !== <= >= && || ++ -- -> :: ?: !! .. ..<", OPERATOR],
      [".", PUNCTUATION],
    ],
    readers: { '"': readString, $: readDollars, "'": character, "`": readBackticked, "@": readAt },
    commentEnd: nestingCommentEnd,
  };
});
