// C23, with the common extensions of GCC and MSVC.
import { OPERATORS, WORDS } from "../c-like/c/common.ts";
import { readName } from "../c-like/c/names.ts";
import { readDirective, splicedCommentEnd } from "../c-like/c/preprocessor.ts";
import { isBeforeWord } from "../c-like/context.ts";
import { character, plainString } from "../c-like/literals.ts";
import { naming, when } from "../c-like/rules.ts";
import { cLike } from "../c-like/scan.ts";
import { CLASS_NAME, KEYWORD, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

export default cLike(() => ({
  words: [
    ...WORDS,
    ["restrict typeof_unqual _Countof", KEYWORD],
    ["noreturn", when(isBeforeWord)],
    ["enum struct union", naming(CLASS_NAME)],
  ],
  members: [],
  name: readName,
  signs: [
    [`${OPERATORS} ::`, OPERATOR],
    [". ...", PUNCTUATION],
  ],
  readers: { '"': plainString, "'": character, "#": readDirective },
  commentEnd: splicedCommentEnd,
  digitSeparator: "'",
  hasBareFractions: true,
}));
