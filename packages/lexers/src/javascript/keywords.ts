// Whether a word is a keyword where it stands, and what that leads to.
import { QUOTE } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGITS, LINE_BREAK } from "../shared/char-set.ts";
import { BOOLEAN, BUILTIN, KEYWORD, NUMBER, OPERATOR } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { beginningOf, isArrowAt, isWordAt, opensArrow } from "./lookahead.ts";
import { isClauseAt, readClause } from "./modules.ts";
import { readBinding, readClassName, readFunctionName, readKey, readName } from "./names.ts";
import { CLASS_BODY, Expect, mayHoldBareMembers, TYPE_BODY } from "./scopes.ts";
import { NAME, NAME_START, type Script } from "./script.ts";
import { readType, readTypes, takeKeyword } from "./types.ts";
import { isReserved, WORDS, Word } from "./words.ts";

/** What a key begins with, if it is no name. */
const KEY_START = charSet(`[*"'${DIGITS}`);

export function readWord(script: Script): void {
  const { cursor, codes, expect } = script;
  const start = cursor.position;
  const end = skip(codes, start + 1, NAME);
  if (script.dialect.readWord?.(script, end)) return;
  const isProperty = expect === Expect.PROPERTY && (start !== script.firstOnLine || !isBeforeName(script, end));
  const word = isProperty ? undefined : WORDS.get(codes, start, end);
  if (word !== undefined) {
    const next = skip(codes, end, BLANK);
    if (expect === Expect.KEY ? readBeforeKey(script, word, end, next) : readKeyword(script, word, end, next)) return;
  }
  if (expect === Expect.KEY) readKey(script, end);
  else if (expect === Expect.BINDING) readBinding(script, end);
  else if (expect === Expect.FUNCTION_NAME) readFunctionName(script, end);
  else readName(script, end, word === Word.BUILTIN && script.dialect.isTyped ? BUILTIN : undefined);
}

/** Two names never stand side by side, so the first is a keyword: unless the second is an operator. */
function isBeforeName({ codes }: Script, end: number): boolean {
  const next = skip(codes, end, BLANK);
  if (!NAME_START[codes[next]]) return false;
  const following = WORDS.get(codes, next, skip(codes, next + 1, NAME));
  return following !== Word.IN && following !== Word.OF && following !== Word.AS;
}

/** Where a member begins, any word may be its name. */
function readBeforeKey(script: Script, word: Word, end: number, next: number): boolean {
  const code = script.codes[next];
  if (word === Word.MODIFIER || word === Word.DECLARE || word === Word.ASYNC) {
    const isModifier = NAME_START[code] || KEY_START[code] || (code === Char.OPEN_BRACE && script.scope === CLASS_BODY);
    if (isModifier) script.cursor.take(KEYWORD, end);
    return Boolean(isModifier);
  }
  if (word === Word.BEFORE_CLASS_NAME && script.scope === TYPE_BODY) {
    const isSignature = code === Char.OPEN_PAREN || code === Char.LESS_THAN;
    if (isSignature) script.cursor.take(KEYWORD, end);
    return isSignature;
  }
  // A fence may show a statement where a member belongs.
  const isCondition =
    word === Word.BEFORE_CONDITION && code === Char.OPEN_PAREN && beginningOf(script, next) === "other";
  return (isCondition || NAME_START[code] === 1) && readKeyword(script, word, end, next);
}

function readKeyword(script: Script, word: Word, end: number, next: number): boolean {
  if (!isReserved(word)) return readContextual(script, word, end, next);
  if (script.codes[next] === Char.COLON && isBareKey(script, word, next)) return false;
  const { expect } = script;
  script.take(word === Word.BOOLEAN ? BOOLEAN : KEYWORD, end, Expect.OPERAND);
  switch (word) {
    case Word.BEFORE_STATEMENT:
      script.expect = Expect.STATEMENT;
      break;
    case Word.BEFORE_OPERAND:
      // As in `for await (`.
      if (expect === Expect.CONDITION) script.expect = expect;
      break;
    case Word.BEFORE_CONDITION:
      script.expect = Expect.CONDITION;
      break;
    case Word.VALUE:
    case Word.BOOLEAN:
      script.expect = expect === Expect.BINDING ? Expect.AFTER_BINDING : Expect.OPERATOR;
      break;
    case Word.DECLARATION:
      beginDeclaration(script);
      break;
    case Word.FUNCTION:
      script.expect = Expect.FUNCTION_NAME;
      break;
    case Word.CATCH:
      script.expect = Expect.AFTER_KEY;
      break;
    case Word.CASE:
    case Word.DEFAULT:
      script.isInCase = word === Word.CASE || script.codes[next] === Char.COLON;
      break;
    case Word.CLASS:
      script.isInClassHead = true;
      script.expect = Expect.AFTER_KEY;
      readClassName(script);
      break;
    case Word.BEFORE_CLASS_NAME:
      readClassName(script);
      break;
    case Word.IN:
      if (script.codes[end - 1] === Char.LOWER_F) readClassName(script, false);
      break;
    case Word.ENUM:
      readClassName(script);
      script.expect = Expect.OPERAND;
      break;
    case Word.IMPORT:
      if (script.codes[next] === Char.OPEN_PAREN || script.codes[next] === Char.DOT) script.expect = Expect.OPERATOR;
      else readClause(script);
      break;
    case Word.EXPORT:
      if (isClauseAt(script, next)) readClause(script);
      break;
  }
  return true;
}

/** A reserved word before a colon is a key of an object whose braces the fence leaves out, or else a `switch`'s default. */
function isBareKey(script: Script, word: Word, colon: number): boolean {
  const { codes } = script;
  if (script.expect !== Expect.STATEMENT || !mayHoldBareMembers(script.scope)) return false;
  if (word !== Word.DEFAULT) return true;
  const value = skip(codes, colon + 1, BLANK);
  if (LINE_BREAK[codes[value]]) return false;
  return !isWordAt(script, "return", value) && !isWordAt(script, "break", value) && !isWordAt(script, "throw", value);
}

function beginDeclaration(script: Script): void {
  script.isDeclaring = true;
  script.expect = Expect.BINDING;
}

function readContextual(script: Script, word: Word, end: number, next: number): boolean {
  const { cursor, expect } = script;
  if (word === Word.NUMBER) {
    script.take(NUMBER, end, Expect.OPERATOR);
    return true;
  }
  if (!isKeywordHere(script, word, end, next)) return false;
  cursor.take(KEYWORD, end);
  switch (word) {
    case Word.MODIFIER:
      if (expect === Expect.STATEMENT) script.expect = Expect.KEY;
      break;
    case Word.LET:
    case Word.USING:
      beginDeclaration(script);
      break;
    case Word.OF:
      script.expect = Expect.OPERAND;
      break;
    case Word.AS:
      readType(script);
      break;
    case Word.IMPLEMENTS:
      readTypes(script);
      break;
    case Word.TYPE:
      readAlias(script);
      break;
    case Word.INTERFACE:
      readInterface(script);
      break;
    case Word.NAMESPACE:
    case Word.BEFORE_BRACE:
      script.expect = expect === Expect.OPERATOR ? Expect.OPERAND : Expect.BODY;
      break;
  }
  return true;
}

function isKeywordHere(script: Script, word: Word, end: number, next: number): boolean {
  const { codes, expect } = script;
  const code = codes[next];
  if (expect === Expect.FUNCTION_NAME) return false;
  switch (word) {
    case Word.BUILTIN:
      return false;
    case Word.OF:
      return expect >= Expect.OPERATOR;
    case Word.AS:
    case Word.IMPLEMENTS:
      return (
        expect >= Expect.OPERATOR || (script.isInClassHead && word === Word.IMPLEMENTS) || isBeforeName(script, end)
      );
    case Word.BEFORE_BRACE:
      return code === Char.OPEN_BRACE;
    case Word.FROM:
      return QUOTE[code] === 1;
    case Word.LET:
      return (
        NAME_START[code] === 1 ||
        code === Char.OPEN_BRACE ||
        code === Char.OPEN_BRACKET ||
        code < Char.SPACE ||
        code === Char.SLASH
      );
    case Word.NAMESPACE:
      return QUOTE[code] === 1 || isBeforeName(script, end);
    case Word.ASYNC:
      if (code === Char.OPEN_PAREN) return opensArrow(script, next);
      if (code === Char.LESS_THAN || code === Char.STAR)
        return codes[next + 1] !== Char.SPACE || expect === Expect.STATEMENT;
      return (
        isBeforeName(script, end) ||
        (NAME_START[code] === 1 && isArrowAt(codes, skip(codes, skip(codes, next, NAME), BLANK)))
      );
    case Word.MODIFIER:
      return (
        isBeforeName(script, end) ||
        (next > end &&
          (code === Char.OPEN_BRACE || code === Char.OPEN_BRACKET) &&
          (expect === Expect.BINDING || script.scope.closer === "none"))
      );
    default:
      return isBeforeName(script, end);
  }
}

function readAlias(script: Script): void {
  readClassName(script);
  if (script.skipTrivia() !== Char.EQUALS) return;
  script.cursor.take(OPERATOR, script.cursor.position + 1);
  readType(script);
}

function readInterface(script: Script): void {
  readClassName(script);
  script.skipTrivia();
  if (takeKeyword(script, "extends")) readTypes(script);
  if (script.skipTrivia() === Char.OPEN_BRACE) script.readBrackets(TYPE_BODY, Expect.STATEMENT);
}
