import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import {
  BLANK,
  charSet,
  DIGITS,
  IN_LINE,
  LINE_BREAK,
  UPPER,
  UPPER_CASE,
  WORD,
  WORD_START,
} from "../shared/char-set.ts";
import {
  BOOLEAN,
  BUILTIN,
  CLASS_NAME,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  type Kind,
  kind,
  PUNCTUATION,
} from "../shared/kinds.ts";
import { quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

/** Reads a known word, which ends at `end`. */
type ReadWord = (cursor: Cursor, end: number) => void;

const DECORATOR = kind("decorator", "annotation", "punctuation");
const IN_CONSTANT = charSet(`${UPPER_CASE}${DIGITS}_`);
const BEGINS_OPERAND = charSet("\"'{~");
/** These begin a subject or a pattern, but may also go on from a name: `match (a)`, `case -1`. */
const BEGINS_OR_JOINS = charSet("([-+*");
/** What follows a name in an expression. Any other word after `match`, `case` or `type` makes it a keyword. */
const JOINING_WORDS = new WordTable([["and as async else for from if import in is or", true]]);

const EXCEPTIONS = `BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt
  StopAsyncIteration StopIteration SystemExit ArithmeticError AssertionError AttributeError BlockingIOError
  BrokenPipeError BufferError ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError
  ConnectionResetError EOFError EnvironmentError FileExistsError FileNotFoundError FloatingPointError IOError
  ImportError IndentationError IndexError InterruptedError IsADirectoryError KeyError LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplementedError OSError OverflowError PermissionError
  ProcessLookupError PythonFinalizationError RecursionError ReferenceError RuntimeError SyntaxError SystemError TabError
  TimeoutError TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError
  ValueError ZeroDivisionError Warning BytesWarning DeprecationWarning EncodingWarning FutureWarning ImportWarning
  PendingDeprecationWarning ResourceWarning RuntimeWarning SyntaxWarning UnicodeWarning UserWarning`;

const readKeyword: ReadWord = (cursor, end) => cursor.take(KEYWORD, end);
export const readClass: ReadWord = (cursor, end) => readDefinition(cursor, end, CLASS_NAME);

export const WORDS = new WordTable<ReadWord>([
  [
    `and as assert async await break continue del elif else except finally for from global if import in is lambda
     nonlocal not or pass raise return try while with yield`,
    readKeyword,
  ],
  ["def", (cursor, end) => readDefinition(cursor, end, FUNCTION)],
  ["class", readClass],
  ["match case", readMatchOrCase],
  ["type", readType],
  ["True False None", (cursor, end) => cursor.take(BOOLEAN, end)],
  [
    `__import__ abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile
     complex delattr dict dir divmod enumerate eval exec filter float format frozenset getattr globals hasattr hash help
     hex id input int isinstance issubclass iter len list locals map max memoryview min next object oct open ord pow
     print property range repr reversed round set setattr slice sorted staticmethod str sum super tuple vars zip
     basestring execfile raw_input unichr xrange NotImplemented Ellipsis self cls ${EXCEPTIONS}`,
    readBuiltin,
  ],
]);

/** Moves past a name that is no known word. By PEP 8, `CapWords` is a class; `MAX_SIZE` and `__name__` are constants. */
export function takeName(cursor: Cursor, end: number): void {
  const { codes, position: start } = cursor;
  if (!IN_CONSTANT[codes[start]] || end - start < 2) cursor.position = end;
  else if (skip(codes, start, IN_CONSTANT) === end || (cursor.at("__") && cursor.at("__", end - 2))) {
    if (codes[end] === Char.OPEN_PAREN) cursor.position = end;
    else cursor.take(CONSTANT, end);
  } else if (UPPER[codes[start]]) cursor.take(CLASS_NAME, end);
  else cursor.position = end;
}

export function beginsLine(cursor: Cursor): boolean {
  return LINE_BREAK[previous(cursor, cursor.position)] !== 0;
}

/** Whether `=`, and not `==`, follows a position. */
export function isAssigned(codes: Uint8Array, end: number): boolean {
  const next = skip(codes, end, BLANK);
  return codes[next] === Char.EQUALS && codes[next + 1] !== Char.EQUALS;
}

/** The code before a position, blanks aside. The text begins as if after a line break. */
function previous({ codes, start }: Cursor, position: number): number {
  let before = position - 1;
  while (before >= start && BLANK[codes[before]]) before--;
  return before < start ? Char.LINE_FEED : codes[before];
}

function readDefinition(cursor: Cursor, end: number, nameKind: Kind): void {
  const { codes } = cursor;
  cursor.take(KEYWORD, end);
  const name = skip(codes, end, BLANK);
  if (!WORD_START[codes[name]]) return;
  cursor.position = name;
  cursor.take(nameKind, skip(codes, name, WORD));
}

/** A builtin's name is plain where it names something else: `id: int`, `max = 3`. */
function readBuiltin(cursor: Cursor, end: number): void {
  const { codes } = cursor;
  if (codes[end] === Char.COLON || isAssigned(codes, end)) {
    const before = previous(cursor, cursor.position);
    if (before === Char.OPEN_PAREN || before === Char.COMMA || LINE_BREAK[before]) {
      cursor.position = end;
      return;
    }
  }
  cursor.take(BUILTIN, end);
}

function beginsName(codes: Uint8Array, at: number): boolean {
  return WORD[codes[at]] === 1 && !JOINING_WORDS.get(codes, at, skip(codes, at, WORD));
}

function readType(cursor: Cursor, end: number): void {
  const { codes } = cursor;
  const name = skip(codes, end, BLANK);
  const after = beginsName(codes, name) ? codes[skip(codes, skip(codes, name, WORD), BLANK)] : Char.END;
  if (after === Char.EQUALS || after === Char.OPEN_BRACKET) readDefinition(cursor, end, CLASS_NAME);
  else readBuiltin(cursor, end);
}

function readMatchOrCase(cursor: Cursor, end: number): void {
  const { codes } = cursor;
  const next = skip(codes, end, BLANK);
  if (!beginsLine(cursor) || !beginsClause(cursor, end, next)) {
    cursor.position = end;
    return;
  }
  cursor.take(KEYWORD, end);
  if (codes[next] === Char.UNDERSCORE && codes[skip(codes, next + 1, BLANK)] === Char.COLON) {
    cursor.position = next;
    cursor.take(KEYWORD, next + 1);
  }
}

function beginsClause(cursor: Cursor, wordEnd: number, next: number): boolean {
  const { codes } = cursor;
  if (WORD[codes[next]]) return beginsName(codes, next) && !cursor.at("not in ", next);
  if (!BEGINS_OR_JOINS[codes[next]]) return BEGINS_OPERAND[codes[next]] === 1;
  let depth = 0;
  for (let at = next; IN_LINE[codes[at]] && codes[at] !== Char.HASH; at++) {
    const code = codes[at];
    if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) at = quotedEnd(codes, at) - 1;
    else if (code === Char.OPEN_PAREN || code === Char.OPEN_BRACKET || code === Char.OPEN_BRACE) depth++;
    else if (code === Char.CLOSE_PAREN || code === Char.CLOSE_BRACKET || code === Char.CLOSE_BRACE) depth--;
    else if (depth === 0 && (code === Char.COLON || code === Char.EQUALS)) return code === Char.COLON;
  }
  // The colon is on a later line, if there is one. A call has no blank before its bracket.
  return depth > 0 && next > wordEnd && codes[next + 1] !== Char.EQUALS;
}

/** Reads `@name.attribute`, if the `@` begins a line and so is no matrix product. */
export function readDecorator(cursor: Cursor): boolean {
  const { codes, position } = cursor;
  if (!WORD_START[codes[position + 1]] || !beginsLine(cursor)) return false;
  const token = cursor.open(DECORATOR);
  cursor.position = skip(codes, position + 1, WORD);
  while (cursor.peek() === Char.DOT && WORD_START[cursor.peek(1)]) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    cursor.position = skip(codes, cursor.position, WORD);
  }
  cursor.close(token);
  return true;
}
