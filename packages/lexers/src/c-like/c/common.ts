// What C and C++ share.
import { Char } from "../../shared/char.ts";
import { BOOLEAN, CONSTANT, KEYWORD } from "../../shared/kinds.ts";
import { character, plainString } from "../literals.ts";
import type { Scan } from "../scan.ts";
import type { Groups, Rule } from "../syntax.ts";

export const OPERATORS =
  "+ - * / % & | ^ ! ~ ? : = < > << >> += -= *= /= %= &= |= ^= <<= >>= == != <= >= && || ++ -- ->";

export const WORDS: Groups<Rule> = [
  [
    `_Alignas _Alignof _Atomic _BitInt _Bool _Complex _Decimal32 _Decimal64 _Decimal128 _Generic _Imaginary _Noreturn
     _Static_assert _Thread_local __asm __asm__ __attribute __attribute__ __cdecl __declspec __except __extension__ __fastcall __finally __leave __try
     __forceinline __inline __inline__ __restrict __restrict__ __stdcall __thread __typeof__ __volatile__ alignas alignof
     asm auto bool break case char const constexpr continue default do double else extern float for goto if inline int
     long nullptr register return short signed sizeof static static_assert switch thread_local typedef typeof unsigned
     void volatile while`,
    KEYWORD,
  ],
  ["true false", BOOLEAN],
  [
    "EOF NULL SEEK_CUR SEEK_END SEEK_SET __DATE__ __FILE__ __LINE__ __TIMESTAMP__ __TIME__ __func__ stderr stdin stdout",
    CONSTANT,
  ],
  ["L u U u8", readPrefixed],
];

/** A string or character with its encoding before it. */
function readPrefixed(scan: Scan, end: number): boolean {
  const quote = scan.codes[end];
  return quote === Char.DOUBLE_QUOTE
    ? plainString(scan, end + 1)
    : quote === Char.SINGLE_QUOTE && character(scan, end + 1);
}
