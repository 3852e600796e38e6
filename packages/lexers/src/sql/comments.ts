import { nestingCommentEnd } from "../c-like/comments.ts";
import { Char } from "../shared/char.ts";
import { BLANK, DIGIT, IN_LINE, WORD, WORD_START } from "../shared/char-set.ts";
import { COMMENT } from "../shared/kinds.ts";
import { lineEnd, past, skip } from "../shared/readers.ts";
import type { Script } from "./script.ts";

export function readComment(script: Script): boolean {
  const { cursor, codes } = script;
  if (cursor.at("/*")) cursor.take(COMMENT, blockEnd(script));
  else if (beginsLineComment(script)) cursor.take(COMMENT, lineEnd(codes, cursor.position));
  else return false;
  return true;
}

/** Comments nest in PostgreSQL and T-SQL. In any SQL they are taken to, unless that leaves one open. */
function blockEnd(script: Script): number {
  const { cursor, codes, dialect } = script;
  if (dialect !== "mysql" && dialect !== "sqlite" && !script.hasUnbalancedComment) {
    const end = nestingCommentEnd(codes, cursor.position);
    if (codes[end] !== Char.END || dialect !== "any" || isBalanced(script, end)) return end;
    script.hasUnbalancedComment = true;
  }
  return past(codes, cursor.position + 2, "*/");
}

function isBalanced({ cursor }: Script, end: number): boolean {
  let depth = 0;
  for (let position = cursor.position; position < end; position++) {
    if (cursor.at("/*", position)) depth++;
    else if (cursor.at("*/", position)) depth--;
    else continue;
    position++;
  }
  return depth === 0;
}

function beginsLineComment(script: Script): boolean {
  const { cursor, codes, dialect } = script;
  const start = cursor.position;
  switch (codes[start]) {
    case Char.MINUS:
      // MySQL wants a space after the dashes, so that `1--1` is a sum. Its client also takes any at a line's start.
      if (codes[start + 1] !== Char.MINUS) return false;
      return dialect !== "mysql" || codes[start + 2] <= Char.SPACE || script.startsLine();
    case Char.HASH:
      return dialect === "mysql" || (dialect === "any" && isHashComment(script));
    case Char.SLASH:
      // As in Snowflake. With nothing after it, it is a delimiter.
      return (
        dialect === "any" &&
        script.before() !== Char.COLON &&
        codes[start + 1] === Char.SLASH &&
        IN_LINE[codes[skip(codes, start + 2, BLANK)]] !== 0
      );
    default:
      return false;
  }
}

/** A hash is a comment in MySQL, an operator in PostgreSQL, and the start of a temporary table's name in T-SQL. */
function isHashComment(script: Script): boolean {
  const { cursor, codes } = script;
  const start = cursor.position;
  const next = codes[start + 1];
  const isAfterOperand = script.expected === "keyword" && script.before() !== Char.SEMICOLON && !script.startsLine();
  if (WORD_START[next] || (next === Char.HASH && WORD_START[codes[start + 2]])) return !isTemporaryTable(script);
  const isPrompt = script.previous === start && (script.before() === Char.EQUALS || script.before() === Char.MINUS);
  if (isPrompt || next === Char.OPEN_BRACE) return false;
  if (!isAfterOperand) return true;
  const operand = codes[skip(codes, start + 1, BLANK)];
  const isOperator = next === Char.GREATER_THAN || next === Char.MINUS || next === Char.EQUALS;
  return !(isOperator || (DIGIT[operand] && DIGIT[script.before()]) || operand === Char.SINGLE_QUOTE);
}

/** Whether `#name` stands where a table can. */
function isTemporaryTable(script: Script): boolean {
  const { cursor, codes, keyword } = script;
  if (script.before() === Char.DOT || codes[skip(codes, cursor.position + 2, WORD)] === Char.DOT) return true;
  if (keyword) return script.expected !== "keyword" || !script.startsLine();
  return script.before() === Char.COMMA && script.doubleQuoted !== "string" && !script.startsLine();
}
