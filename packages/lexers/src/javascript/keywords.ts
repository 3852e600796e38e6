// Whether a word is a keyword where it stands, and what that leads to.
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGITS, LINE_BREAK, WHITE_SPACE } from "../shared/char-set.ts";
import { BOOLEAN, BUILTIN, KEYWORD } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { beginDeclaration, isBeforeName, readContextual } from "./contextual.ts";
import { beginningOf } from "./lookahead.ts";
import { isClauseAt, readClause } from "./modules.ts";
import { readBinding, readClassName, readFunctionName, readKey, readName } from "./names.ts";
import { CLASS_BODY, Expect, mayHoldBareMembers, PROGRAM, TYPE_BODY } from "./scopes.ts";
import { NAME, NAME_START, type Script } from "./script.ts";
import { isReserved, LONGEST_WORD, WORDS, Word } from "./words.ts";

/** What a key begins with, if it is no name. */
const KEY_START = charSet(`[*"'${DIGITS}`);
const NEVER_AFTER_KEY = charSet(".{[\"'");

export function readWord(script: Script): void {
  const { cursor, codes, expect } = script;
  const start = cursor.position;
  const end = skip(codes, start + 1, NAME);
  if (script.dialect.readWord?.(script, end)) return;
  // After a sentence's full stop, the next line may begin with a keyword.
  const isProperty = expect === Expect.PROPERTY && (start !== script.firstOnLine || !isBeforeName(script, end));
  const word = isProperty || end - start > LONGEST_WORD ? undefined : WORDS.get(codes, start, end);
  if (word !== undefined) {
    const next = codes[end] > Char.SPACE ? end : skip(codes, end, BLANK);
    if (expect === Expect.KEY ? readBeforeKey(script, word, end, next) : readKeyword(script, word, end, next)) return;
  }
  if (expect === Expect.KEY) readKey(script, end);
  else if (expect === Expect.BINDING) readBinding(script, end);
  else if (expect === Expect.FUNCTION_NAME) readFunctionName(script, end);
  else readName(script, end, word !== undefined && isBuiltin(script, word) ? BUILTIN : undefined);
}

/** A fence may hold nothing but a type, such as `string | number`. */
function isBuiltin({ dialect, scope }: Script, word: Word): boolean {
  return dialect.isTyped && (word === Word.BUILTIN || (word === Word.PRIMITIVE && scope === PROGRAM));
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
  return (isCondition || NAME_START[code] === 1 || NEVER_AFTER_KEY[code] === 1) && readKeyword(script, word, end, next);
}

function readKeyword(script: Script, word: Word, end: number, next: number): boolean {
  if (!isReserved(word)) return readContextual(script, word, end, next);
  if (script.codes[next] === Char.COLON && isBareKey(script, word, next)) return false;
  const { expect } = script;
  // Outside modules and generators, `await` and `yield` are names.
  if (expect === Expect.BINDING && word === Word.BEFORE_OPERAND) return false;
  script.take(word === Word.BOOLEAN ? BOOLEAN : KEYWORD, end, Expect.OPERAND);
  switch (word) {
    case Word.BEFORE_STATEMENT:
      script.expect = Expect.STATEMENT;
      break;
    case Word.BEFORE_BODY:
      script.expect = Expect.BODY;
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
      beginDeclaration(script, script.codes[end - 1] === Char.LOWER_T ? "constant" : "variable");
      break;
    case Word.FUNCTION:
      script.expect = Expect.FUNCTION_NAME;
      break;
    case Word.CATCH:
      script.expect = Expect.AFTER_KEY;
      break;
    case Word.CASE:
      script.frame.isInCase = true;
      script.hasCases = true;
      break;
    case Word.DEFAULT:
      script.frame.isInCase = script.codes[next] === Char.COLON;
      break;
    case Word.CLASS:
      script.frame.isInClassHead = true;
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
      if (isClauseAt(script, skip(script.codes, next, WHITE_SPACE))) readClause(script);
      else if (script.cursor.at("as namespace ", next)) {
        script.cursor.position = next;
        script.cursor.take(KEYWORD, next + "as".length);
      }
      break;
  }
  return true;
}

/** A reserved word before a colon is a key of an object that lacks its braces, or else a `switch`'s default. */
function isBareKey(script: Script, word: Word, colon: number): boolean {
  const { codes } = script;
  if (script.expect !== Expect.STATEMENT || !mayHoldBareMembers(script.scope)) return false;
  return word !== Word.DEFAULT || !(script.hasCases || LINE_BREAK[codes[skip(codes, colon + 1, BLANK)]]);
}
