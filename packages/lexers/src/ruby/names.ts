// Keywords, and what a name is by what stands around it.
import { isConstantName } from "../c-like/context.ts";
import { isBeforeEquals, isLineStart, PARAMETER, SYMBOL } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGITS, IN_LINE, UPPER, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { BOOLEAN, BUILTIN, CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, type Kind, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { methodNameEnd, nameEnd } from "./literals.ts";
import { Expect, type Ruby } from "./state.ts";

const WORDS = new WordTable<{ kind: Kind; next: Expect }>([
  [
    `BEGIN END alias and begin case class else elsif ensure for if in module not or rescue then undef unless until when
     while break next return`,
    { kind: KEYWORD, next: Expect.OPERAND },
  ],
  ["end redo retry self __ENCODING__ __FILE__ __LINE__ __END__", { kind: KEYWORD, next: Expect.OPERATOR }],
  ["defined? super yield", { kind: KEYWORD, next: Expect.ARGUMENT }],
  ["do def", { kind: KEYWORD, next: Expect.PARAMETERS }],
  ["true false nil", { kind: BOOLEAN, next: Expect.OPERATOR }],
  // These are methods, which do the work of other languages' keywords.
  [
    `attr_accessor attr_reader attr_writer extend include module_function prepend private private_constant protected
     public raise require require_relative`,
    { kind: BUILTIN, next: Expect.ARGUMENT },
  ],
]);
/** After a name, these are no argument. */
const INFIX_WORDS = new WordTable([["and else elsif end if in or rescue then unless until when while", true]]);
const BEGINS_ARGUMENT = charSet(`"'\`@$({[${DIGITS}`);
/** These begin an argument if they touch what follows. */
const PREFIX = charSet(":*&!%/~");

export function readWord(ruby: Ruby): void {
  const { cursor, codes, expect } = ruby;
  const start = cursor.position;
  const end = nameEnd(codes, start);
  if (expect === Expect.METHOD) {
    cursor.take(FUNCTION, end);
    ruby.expect = Expect.ARGUMENT;
    return;
  }
  if (codes[end] === Char.COLON && codes[end + 1] !== Char.COLON) {
    if (expect === Expect.PARAMETER) cursor.take(PARAMETER, end + 1);
    else cursor.take(SYMBOL, end + 1);
    ruby.expect = Expect.OPERAND;
    return;
  }
  const word = WORDS.get(codes, start, end);
  if (word && !(word.kind === BUILTIN && (expect === Expect.PARAMETER || isBeforeEquals(codes, end)))) {
    cursor.take(word.kind, end);
    ruby.expect = word.next;
    if (word.kind === KEYWORD) readAfterKeyword(ruby, start);
  } else if (UPPER[codes[start]]) {
    const isCalled = codes[end] === Char.OPEN_PAREN;
    cursor.take(isCalled ? FUNCTION : isConstant(codes, start, end) ? CONSTANT : CLASS_NAME, end);
    ruby.expect = Expect.OPERATOR;
  } else if (expect === Expect.PARAMETER) {
    cursor.take(PARAMETER, end);
    ruby.expect = Expect.OPERATOR;
  } else {
    if (!WORD[codes[end - 1]] || hasArguments(codes, end)) cursor.take(FUNCTION, end);
    else cursor.position = end;
    ruby.expect = Expect.ARGUMENT;
  }
}

/** `JSON.parse` and `URI::HTTP` name modules. */
function isConstant(codes: Uint8Array, start: number, end: number): boolean {
  return codes[end] !== Char.COLON && isConstantName(codes, start, end);
}

function readAfterKeyword(ruby: Ruby, start: number): void {
  const { cursor, codes } = ruby;
  const code = codes[start];
  if (code === Char.UNDERSCORE) {
    const isDataNext = cursor.at("__END__", start) && isLineStart(cursor, start) && !IN_LINE[cursor.peek()];
    if (isDataNext) cursor.position = cursor.end;
  } else if (cursor.position - start === "def".length) {
    if (cursor.at("def", start)) readDefinedName(ruby);
  } else if (cursor.at("alias", start) || cursor.at("undef", start)) {
    takeMethodName(ruby);
    if (code === Char.LOWER_A) takeMethodName(ruby);
  }
}

/** `name`, `self.name` or `<=>`. */
function readDefinedName(ruby: Ruby): void {
  const { cursor, codes } = ruby;
  const start = skip(codes, cursor.position, BLANK);
  const dot = skip(codes, start, WORD);
  if (dot > start && codes[dot] === Char.DOT) {
    cursor.position = start;
    if (UPPER[codes[start]]) cursor.take(CLASS_NAME, dot);
    else if (dot - start === "self".length && cursor.at("self")) cursor.take(KEYWORD, dot);
    cursor.position = dot;
    cursor.take(PUNCTUATION, dot + 1);
  }
  takeMethodName(ruby);
  const next = codes[skip(codes, cursor.position, BLANK)];
  if (WORD_START[next] || next === Char.STAR || next === Char.AMPERSAND) ruby.expect = Expect.PARAMETER;
}

function takeMethodName(ruby: Ruby): void {
  const { cursor, codes } = ruby;
  cursor.position = skip(codes, cursor.position, BLANK);
  const end = methodNameEnd(ruby, cursor.position);
  if (end > cursor.position) cursor.take(FUNCTION, end);
}

/** Whether arguments or a block follow a name, with parentheses or without. */
function hasArguments(codes: Uint8Array, end: number): boolean {
  if (!BLANK[codes[end]]) return codes[end] === Char.OPEN_PAREN;
  const start = skip(codes, end, BLANK);
  const code = codes[start];
  if (WORD_START[code]) {
    const wordEnd = skip(codes, start, WORD);
    return codes[wordEnd] === Char.COLON || !INFIX_WORDS.get(codes, start, wordEnd);
  }
  if (code === Char.END) return false;
  const next = codes[start + 1];
  if (code === Char.MINUS) return next === Char.GREATER_THAN;
  if (code === Char.LESS_THAN)
    return next === code && (codes[start + 2] === Char.TILDE || codes[start + 2] === Char.MINUS);
  if (PREFIX[code]) return next !== Char.EQUALS && next !== Char.TILDE && !WHITE_SPACE[next] && next !== code;
  return BEGINS_ARGUMENT[code] !== 0;
}
