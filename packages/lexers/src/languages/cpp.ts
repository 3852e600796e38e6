// C++26.
import { OPERATORS, WORDS } from "../c-like/c/common.ts";
import { readAlias, readCast, readClassName, readCppName, readModule } from "../c-like/c/cpp-names.ts";
import { readDirective, splicedCommentEnd } from "../c-like/c/preprocessor.ts";
import { afterSign, afterWord, beforeSign, isBeforeColon, isBeforeWord, startsLine } from "../c-like/context.ts";
import { character, plainString } from "../c-like/literals.ts";
import { naming, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { allBut } from "../shared/char-set.ts";
import { CLASS_NAME, KEYWORD, kind, NAMESPACE, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { past } from "../shared/readers.ts";

const RAW_STRING = kind("raw-string", "string");
const MAX_DELIMITER_LENGTH = 16;

export default cLike(() => {
  const isAfterParameters = afterSign(")");
  const isAfterQualifier = afterWord("const noexcept override final");
  const isBeforeBody = beforeSign("{");
  const isBeforeEnd = beforeSign(";");
  const isSpecifier = (scan: Scan, end: number): boolean =>
    isBeforeBody(scan, end) ||
    isBeforeWord(scan, end) ||
    isAfterQualifier(scan) ||
    (isAfterParameters(scan) ? isBeforeEnd(scan, end) || !startsLine(scan) : isBeforeColon(scan, end));
  return {
    words: [
      ...WORDS,
      [
        `catch char8_t char16_t char32_t co_await co_return co_yield consteval constinit contract_assert decltype
         delete explicit export friend mutable noexcept operator private protected public
         requires template this throw try typeid virtual wchar_t`,
        KEYWORD,
      ],
      ["class enum struct union", naming(readClassName)],
      ["const_cast dynamic_cast reinterpret_cast static_cast", readCast],
      ["concept typename", naming(CLASS_NAME)],
      ["namespace", naming(NAMESPACE)],
      ["using", naming(readAlias)],
      ["new", naming(readCreated)],
      ["gcnew", when(isBeforeWord, naming(readCreated))],
      ["final override", when(isSpecifier)],
      ["import module", readModule],
      ["and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq", OPERATOR],
      ["R LR uR UR u8R", readRawString],
    ],
    members: [["operator template", KEYWORD]],
    name: readCppName,
    signs: [
      [`${OPERATORS} <=>`, OPERATOR],
      ["::", kind("double-colon", "punctuation")],
      [". ...", PUNCTUATION],
    ],
    readers: { '"': plainString, "'": character, "#": readDirective },
    commentEnd: splicedCommentEnd,
    digitSeparator: "'",
    hasBareFractions: true,
  };
});

/** The type after `new`. One that is qualified or has arguments shows itself. */
function readCreated(scan: Scan, end: number): boolean {
  return scan.codes[end] !== Char.COLON && scan.codes[end] !== Char.LESS_THAN && take(scan, CLASS_NAME, end);
}

const IN_DELIMITER = allBut(" ()\\\t\r\n\x80");

/** `R"end(…)end"`. */
function readRawString(scan: Scan, quote: number): boolean {
  const { codes, cursor } = scan;
  if (codes[quote] !== Char.DOUBLE_QUOTE) return false;
  let opener = quote + 1;
  while (IN_DELIMITER[codes[opener]] && opener <= quote + MAX_DELIMITER_LENGTH) opener++;
  if (codes[opener] !== Char.OPEN_PAREN) return false;
  return take(scan, RAW_STRING, past(codes, opener, `)${cursor.text.slice(quote + 1, opener)}"`));
}
