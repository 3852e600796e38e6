// TypeScript's types. Object types and parameters are read as code is, in scopes of their own.
import { Char } from "../shared/char.ts";
import { BLANK, DIGIT } from "../shared/char-set.ts";
import { BOOLEAN, BUILTIN, CLASS_NAME, KEYWORD, NUMBER, OPERATOR, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { numberEnd, readTemplate } from "./literals.ts";
import { beginningOf, isArrowAt, isWordAt } from "./lookahead.ts";
import { PARAMETER, readTypedParameters } from "./parameters.ts";
import { Expect, TYPE_BODY } from "./scopes.ts";
import { NAME, NAME_START, type Script } from "./script.ts";
import { isReserved, WORDS } from "./words.ts";

/** What a word does in a type. A value's name follows `before-value`. */
type TypeWord = "builtin" | "keyword" | "boolean" | "prefix" | "before-value" | "modifier";

const TYPE_WORDS = new WordTable<TypeWord>([
  ["Array Function Promise any bigint boolean never number object string symbol unknown", "builtin"],
  ["const null this undefined void", "keyword"],
  ["false true", "boolean"],
  ["import keyof new readonly", "prefix"],
  ["asserts typeof", "before-value"],
  ["abstract in infer out unique", "modifier"],
]);

/** What was read last: nothing that could end a type, a type, or a function type's parameters. */
type Progress = "open" | "whole" | "parameters";

export function isBuiltinTypeAt({ codes }: Script, start: number): boolean {
  return NAME[codes[start]] === 1 && TYPE_WORDS.get(codes, start, skip(codes, start, NAME)) === "builtin";
}

/** Reads one type, and stops at the first token that cannot go on with it. */
export function readType(script: Script): void {
  const { cursor, codes } = script;
  if (!cursor.enter()) return;
  /** Each `extends` that may lead to a `?`, and each `?` that awaits its `:`. */
  let tests = 0;
  let branches = 0;
  for (let progress = readOperand(script); progress !== undefined; ) {
    if (progress === "open") {
      progress = readOperand(script);
      continue;
    }
    const code = script.skipTrivia();
    const { position } = cursor;
    const isAttached = codes[position - 1] > Char.SPACE;
    if (code === Char.OPEN_BRACKET && !script.isFirstOnLine) readTypeList(script);
    else if (code === Char.LESS_THAN && isAttached) readTypeList(script);
    else if (code === Char.DOT && NAME[codes[position + 1]]) {
      cursor.take(PUNCTUATION, position + 1);
      takeTypeName(script, skip(codes, position + 1, NAME));
    } else {
      if ((code === Char.PIPE || code === Char.AMPERSAND) && codes[position + 1] !== code) takeSign(script);
      else if (progress === "parameters" && isArrowAt(codes, position)) cursor.take(OPERATOR, position + 2);
      else if (code === Char.QUESTION && tests > 0) {
        takeSign(script);
        tests--;
        branches++;
      } else if (code === Char.COLON && branches > 0) {
        takeSign(script);
        branches--;
      } else if (code === Char.LOWER_E && takeKeyword(script, "extends")) tests++;
      else if (code !== Char.LOWER_I || script.isFirstOnLine || !takeKeyword(script, "is")) break;
      progress = "open";
    }
  }
  cursor.leave();
  script.expect = Expect.AFTER_TYPE;
}

function takeSign({ cursor }: Script): void {
  cursor.take(OPERATOR, cursor.position + 1);
}

/** Takes a keyword that a type follows, unless it is the key of the next member. */
export function takeKeyword(script: Script, word: string): boolean {
  const { cursor, codes } = script;
  const end = cursor.position + word.length;
  if (!isWordAt(script, word, cursor.position) || codes[end] === Char.COLON || codes[end] === Char.QUESTION)
    return false;
  cursor.take(KEYWORD, end);
  return true;
}

function takeTypeName({ cursor, isInClassName }: Script, end: number): void {
  if (isInClassName) cursor.position = end;
  else cursor.take(CLASS_NAME, end);
}

/** Returns nothing if no type begins here. */
function readOperand(script: Script): Progress | undefined {
  const { cursor, codes } = script;
  const code = script.skipTrivia();
  const { position } = cursor;
  if (NAME_START[code]) return readTypeWord(script);
  switch (code) {
    case Char.DOUBLE_QUOTE:
    case Char.SINGLE_QUOTE:
      cursor.take(STRING, quotedEnd(codes, position));
      return "whole";
    case Char.BACKTICK:
      readTemplate(script, readType);
      return "whole";
    case Char.OPEN_BRACE:
      script.readBrackets(TYPE_BODY, Expect.AFTER_TYPE);
      return "whole";
    case Char.OPEN_PAREN:
      return readParentheses(script);
    case Char.OPEN_BRACKET:
    case Char.LESS_THAN:
      readTypeList(script);
      return code === Char.LESS_THAN && cursor.peek() === Char.OPEN_PAREN ? "open" : "whole";
    case Char.PIPE:
    case Char.AMPERSAND:
    case Char.MINUS:
    case Char.QUESTION:
      takeSign(script);
      return "open";
    case Char.DOT:
      if (!cursor.at("...")) return undefined;
      cursor.take(OPERATOR, position + 3);
      // On its own it stands for what a fence leaves out.
      return cursor.peek() > Char.SPACE ? "open" : "whole";
    default:
      if (!DIGIT[code]) return undefined;
      cursor.take(NUMBER, numberEnd(codes, position));
      return "whole";
  }
}

function readParentheses(script: Script): Progress {
  if (beginningOf(script, script.cursor.position) === "other") {
    readTypeList(script);
    return "whole";
  }
  readTypedParameters(script);
  return "parameters";
}

function readTypeWord(script: Script): Progress | undefined {
  const { cursor, codes } = script;
  const start = cursor.position;
  const end = skip(codes, start + 1, NAME);
  const word = TYPE_WORDS.get(codes, start, end);
  const next = skip(codes, end, BLANK);
  const isBeforeName = NAME_START[codes[next]] === 1;
  if (word === "builtin") cursor.take(BUILTIN, end);
  else if (word === "boolean") cursor.take(BOOLEAN, end);
  else if (word === "keyword") cursor.take(KEYWORD, end);
  else if (word === "prefix" || (word !== undefined && isBeforeName)) {
    cursor.take(KEYWORD, end);
    return word === "before-value" ? readValueName(script, next) : "open";
  } else if (script.isFirstOnLine && isReserved(WORDS.get(codes, start, end))) return undefined;
  else if (isBeforeName && isWordAt(script, "is", next)) cursor.position = end;
  else takeTypeName(script, end);
  return "whole";
}

/** What `typeof` and `asserts` speak of is no type. */
function readValueName(script: Script, start: number): Progress {
  const { cursor, codes } = script;
  cursor.position = start;
  if (isWordAt(script, "this", start) || isWordAt(script, "import", start)) return "open";
  script.takeName(skip(codes, start + 1, NAME));
  while (cursor.peek() === Char.DOT && NAME_START[cursor.peek(1)]) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    script.takeName(skip(codes, cursor.position + 1, NAME));
  }
  return "whole";
}

/** Reads `<…>`, `[…]` or `(…)`: type parameters or arguments, a tuple, an index, a mapped key or a group. */
export function readTypeList(script: Script): void {
  const { cursor } = script;
  const opener = cursor.peek();
  const closer =
    opener === Char.LESS_THAN ? Char.GREATER_THAN : opener === Char.OPEN_PAREN ? Char.CLOSE_PAREN : Char.CLOSE_BRACKET;
  const bracket = opener === Char.LESS_THAN ? OPERATOR : PUNCTUATION;
  cursor.take(bracket, cursor.position + 1);
  readTypes(script);
  if (cursor.peek() === closer) cursor.take(bracket, cursor.position + 1);
}

/** Reads types for as long as something joins them. */
export function readTypes(script: Script): void {
  const { cursor } = script;
  for (;;) {
    if (script.skipTrivia() === Char.DOT && cursor.at("...") && cursor.peek(3) > Char.SPACE)
      cursor.take(OPERATOR, cursor.position + 3);
    if (NAME_START[cursor.peek()] && !takeKeyword(script, "const")) takeLabel(script);
    readType(script);
    let code = script.skipTrivia();
    if (code === Char.QUESTION) {
      takeSign(script);
      code = script.skipTrivia();
    }
    if (code === Char.COMMA) cursor.take(PUNCTUATION, cursor.position + 1);
    else if (code === Char.EQUALS || code === Char.COLON) takeSign(script);
    else if (!takeKeyword(script, "in") && !takeKeyword(script, "as")) return;
  }
}

/** The name in `[key: string]` or `[first?: T]`. */
function takeLabel(script: Script): void {
  const { cursor, codes } = script;
  const end = skip(codes, cursor.position + 1, NAME);
  const colon = codes[end] === Char.QUESTION ? end + 1 : end;
  if (codes[colon] !== Char.COLON) return;
  cursor.take(PARAMETER, end);
  if (colon > end) takeSign(script);
  takeSign(script);
}
