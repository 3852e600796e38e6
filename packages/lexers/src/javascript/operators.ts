import { Char } from "../shared/char.ts";
import { BLANK, DIGIT } from "../shared/char-set.ts";
import { NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { numberEnd } from "./literals.ts";
import { BINDINGS, BLOCK, declaresMembers, Expect, GROUP, mayHoldBareMembers, OBJECT_PATTERN } from "./scopes.ts";
import type { Script } from "./script.ts";
import { isBuiltinTypeAt, readType } from "./types.ts";

/** Reads an operator that may be doubled and may end in `=`. */
export function readOperator(script: Script): void {
  const { codes, expect } = script;
  const start = script.cursor.position;
  const code = codes[start];
  let end = start + 1;
  let next = Expect.OPERAND;
  if (code === Char.EQUALS && codes[end] === Char.GREATER_THAN) {
    script.take(OPERATOR, end + 1, Expect.BODY);
    return;
  }
  if (code === Char.EXCLAMATION) {
    if (codes[end] === Char.EQUALS) end += codes[end + 1] === Char.EQUALS ? 2 : 1;
    // After a value it asserts that the value is there.
    else if (expect >= Expect.OPERATOR && !script.isFirstOnLine) next = expect;
  } else if (codes[end] === code && (code === Char.PLUS || code === Char.MINUS)) {
    end++;
    if (expect >= Expect.OPERATOR && !script.isFirstOnLine) next = Expect.OPERATOR;
  } else if (code !== Char.TILDE) {
    if (codes[end] === code) end += code === Char.GREATER_THAN && codes[end + 1] === code ? 2 : 1;
    if (codes[end] === Char.EQUALS) end++;
    // A generator's star, or the sign in `-readonly`.
    else if (expect === Expect.KEY || expect === Expect.FUNCTION_NAME) next = expect;
  }
  script.take(OPERATOR, end, next);
}

export function readDot(script: Script): void {
  const { codes, scope } = script;
  const start = script.cursor.position;
  if (DIGIT[codes[start + 1]]) script.take(NUMBER, numberEnd(codes, start), Expect.OPERATOR);
  else if (codes[start + 1] !== Char.DOT || codes[start + 2] !== Char.DOT) {
    script.take(PUNCTUATION, start + 1, Expect.PROPERTY);
  } else if (scope === BINDINGS || scope === OBJECT_PATTERN) script.take(OPERATOR, start + 3, Expect.BINDING);
  // At the end of a line it stands for what a fence leaves out.
  else script.take(OPERATOR, start + 3, endsLine(codes, start + 3) ? scope.first : Expect.OPERAND);
}

function endsLine(codes: Uint8Array, from: number): boolean {
  const code = codes[skip(codes, from, BLANK)];
  return code < Char.SPACE || code === Char.SLASH;
}

export function readQuestionMark(script: Script): void {
  const { codes, expect } = script;
  const start = script.cursor.position;
  const next = codes[start + 1];
  if (next === Char.QUESTION) readOperator(script);
  else if (next === Char.DOT && !DIGIT[codes[start + 2]]) script.take(OPERATOR, start + 2, Expect.PROPERTY);
  else if (next === Char.COLON) script.take(OPERATOR, start + 1, Expect.AFTER_BINDING);
  else if (expect === Expect.AFTER_BINDING || expect === Expect.AFTER_KEY) script.take(OPERATOR, start + 1, expect);
  else {
    script.frame.conditionals++;
    script.take(OPERATOR, start + 1, Expect.OPERAND);
  }
}

export function readColon(script: Script): void {
  const { cursor, scope, expect } = script;
  script.take(OPERATOR, cursor.position + 1, Expect.OPERAND);
  if (expect === Expect.AFTER_BINDING) readType(script);
  else if (expect === Expect.AFTER_KEY) readAfterKey(script);
  else if (script.frame.conditionals > 0) script.frame.conditionals--;
  else if (script.frame.isInCase) {
    script.frame.isInCase = false;
    script.expect = Expect.BODY;
  }
  // What looked like a call was a signature.
  else if (scope === GROUP && script.dialect.isTyped) readType(script);
}

function readAfterKey(script: Script): void {
  const { cursor, codes, scope } = script;
  if (scope === OBJECT_PATTERN) script.expect = Expect.BINDING;
  else if (scope === BLOCK) script.expect = Expect.STATEMENT;
  else if (declaresMembers(scope)) readType(script);
  else if (mayHoldBareMembers(scope) && script.dialect.isTyped) {
    if (isBuiltinTypeAt(script, skip(codes, cursor.position, BLANK))) readType(script);
  }
}
