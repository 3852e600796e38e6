// Words that are keywords in some places and names in all others.
import { QUOTE } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { BLANK } from "../shared/char-set.ts";
import { KEYWORD, NUMBER, OPERATOR } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import type { Declaration } from "./frame.ts";
import { opensArrow } from "./lookahead.ts";
import { readClassName } from "./names.ts";
import { Expect, mayHoldBareMembers, TYPE_BODY } from "./scopes.ts";
import { NAME, NAME_START, type Script } from "./script.ts";
import { readType, readTypes, takeKeyword } from "./types.ts";
import { WORDS, Word } from "./words.ts";

export function beginDeclaration(script: Script, declaration: Declaration = "variable"): void {
  script.frame.declaration = declaration;
  script.expect = Expect.BINDING;
}

/** Returns whether the word is a keyword here. `next` is the first position after it that is not blank. */
export function readContextual(script: Script, word: Word, end: number, next: number): boolean {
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

/** Two names never stand side by side, so the first is a keyword: unless the second is an operator. */
export function isBeforeName({ codes }: Script, end: number): boolean {
  const next = skip(codes, end, BLANK);
  if (!NAME_START[codes[next]]) return false;
  const following = WORDS.get(codes, next, skip(codes, next + 1, NAME));
  return following !== Word.IN && following !== Word.OF && following !== Word.AS;
}

function isKeywordHere(script: Script, word: Word, end: number, next: number): boolean {
  const { codes, expect } = script;
  const code = codes[next];
  const isBeforePattern = code === Char.OPEN_BRACE || code === Char.OPEN_BRACKET;
  if (expect === Expect.FUNCTION_NAME) return false;
  switch (word) {
    case Word.BUILTIN:
    case Word.PRIMITIVE:
      return false;
    case Word.OF:
      return expect >= Expect.OPERATOR;
    case Word.AS:
    case Word.IMPLEMENTS:
      if (expect >= Expect.OPERATOR || (word === Word.IMPLEMENTS && script.frame.isInClassHead)) return true;
      break;
    case Word.BEFORE_BRACE:
      return code === Char.OPEN_BRACE;
    case Word.FROM:
      return QUOTE[code] === 1;
    case Word.LET:
      return isBeforePattern || (codes[end] <= Char.SPACE && code !== Char.EQUALS);
    case Word.NAMESPACE:
      if (QUOTE[code]) return true;
      break;
    case Word.ASYNC:
      if (code === Char.OPEN_PAREN) return opensArrow(script, next);
      if (code === Char.LESS_THAN) return codes[next + 1] !== Char.SPACE;
      if (code === Char.STAR || code === Char.OPEN_BRACKET) return next > end && expect === Expect.STATEMENT;
      break;
    case Word.MODIFIER:
      if (
        next > end &&
        expect === Expect.STATEMENT &&
        mayHoldBareMembers(script.scope) &&
        (isBeforePattern || code === Char.STAR)
      )
        return true;
      break;
  }
  return isBeforeName(script, end);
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
