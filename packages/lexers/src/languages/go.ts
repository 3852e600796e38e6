// Go 1.25.
import { readConstants, readFunction, readMembers, readTypes, readVariables } from "../c-like/go/declarations.ts";
import { readAllocation, readAssertion, readCase, readName } from "../c-like/go/expressions.ts";
import { readArrayType, readTypeKeyword } from "../c-like/go/types.ts";
import { character, plainString } from "../c-like/literals.ts";
import { beginning, call, declaring, firstOf, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { Char } from "../shared/char.ts";
import { BOOLEAN, BUILTIN, KEYWORD, NAMESPACE, OPERATOR, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { find, lineEnd } from "../shared/readers.ts";

export default cLike(() => ({
  words: [
    ["break continue default defer else fallthrough for go goto if import range return", KEYWORD],
    ["select switch", beginning("switch")],
    ["case", readCase],
    ["package", declaring(NAMESPACE)],
    ["func", readFunction],
    ["const", readConstants],
    ["type", readTypes],
    ["var", readVariables],
    ["interface struct", readMembers],
    ["chan map", readTypeKeyword],
    ["make new", readAllocation],
    ["_ false iota nil true", BOOLEAN],
    [
      `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint
       uint8 uint16 uint32 uint64 uintptr`,
      firstOf(call, when(isNotDeclared, BUILTIN)),
    ],
  ],
  members: [],
  name: readName,
  signs: [
    [
      "+ - * / % & | ^ << >> &^ += -= *= /= %= &= |= ^= <<= >>= &^= && || <- ++ -- == < > = ! ~ != <= >= := ...",
      OPERATOR,
    ],
    [". :", PUNCTUATION],
  ],
  readers: { '"': plainString, "'": character, "`": readRawString, "[": readArrayType, "(": readAssertion },
  hasBareFractions: true,
}));

function readRawString(scan: Scan, from: number): boolean {
  const closer = find(scan.codes, from, "`");
  return take(scan, STRING, scan.codes[closer] === Char.END ? lineEnd(scan.codes, from) : closer + 1);
}

/** These names are not reserved, as in `error := f()`. */
function isNotDeclared({ cursor }: Scan, end: number): boolean {
  return !cursor.at(" :=", end);
}
