// Zig 0.15, and the keywords that it has dropped.
import { afterOnLine, afterSign, isBeforeWord, isConstantName } from "../c-like/context.ts";
import { character, plainString } from "../c-like/literals.ts";
import { declaring, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, UPPER, WORD_START } from "../shared/char-set.ts";
import {
  BOOLEAN,
  BUILTIN,
  CLASS_NAME,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  kind,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
  STRING,
} from "../shared/kinds.ts";
import { lineEnd, quotedEnd, skip } from "../shared/readers.ts";

const PRIMITIVE = kind("builtin-type", "keyword");
const LABEL = kind("label");
const SIGNEDNESS = charSet("iu");
const startsField = afterSign("{,;}(");

export default cLike(() => ({
  words: [
    [
      `addrspace align allowzero and anyframe anytype asm break callconv catch comptime const continue defer else enum
       errdefer error export extern for if inline linksection noalias noinline nosuspend null opaque or orelse packed pub
       resume return struct suspend switch test threadlocal try undefined union unreachable usingnamespace var volatile
       while`,
      KEYWORD,
    ],
    ["async await", when(isBeforeWord)],
    ["fn", declaring(FUNCTION)],
    ["true false", BOOLEAN],
    [
      `anyerror anyopaque bool c_char c_int c_long c_longdouble c_longlong c_short c_uint c_ulong c_ulonglong c_ushort
       comptime_float comptime_int f16 f32 f64 f80 f128 isize noreturn type usize void`,
      // These are not reserved, so a field may be named `type`.
      when((scan, end) => scan.codes[end] !== Char.COLON || !startsField(scan), PRIMITIVE),
    ],
  ],
  members: [],
  name: readName,
  signs: [
    [
      `+ - * / % & | ^ ! ~ ? = < > << >> ++ ** || += -= *= /= %= &= |= ^= <<= >>= == != <= >= => -> +% -% *% +| -| *| <<|
       +%= -%= *%= +|= -|= *|= <<|= .. ... .* .?`,
      OPERATOR,
    ],
    [". :", PUNCTUATION],
  ],
  readers: { '"': plainString, "'": character, "\\": readStringLine, "@": readAt },
  commentEnd: (codes, start) =>
    codes[start] === Char.SLASH && codes[start + 1] === Char.SLASH ? lineEnd(codes, start) : start,
}));

function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (UPPER[codes[start]]) return take(scan, isConstantName(codes, start, end) ? CONSTANT : CLASS_NAME, end);
  if (codes[end] === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  if (scan.isMember()) return false;
  // Integers come in every width: `u7`, `i129`.
  const isInteger = SIGNEDNESS[codes[start]] !== 0 && end > start + 1 && skip(codes, start + 1, DIGIT) === end;
  if (isInteger) return take(scan, PRIMITIVE, end);
  if (codes[end] === Char.COLON) {
    if (isLabelled(scan, end + 1)) return take(scan, LABEL, end);
    return scan.isInParentheses() && take(scan, PARAMETER, end);
  }
  // `break :outer`
  return codes[start - 1] === Char.COLON && scan.before(2) === Char.SPACE && take(scan, LABEL, end);
}

function isLabelled(scan: Scan, afterColon: number): boolean {
  const { cursor } = scan;
  return (
    afterOnLine(scan, afterColon) === Char.OPEN_BRACE ||
    cursor.at(" while ", afterColon) ||
    cursor.at(" for ", afterColon)
  );
}

/** Each line of a multiline string begins with two backslashes. */
function readStringLine(scan: Scan, second: number): boolean {
  return scan.codes[second] === Char.BACKSLASH && take(scan, STRING, lineEnd(scan.codes, second));
}

/** `@import`, or a name in quotes such as `@"error"`. */
function readAt(scan: Scan, from: number): boolean {
  const { codes, cursor } = scan;
  if (codes[from] !== Char.DOUBLE_QUOTE)
    return WORD_START[codes[from]] !== 0 && take(scan, BUILTIN, scan.nameEnd(from));
  const end = quotedEnd(codes, from);
  if (codes[end] === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  cursor.position = end;
  return true;
}
