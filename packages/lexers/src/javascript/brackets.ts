// What each opening bracket begins.
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT } from "../shared/kinds.ts";
import { past, skip } from "../shared/readers.ts";
import { opensElement } from "./elements.ts";
import { codeAfterTypeArguments, isWordAt, opensArrow } from "./lookahead.ts";
import { readOperator } from "./operators.ts";
import { readParameters } from "./parameters.ts";
import {
  BINDINGS,
  BLOCK,
  BLOCK_OR_OBJECT,
  CLASS_BODY,
  declaresMembers,
  Expect,
  GROUP,
  mayHoldBareMembers,
  OBJECT,
  OBJECT_PATTERN,
} from "./scopes.ts";
import { NAME, type Script } from "./script.ts";
import { readTypeList } from "./types.ts";

const TYPE_START = charSet(`${LETTERS}_$([{"'\n\r${BEYOND_ASCII}`);

export function readParenthesis(script: Script): void {
  const { expect } = script;
  if (expect === Expect.CONDITION) script.readBrackets(GROUP, Expect.BODY);
  else if (holdsParameters(script)) readParameters(script);
  else script.readBrackets(GROUP, Expect.OPERATOR);
}

function holdsParameters(script: Script): boolean {
  const { expect } = script;
  if (expect <= Expect.BODY) return opensArrow(script, script.cursor.position);
  return expect === Expect.AFTER_KEY || expect === Expect.FUNCTION_NAME || expect === Expect.KEY;
}

export function readBracket(script: Script): void {
  const { expect } = script;
  if (expect === Expect.BINDING) script.readBrackets(BINDINGS, Expect.AFTER_BINDING, script.frame.kindOfBinding());
  else if (expect !== Expect.KEY) script.readBrackets(GROUP, Expect.OPERATOR);
  else if (declaresMembers(script.scope) && opensIndex(script)) {
    readTypeList(script);
    script.expect = Expect.AFTER_KEY;
  } else script.readBrackets(GROUP, Expect.AFTER_KEY);
}

/** `[key: string]` or `[Key in Keys]`, as against a computed key. */
function opensIndex(script: Script): boolean {
  const { cursor, codes } = script;
  const next = skip(codes, skip(codes, skip(codes, cursor.position + 1, WHITE_SPACE), NAME), BLANK);
  return codes[next] === Char.COLON || isWordAt(script, "in", next);
}

export function readBrace(script: Script): void {
  const { expect, scope } = script;
  const afterBlock = declaresMembers(scope) ? Expect.KEY : Expect.STATEMENT;
  if (expect === Expect.OPERAND || expect === Expect.CONDITION) script.readBrackets(OBJECT, Expect.OPERATOR);
  else if (expect === Expect.BINDING)
    script.readBrackets(OBJECT_PATTERN, Expect.AFTER_BINDING, script.frame.kindOfBinding());
  else if (script.frame.isInClassHead) {
    script.frame.isInClassHead = false;
    script.readBrackets(CLASS_BODY, afterBlock);
  } else {
    const isAlone = expect === Expect.STATEMENT && mayHoldBareMembers(scope);
    script.readBrackets(isAlone ? BLOCK_OR_OBJECT : BLOCK, afterBlock);
  }
}

export function readAngle(script: Script): void {
  const { cursor, codes, expect } = script;
  const start = cursor.position;
  const isOperand = expect < Expect.OPERATOR;
  // A fence may show markup with no semicolon before it.
  const mayBeMarkup = isOperand || script.isFirstOnLine || cursor.at("</script>");
  if (expect === Expect.AFTER_KEY || expect === Expect.FUNCTION_NAME || expect === Expect.KEY) {
    readTypeList(script);
    script.expect = Expect.AFTER_KEY;
  } else if (mayBeMarkup && cursor.at("<!--")) {
    cursor.take(COMMENT, past(codes, start + 2, "-->"));
  } else if (mayBeMarkup && opensElement(script)) {
    script.dialect.readElement(script);
    script.expect = Expect.STATEMENT;
  } else if (isOperand ? TYPE_START[codes[start + 1]] : isBeforeArguments(script)) {
    readTypeList(script);
    script.expect = isOperand ? Expect.OPERAND : Expect.OPERATOR;
  } else readOperator(script);
}

/** As in `create()<State>(…)`. */
function isBeforeArguments(script: Script): boolean {
  const { position } = script.cursor;
  if (!script.dialect.isTyped || script.codes[position - 1] !== Char.CLOSE_PAREN) return false;
  const following = codeAfterTypeArguments(script, position);
  return following === Char.OPEN_PAREN || following === Char.BACKTICK;
}
