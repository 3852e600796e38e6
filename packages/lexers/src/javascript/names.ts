// Words that are no keywords: calls, keys, bindings, constants and the names of classes.
import { Char } from "../shared/char.ts";
import { BLANK, charSet, UPPER } from "../shared/char-set.ts";
import { BUILTIN, CLASS_NAME, CONSTANT, FUNCTION, type Kind, kind, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { codeAfterTypeArguments, isFunctionAfter, isWordAt, opensSignature } from "./lookahead.ts";
import { PARAMETER } from "./parameters.ts";
import { Expect, GROUP, mayHoldBareMembers, OBJECT_PATTERN } from "./scopes.ts";
import { NAME, NAME_START, type Script } from "./script.ts";
import { readTypeList } from "./types.ts";
import { isConstant, isReserved, WORDS, Word } from "./words.ts";

const KEY = kind("literal-property", "property");
const FUNCTION_VARIABLE = kind("function-variable", "function");
const GENERIC_FUNCTION = kind("generic-function");
const GENERIC = kind("generic", "class-name");
const DECORATOR = kind("decorator");
const AT = kind("at", "operator");

/** What may follow `List<T>` where it is not called. */
const AFTER_INSTANTIATION = charSet(";,)]}.[|&=\n\r\0");

/** Reads a name that is being used. `fallback` is its kind if what follows tells nothing. */
export function readName(script: Script, end: number, fallback?: Kind): void {
  const { codes, expect } = script;
  const next = codes[end] === Char.SPACE ? skip(codes, end, BLANK) : end;
  let found = fallback;
  script.expect = Expect.OPERATOR;
  switch (codes[next]) {
    case Char.OPEN_PAREN:
      found = FUNCTION;
      if (expect === Expect.STATEMENT && isBareMethod(script, next)) script.expect = Expect.AFTER_KEY;
      break;
    case Char.BACKTICK:
      found = FUNCTION;
      break;
    case Char.DOT:
      found = kindBeforeDot(script, next + 1) ?? fallback;
      break;
    case Char.QUESTION:
      if (codes[next + 1] === Char.DOT && codes[next + 2] === Char.OPEN_PAREN) found = FUNCTION;
      else if (codes[next + 1] === Char.COLON) found = KEY;
      break;
    case Char.EQUALS:
      if (codes[next + 1] === Char.GREATER_THAN) found = PARAMETER;
      else if (codes[next + 1] !== Char.EQUALS && isFunctionAfter(script, next)) found = FUNCTION_VARIABLE;
      break;
    case Char.COLON:
      if (expect === Expect.STATEMENT && script.frame.conditionals === 0) {
        readKey(script, end);
        return;
      }
      break;
    case Char.LESS_THAN:
      if (next === end && readWithTypeArguments(script, end, expect)) return;
      break;
  }
  script.takeName(end, found);
}

function isBareMethod(script: Script, opening: number): boolean {
  if (!mayHoldBareMembers(script.scope)) return false;
  return isWordAt(script, "constructor", script.cursor.position) || opensSignature(script, opening);
}

/** `run.call(…)` calls `run`, and only a class has a `prototype`. */
function kindBeforeDot(script: Script, property: number): Kind | undefined {
  const { cursor, codes } = script;
  switch (codes[property]) {
    case Char.LOWER_A:
      return cursor.at("apply(", property) ? FUNCTION : undefined;
    case Char.LOWER_B:
      return cursor.at("bind(", property) ? FUNCTION : undefined;
    case Char.LOWER_C:
      return cursor.at("call(", property) ? FUNCTION : undefined;
    case Char.LOWER_P:
      return UPPER[cursor.peek()] && isWordAt(script, "prototype", property) ? CLASS_NAME : undefined;
    default:
      return undefined;
  }
}

function readWithTypeArguments(script: Script, end: number, expect: Expect): boolean {
  const following = codeAfterTypeArguments(script, end);
  if (following === Char.OPEN_PAREN || following === Char.BACKTICK) {
    readGenericFunction(script, end);
    const isMethod = expect === Expect.STATEMENT && following === Char.OPEN_PAREN;
    script.expect = isMethod && isBareMethod(script, script.cursor.position) ? Expect.AFTER_KEY : Expect.OPERATOR;
    return true;
  }
  if (following === undefined || !script.dialect.isTyped || !AFTER_INSTANTIATION[following]) return false;
  script.takeName(end, UPPER[script.cursor.peek()] ? CLASS_NAME : undefined);
  readTypeList(script);
  script.expect = Expect.OPERATOR;
  return true;
}

function readGenericFunction(script: Script, end: number): void {
  const { cursor } = script;
  const whole = cursor.open(GENERIC_FUNCTION);
  cursor.take(FUNCTION, end);
  const generic = cursor.open(GENERIC);
  readTypesInClassName(script);
  cursor.close(generic);
  cursor.close(whole);
}

function readTypesInClassName(script: Script): void {
  const { isInClassName } = script;
  script.isInClassName = true;
  readTypeList(script);
  script.isInClassName = isInClassName;
}

export function readFunctionName(script: Script, end: number): void {
  if (script.codes[end] === Char.LESS_THAN) readGenericFunction(script, end);
  else script.cursor.take(FUNCTION, end);
  script.expect = Expect.AFTER_KEY;
}

export function readBinding(script: Script, end: number): void {
  const { codes, frame } = script;
  const next = skip(codes, end, BLANK);
  const isFunction = codes[next] === Char.EQUALS && isFunctionAfter(script, next);
  script.takeName(end, isFunction ? FUNCTION_VARIABLE : frame.kindOfBinding());
  script.expect = Expect.AFTER_BINDING;
}

/** Reads the name of a member, whatever word it is. */
export function readKey(script: Script, end: number): void {
  const { cursor, codes } = script;
  const next = skip(codes, end, BLANK);
  const isMarked = codes[next] === Char.QUESTION || codes[next] === Char.EXCLAMATION;
  const code = codes[isMarked ? next + 1 : next];
  if (code === Char.OPEN_PAREN || code === Char.LESS_THAN) readFunctionName(script, end);
  else if (code !== Char.COLON) readBinding(script, end);
  else if (script.scope !== OBJECT_PATTERN && isFunctionAfter(script, isMarked ? next + 1 : next)) {
    cursor.take(FUNCTION_VARIABLE, end);
  } else cursor.take(isConstant(codes, cursor.position, end) ? CONSTANT : KEY, end);
  script.expect = Expect.AFTER_KEY;
}

/** Reads the name after `class`, `new` and the like, if one follows on the line, with its dots and its types. */
export function readClassName(script: Script, takesTypes = true): void {
  const { cursor, codes } = script;
  const start = skip(codes, cursor.position, BLANK);
  if (!NAME_START[codes[start]]) return;
  const end = skip(codes, start + 1, NAME);
  const word = WORDS.get(codes, start, end);
  if (isReserved(word) || word === Word.IMPLEMENTS) return;
  cursor.position = start;
  const name = cursor.open(CLASS_NAME);
  if (word === Word.BUILTIN && script.dialect.isTyped) cursor.take(BUILTIN, end);
  cursor.position = end;
  while (cursor.peek() === Char.DOT && NAME_START[cursor.peek(1)]) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    cursor.position = skip(codes, cursor.position + 1, NAME);
  }
  if (takesTypes && cursor.peek() === Char.LESS_THAN) readTypesInClassName(script);
  cursor.close(name);
  script.expect = Expect.OPERATOR;
}

/** What follows a decorator is what could have stood in its place. */
export function readDecorator(script: Script): void {
  const { cursor, codes, expect } = script;
  const decorator = cursor.open(DECORATOR);
  cursor.take(AT, cursor.position + 1);
  while (NAME[cursor.peek()]) {
    cursor.take(FUNCTION, skip(codes, cursor.position, NAME));
    if (cursor.peek() === Char.DOT) cursor.take(PUNCTUATION, cursor.position + 1);
  }
  cursor.close(decorator);
  if (cursor.peek() === Char.LESS_THAN) readTypeList(script);
  if (cursor.peek() === Char.OPEN_PAREN) script.readBrackets(GROUP, expect);
  script.expect = expect;
}
