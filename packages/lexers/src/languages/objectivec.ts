// Objective-C 2.0, as Clang reads it, and the commonest words of Objective-C++.
import { OPERATORS, WORDS } from "../c-like/c/common.ts";
import { readDirective, splicedCommentEnd } from "../c-like/c/preprocessor.ts";
import { afterSign, isBeforeWord, startsLine } from "../c-like/context.ts";
import { character, plainString } from "../c-like/literals.ts";
import { readAt } from "../c-like/objectivec/directives.ts";
import { readMethod, readName } from "../c-like/objectivec/names.ts";
import { naming, when } from "../c-like/rules.ts";
import { cLike } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { BOOLEAN, BUILTIN, CLASS_NAME, CONSTANT, KEYWORD, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

export default cLike(() => {
  const startsType = afterSign("(,");
  return {
    words: [
      // A keyword may be part of a selector, as in `[Signal return:a]`.
      ["continue do else for if return switch while", when((scan, end) => scan.codes[end] !== Char.COLON)],
      ...WORDS,
      [
        `_Nonnull _Null_unspecified _Nullable _Nullable_result __autoreleasing __block __bridge __bridge_retained
         __bridge_transfer __contravariant __covariant __kindof __nonnull __nullable __strong __typeof __unsafe_unretained
         __unused __weak nonnull nullable restrict self super`,
        KEYWORD,
      ],
      ["enum struct union", naming(CLASS_NAME)],
      ["in", when((scan, end) => scan.codes[end] === Char.SPACE && scan.isInParentheses())],
      ["bycopy byref inout oneway out", when((scan, end) => startsType(scan) && isBeforeWord(scan, end))],
      ["class namespace template using", when((scan, end) => startsLine(scan) && isBeforeWord(scan, end))],
      ["YES NO", BOOLEAN],
      ["IBAction IBInspectable IBOutlet nil Nil _cmd", CONSTANT],
      ["BOOL Class IMP SEL id instancetype", when((scan, end) => scan.codes[end] !== Char.COLON, BUILTIN)],
    ],
    members: [],
    name: readName,
    signs: [
      [`${OPERATORS.replace(" : ", " ")} @`, OPERATOR],
      [". ... : ::", PUNCTUATION],
    ],
    readers: { '"': plainString, "'": character, "#": readDirective, "@": readAt, "-": readMethod, "+": readMethod },
    commentEnd: splicedCommentEnd,
    hasBareFractions: true,
  };
});
