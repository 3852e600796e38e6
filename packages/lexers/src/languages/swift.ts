// Swift 6.2.
import { nestingCommentEnd } from "../c-like/comments.ts";
import { isBeforeColon, isBeforeWord } from "../c-like/context.ts";
import { beginning, declaring, firstOf, naming, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import {
  isAccessor,
  isBeforeOperand,
  isEffect,
  isModifier,
  MODIFIERS,
  qualifiesModifier,
  unlessLabel,
} from "../c-like/swift/keywords.ts";
import { readRegex, readString } from "../c-like/swift/literals.ts";
import { LABEL, readAttribute, readBackticked, readDollar, readHash, readName } from "../c-like/swift/names.ts";
import { charSet } from "../shared/char-set.ts";
import { BOOLEAN, KEYWORD, kind, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

const OPERATOR_SIGNS = "-+*/%=!<>&|^~?";
const IN_OPERATOR = charSet(OPERATOR_SIGNS);

export default cLike(() => ({
  words: [
    [
      `Any Self as associatedtype await case catch class default defer deinit do else enum extension fallthrough
       fileprivate for guard if import in init inout internal is let operator precedencegroup private protocol public repeat rethrows
       return self static struct subscript super switch throw throws try typealias var where while`,
      unlessLabel(KEYWORD),
    ],
    ["func", unlessLabel(declaring(kind("function-definition", "function")))],
    ["break continue", firstOf(when(isBeforeWord, naming(LABEL)), unlessLabel(KEYWORD))],
    ["true false", BOOLEAN],
    ["nil", kind("nil", "constant")],
    ["_", kind("omit", "keyword")],
    [MODIFIERS, when(isModifier)],
    [
      "actor macro any some each borrowing consuming sending isolated consume copy discard yield",
      when(isBeforeOperand),
    ],
    ["unsafe", when((scan, end) => isBeforeOperand(scan, end) || qualifiesModifier(scan))],
    ["safe nonsending", when(qualifiesModifier)],
    ["async", when(isEffect)],
    ["get set willSet didSet _read _modify", when(isAccessor)],
    ["associativity higherThan lowerThan", when(isBeforeColon, beginning("precedence"))],
    ["assignment left right none", when((scan) => scan.clause === "precedence")],
  ],
  members: [["self init Type Protocol", KEYWORD]],
  name: readName,
  signs: [
    ["... ..<", OPERATOR],
    [". : \\", PUNCTUATION],
  ],
  readers: {
    ...Object.fromEntries([...OPERATOR_SIGNS].map((sign) => [sign, readOperator])),
    "/": firstOf(readRegex, readOperator),
    '"': readString,
    "#": readHash,
    "@": readAttribute,
    "`": readBackticked,
    $: readDollar,
  },
  commentEnd: nestingCommentEnd,
}));

/** Any run of signs can be declared as an operator. */
function readOperator({ codes, cursor }: Scan, from: number): boolean {
  let end = from;
  while (IN_OPERATOR[codes[end]] && !cursor.at("//", end) && !cursor.at("/*", end)) end++;
  cursor.take(OPERATOR, end);
  return true;
}
