// Rust 2024.
import { nestingCommentEnd } from "../c-like/comments.ts";
import {
  afterSign,
  afterWord,
  beforeSign,
  beforeWord,
  isAfterDoubleColon,
  isBeforeColon,
  isBeforeWord,
} from "../c-like/context.ts";
import { declaring, naming, when } from "../c-like/rules.ts";
import { readPrefixed, readQuote, readString } from "../c-like/rust/literals.ts";
import { MODULE_NAME, PATH_SIGN, possiblyRaw, readName, readPathRoot } from "../c-like/rust/names.ts";
import { readAttribute, readClosureParameters, readMacroVariable } from "../c-like/rust/signs.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { BOOLEAN, KEYWORD, kind, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

const TYPE_DEFINITION = kind("type-definition", "class-name");

export default cLike(() => {
  const isAfterAmpersand = afterSign("&");
  const isBeforeMutability = beforeWord("const mut");
  const isUsedAsValue = beforeSign("(.");
  const isDeclared = afterWord("let");
  const isPrimitive = (scan: Scan, end: number): boolean =>
    !isUsedAsValue(scan, end) && !isBeforeColon(scan, end) && !isDeclared(scan) && !isAfterDoubleColon(scan);
  const isBeforeInfixWord = beforeWord("as in if else");
  return {
    words: [
      [
        `Self abstract as async become box break const continue do dyn else extern final for if impl in let loop
         macro match move mut override priv pub ref return static typeof unsafe unsized use virtual where while yield`,
        KEYWORD,
      ],
      // It was a macro before it was a keyword.
      ["await", when((scan, end) => scan.codes[end] !== Char.EXCLAMATION)],
      ["try", when(beforeSign("{"))],
      ["fn", declaring(possiblyRaw(kind("function-definition", "function")))],
      ["enum struct trait type", naming(TYPE_DEFINITION)],
      ["union", when((scan, end) => isBeforeWord(scan, end) && !isBeforeInfixWord(scan, end), naming(TYPE_DEFINITION))],
      ["mod", declaring(possiblyRaw(MODULE_NAME))],
      ["crate self super", readPathRoot],
      ["raw", when((scan, end) => isAfterAmpersand(scan) && isBeforeMutability(scan, end))],
      ["safe default auto", when(beforeWord("fn static type const impl unsafe async trait"))],
      ["gen", when(beforeWord("move fn"))],
      ["bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize", when(isPrimitive)],
      ["true false", BOOLEAN],
      ["b c r br cr", readPrefixed],
    ],
    members: [
      ["await", KEYWORD],
      ["r", readPrefixed],
    ],
    name: readName,
    signs: [
      ["+ - * / % ! ^ & | << >> += -= *= /= %= ^= &= |= <<= >>= && || = == != < > <= >= => @ ?", OPERATOR],
      [". .. ... ..= :", PUNCTUATION],
      [":: ->", PATH_SIGN],
    ],
    readers: { '"': readString, "'": readQuote, "#": readAttribute, "|": readClosureParameters, $: readMacroVariable },
    commentEnd: nestingCommentEnd,
  };
});
