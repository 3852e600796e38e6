// Protocol Buffers: proto2, proto3 and editions, and the text format, which options hold too. No word is reserved.
import { flatCommentEnd } from "../c-like/comments.ts";
import {
  after,
  afterOnLine,
  afterSign,
  afterWord,
  beforeSign,
  isBeforeWord,
  isConstantName,
  startsLine,
} from "../c-like/context.ts";
import { plainString } from "../c-like/literals.ts";
import { beginning, declaring, dottedEnd, namespacePath, take, takePath, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import type { Reader } from "../c-like/syntax.ts";
import { Char } from "../shared/char.ts";
import { charSet, DIGITS, UPPER, WORD_START } from "../shared/char-set.ts";
import {
  BOOLEAN,
  BUILTIN,
  CLASS_NAME,
  CONSTANT,
  FUNCTION,
  kind,
  NUMBER,
  OPERATOR,
  PUNCTUATION,
} from "../shared/kinds.ts";
import { lineEnd } from "../shared/readers.ts";

/** An option's name, or a field's in the text format. */
const KEY = kind("attr-name");
const AFTER_KEY = charSet(":{<");
const AFTER_TYPE = charSet(",>");

export default cLike(() => {
  const isAfterStatement = afterSign("\0;{}");
  const isAfterVisibility = afterWord("export local optional repeated required");
  const startsStatement = (scan: Scan): boolean =>
    isAfterStatement(scan) || startsLine(scan) || isAfterVisibility(scan);
  const isBeforeArgument = beforeSign(`"'(${DIGITS}`);
  const leadsStatement = (scan: Scan, end: number): boolean =>
    startsStatement(scan) && (isBeforeType(scan, end) || isBeforeArgument(scan, end));
  const isAfterNumber = afterSign(DIGITS);
  const isValue = afterSign("=:-");
  return {
    words: [
      ["export extensions import local oneof optional repeated required reserved", when(leadsStatement)],
      ["enum extend group message service", when(leadsStatement, declaring(readType))],
      ["package", when(leadsStatement, declaring(namespacePath))],
      ["rpc", when(leadsStatement, declaring(FUNCTION))],
      ["option", when((scan, end) => leadsStatement(scan, end) || isBeforeArgument(scan, end), beginning("option"))],
      ["edition syntax", when((scan, end) => startsStatement(scan) && afterOnLine(scan, end) === Char.EQUALS)],
      ["public weak", when(afterWord("import"))],
      ["returns", when(beforeSign("("))],
      ["stream", when((scan, end) => scan.isInParentheses() && isBeforeType(scan, end))],
      ["map", when(beforeSign("<"))],
      ["to", when(isAfterNumber)],
      ["max", when(afterWord("to"))],
      ["true false True False", BOOLEAN],
      ["inf nan", when(isValue, NUMBER)],
      [
        "bool bytes double fixed32 fixed64 float int32 int64 sfixed32 sfixed64 sint32 sint64 string uint32 uint64",
        when((scan, end) => WORD_START[after(scan, end)] !== 0 || AFTER_TYPE[after(scan, end)] !== 0, BUILTIN),
      ],
    ],
    members: [],
    name: readName,
    signs: [
      ["= - +", OPERATOR],
      [". : < > /", PUNCTUATION],
    ],
    readers: { '"': plainString, "'": plainString, "[": readOptions },
    commentEnd: (codes, start) => (codes[start] === Char.HASH ? lineEnd(codes, start) : flatCommentEnd(codes, start)),
    hasBareFractions: true,
  };
});

const readType: Reader = (scan, end) => takePath(scan, CLASS_NAME, dottedEnd(scan, end));
const isAfterAssignment = afterSign("=:");

/** A type's full name may begin with a dot. */
function isBeforeType(scan: Scan, end: number): boolean {
  return isBeforeWord(scan, end) || scan.cursor.at(" .", end);
}

function readName(scan: Scan, firstEnd: number): boolean {
  const { codes, cursor } = scan;
  const end = dottedEnd(scan, firstEnd);
  const next = afterOnLine(scan, end);
  if (isAfterAssignment(scan)) return takePath(scan, CONSTANT, end);
  if (AFTER_KEY[next] && !isAfterOneof(scan)) return take(scan, KEY, end);
  const isConstant = isConstantName(codes, cursor.position, end) && !WORD_START[next] && !scan.isInParentheses();
  if (isConstant) return take(scan, CONSTANT, end);
  if (scan.clause === "option") return take(scan, KEY, end);
  const isType =
    end > firstEnd || WORD_START[next] !== 0 || (UPPER[codes[cursor.position]] !== 0 && next !== Char.EQUALS);
  return isType && takePath(scan, CLASS_NAME, end);
}

const isAfterOneof = afterWord("oneof");

/** A field's options, or an extension's name in the text format. */
function readOptions(scan: Scan): boolean {
  scan.open();
  scan.begin("option");
  return true;
}
