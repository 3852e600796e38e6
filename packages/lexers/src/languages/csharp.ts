// C# 14.
import { beforeSign } from "../c-like/context.ts";
import { readAttributes, readPreprocessor } from "../c-like/csharp/attributes.ts";
import {
  readConstraint,
  readDeclaredType,
  readName,
  readTypeKeyword,
  readUsing,
  readVerbatimName,
  typeOperator,
} from "../c-like/csharp/declarations.ts";
import {
  isAccessor,
  isBeforeName,
  isBeforeOperand,
  isExtension,
  isFrom,
  isInQuery,
  isModifier,
} from "../c-like/csharp/keywords.ts";
import { readString } from "../c-like/csharp/strings.ts";
import { CONSTRUCTOR, CONTEXTUAL_TYPES, TYPE_KEYWORDS, typeAfter } from "../c-like/csharp/types.ts";
import { character } from "../c-like/literals.ts";
import { beginning, declaring, firstOf, namespacePath, naming, when } from "../c-like/rules.ts";
import { cLike } from "../c-like/scan.ts";
import { BOOLEAN, CLASS_NAME, KEYWORD, kind, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

export default cLike(() => {
  const isMisplaced = beforeSign("=.,;)&|!+-");
  return {
    words: [
      [
        `abstract base break case checked const continue delegate do else event explicit extern finally fixed for foreach
         goto if implicit in internal lock null operator out override params private protected public readonly ref return
         sealed stackalloc static switch this throw try unchecked unsafe virtual volatile while`,
        KEYWORD,
      ],
      [TYPE_KEYWORDS, readTypeKeyword],
      [CONTEXTUAL_TYPES, when((scan, end) => !isMisplaced(scan, end), readTypeKeyword)],
      ["true false", BOOLEAN],
      ["class enum interface struct", naming(readDeclaredType)],
      ["record", when(isModifier, naming(readDeclaredType))],
      ["namespace", declaring(namespacePath)],
      ["using", readUsing],
      ["new", typeAfter(CONSTRUCTOR)],
      ["as is", typeAfter(CLASS_NAME)],
      ["default sizeof typeof", typeOperator(kind("type-expression", "class-name"))],
      ["catch", typeOperator(CLASS_NAME)],
      ["partial required file scoped allows alias managed unmanaged", when(isModifier)],
      ["async await and or when", when(isBeforeOperand)],
      ["not", when(isBeforeOperand, typeAfter(CLASS_NAME))],
      ["global", when((scan, end) => scan.cursor.at("::", end) || isBeforeName(scan, end))],
      ["yield", when(isBeforeName)],
      ["with", when(beforeSign("{"))],
      ["nameof", when(beforeSign("("))],
      ["extension", when(isExtension)],
      ["get", when(isAccessor, beginning("getter"))],
      ["set init add remove", when(isAccessor, beginning("setter"))],
      ["value", when((scan) => scan.clause === "setter")],
      ["field", when((scan) => scan.clause === "setter" || scan.clause === "getter")],
      ["from", when(isFrom, beginning("query"))],
      ["where", firstOf(readConstraint, when(isInQuery))],
      ["by equals group into join let on orderby select", when(isInQuery)],
      ["ascending descending", when((scan) => scan.clause === "query")],
    ],
    members: [["this", KEYWORD]],
    name: readName,
    signs: [
      [
        "+ - * / % & | ^ ! ~ = < > << >> >>> += -= *= /= %= &= |= ^= <<= >>= >>>= == != <= >= && || ++ -- -> => ?? ??=",
        OPERATOR,
      ],
      ["..", kind("range", "operator")],
      [". : :: ? ?.", PUNCTUATION],
    ],
    readers: {
      '"': readString,
      $: readString,
      "@": firstOf(readVerbatimName, readString),
      "'": character,
      "[": readAttributes,
      "#": readPreprocessor,
    },
  };
});
