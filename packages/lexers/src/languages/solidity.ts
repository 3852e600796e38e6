// Solidity 0.8, with Yul in its `assembly` blocks.
import {
  afterOnLine,
  afterSign,
  afterWord,
  beforeSign,
  beforeWord,
  isBeforeWord,
  isCalled,
} from "../c-like/context.ts";
import { plainString } from "../c-like/literals.ts";
import { capitalisedKind, isParameter } from "../c-like/names.ts";
import { beginning, call, firstOf, naming, skipBlanks, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { allBut, BEYOND_ASCII, charSet, DIGITS, LETTERS, UPPER } from "../shared/char-set.ts";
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
import { skip } from "../shared/readers.ts";

const VERSION = kind("version", "number");
const QUOTE = charSet(`"'`);
const IN_VERSION = allBut(";/\r\n");
const HEADER_END = charSet("{;=,)]}");
const WORD_BYTES = 32;

export default cLike(() => {
  const sizedTypes = Array.from({ length: WORD_BYTES }, (_, index) => index + 1)
    .map((bytes) => `bytes${bytes} int${bytes * 8} uint${bytes * 8}`)
    .join(" ");
  const isAfterNumber = afterSign(DIGITS);
  return {
    words: [
      [
        `abstract anonymous as assembly break calldata case catch constant continue default delete do else emit external
         for if immutable import indexed internal is let mapping memory override payable pragma private public pure
         return returns storage super switch this throw try type unchecked var view virtual while`,
        KEYWORD,
      ],
      ["contract enum interface library new struct", naming(CLASS_NAME)],
      ["using", beginning("using")],
      ["event function modifier", readHeader],
      ["constructor fallback receive", when(isCalled, readHeader)],
      ["error", when(isBeforeWord, readHeader)],
      ["revert", firstOf(call, when(isBeforeWord))],
      ["transient", when(isBeforeWord)],
      ["from", when(beforeSign(`"'`))],
      ["global", when((scan) => scan.clause === "using")],
      ["layout", when(beforeWord("at"))],
      ["at", when(afterWord("layout"))],
      ["solidity", when(afterWord("pragma"), readVersion)],
      ["abicoder experimental", when(afterWord("pragma"))],
      ["days ether finney gwei hours minutes seconds szabo weeks wei years", when(isAfterNumber)],
      ["true false", BOOLEAN],
      [`address bool byte bytes fixed int string ufixed uint ${sizedTypes}`, BUILTIN],
      ["abi block msg tx", when((scan, end) => scan.codes[end] === Char.DOT, readGlobal)],
      ["hex unicode", (scan, end) => QUOTE[scan.codes[end]] !== 0 && plainString(scan, end + 1)],
    ],
    members: [],
    nameCharacters: charSet(`${LETTERS}${DIGITS}_$${BEYOND_ASCII}`),
    name: readName,
    signs: [
      [
        "+ - * / % ** & | ^ ! ~ ? = < > << >> += -= *= /= %= &= |= ^= <<= >>= == != <= >= && || ++ -- => := ->",
        OPERATOR,
      ],
      [". :", PUNCTUATION],
    ],
    readers: { '"': plainString, "'": plainString },
  };
});

function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (isParameter(scan, end)) return take(scan, PARAMETER, end);
  if (UPPER[codes[cursor.position]]) return take(scan, capitalisedKind(scan, end), end);
  // Outside its parentheses, a function's header names modifiers.
  const isModifier = scan.clause === "header" && !scan.isInParentheses();
  const hasOptions = codes[end] === Char.OPEN_BRACE && scan.isMember();
  return (isModifier || hasOptions || afterOnLine(scan, end) === Char.OPEN_PAREN) && take(scan, FUNCTION, end);
}

/** A function's keyword, and all up to its body. */
function readHeader(scan: Scan, end: number): boolean {
  const { cursor, tables } = scan;
  cursor.take(KEYWORD, end);
  if (tables.nameCharacters[skipBlanks(scan)]) cursor.take(FUNCTION, scan.nameEnd(cursor.position));
  scan.nested(undefined, HEADER_END, "header");
  return true;
}

/** `msg.sender`, or `abi.encode` as a call. */
function readGlobal(scan: Scan, dot: number): boolean {
  const end = scan.nameEnd(dot + 1);
  return take(scan, BUILTIN, end === dot + 1 || isCalled(scan, end) ? dot : end);
}

function readVersion(scan: Scan, keywordEnd: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, keywordEnd);
  return !IN_VERSION[skipBlanks(scan)] || take(scan, VERSION, skip(codes, cursor.position, IN_VERSION));
}
