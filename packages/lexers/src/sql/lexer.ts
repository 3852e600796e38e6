import type { Lexer } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { NUMBER, OPERATOR, PUNCTUATION, VARIABLE } from "../shared/kinds.ts";
import { exponentEnd, skip } from "../shared/readers.ts";
import { readTemplate } from "../templates/tags.ts";
import { readComment } from "./comments.ts";
import { readDollar } from "./dollars.ts";
import { readWord } from "./names.ts";
import { readBracket, readDoubleQuoted, readQuotedName, readString } from "./quotes.ts";
import { skipResults } from "./results.ts";
import { type Dialect, Script } from "./script.ts";
import { readMetaCommand, skipData } from "./statements.ts";

const IN_NUMBER = charSet(`${DIGITS}_`);
const OPERATOR_START = charSet("+-*/<>=~!@#%^&|?:");
/** A sign such as `-` or `*` is left out, since it more often begins the next operand or a comment. */
const IN_OPERATOR = charSet("<>=~&|");

export function sqlLexer(dialect: Dialect): Lexer {
  return (cursor) => run(new Script(cursor, dialect));
}

function run(script: Script): void {
  const { cursor, codes } = script;
  skipResults(script);
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (WORD_START[code]) readWord(script);
    else if (script.delimiter !== "" && cursor.at(script.delimiter)) endStatement(script, script.delimiter.length);
    else if (code === Char.END) return;
    else readOther(script, code, start);
  }
}

function readOther(script: Script, code: number, start: number): void {
  const { cursor } = script;
  switch (code) {
    case Char.SEMICOLON:
      endStatement(script, 1);
      break;
    case Char.OPEN_BRACE:
      readBrace(script);
      break;
    case Char.COMMA:
    case Char.OPEN_PAREN:
      cursor.take(PUNCTUATION, start + 1);
      script.passed("expression");
      break;
    case Char.CLOSE_PAREN:
    case Char.CLOSE_BRACKET:
    case Char.CLOSE_BRACE:
      cursor.take(PUNCTUATION, start + 1);
      script.passed("keyword");
      break;
    case Char.OPEN_BRACKET:
      readBracket(script);
      break;
    case Char.SINGLE_QUOTE:
      readString(script, start);
      break;
    case Char.DOUBLE_QUOTE:
      readDoubleQuoted(script);
      break;
    case Char.BACKTICK:
      readQuotedName(script);
      break;
    case Char.DOLLAR:
      readDollar(script, run);
      break;
    case Char.BACKSLASH:
      readMetaCommand(script);
      break;
    case Char.DOT:
      readDot(script);
      break;
    default:
      if (DIGIT[code]) readNumber(script);
      else if (!readComment(script) && !readSigil(script, code)) readOperator(script, code);
  }
}

function endStatement(script: Script, length: number): void {
  script.cursor.take(PUNCTUATION, script.cursor.position + length);
  script.passed("keyword");
  script.hasForeignBody = false;
  script.isGrant = false;
  script.isInValues = false;
  script.isCreating = false;
  if (script.hasData) skipData(script);
  else skipResults(script);
}

/** dbt's `{{ ref("a") }}` stands for a name or a value; its statements and comments leave all as it was. */
function readBrace(script: Script): void {
  const { cursor } = script;
  const isValue = cursor.peek(1) === Char.OPEN_BRACE;
  if (!readTemplate(cursor)) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    script.passed("expression");
  } else if (isValue) script.passedName();
}

function readDot(script: Script): void {
  const { cursor } = script;
  if (DIGIT[cursor.peek(1)] && !(script.previous === cursor.position && WORD[script.before()])) readNumber(script);
  else {
    cursor.take(PUNCTUATION, cursor.position + 1);
    script.passed(script.expected === "object" ? "object" : "expression");
  }
}

function readNumber(script: Script): void {
  const { cursor, codes } = script;
  const whole = skip(codes, cursor.position, IN_NUMBER);
  const hasFraction = codes[whole] === Char.DOT && codes[whole + 1] !== Char.DOT;
  const end = exponentEnd(codes, hasFraction ? skip(codes, whole + 1, IN_NUMBER) : whole);
  cursor.take(NUMBER, skip(codes, end, WORD));
  script.passed("keyword");
}

/** A variable or parameter, as `@total`, `@@version`, `:id` or `?1`; or T-SQL's temporary table, as `#orders`. */
function readSigil(script: Script, code: number): boolean {
  const { cursor, codes } = script;
  const start = cursor.position;
  const isDoubled = code !== Char.COLON && (codes[start + 1] === code || codes[start + 1] === Char.HASH);
  const name = isDoubled ? start + 2 : start + 1;
  if (!WORD[codes[name]]) return false;
  const isAttached = script.touchesOperand();
  if (code === Char.HASH && script.dialect !== "postgresql" && !isAttached) cursor.position = skip(codes, name, WORD);
  else if (code === Char.AT || ((code === Char.COLON || code === Char.QUESTION) && !isAttached)) {
    cursor.take(VARIABLE, skip(codes, name, WORD));
  } else return false;
  script.passed("keyword");
  return true;
}

function readOperator(script: Script, code: number): void {
  const { cursor, codes } = script;
  const start = cursor.position;
  if (!OPERATOR_START[code]) cursor.position++;
  else if (cursor.at("::")) {
    cursor.take(OPERATOR, start + 2);
    script.passed("keyword");
  } else if (script.expected !== "keyword" && (code === Char.QUESTION || code === Char.STAR)) {
    // Where an operand is due, these are a parameter and all columns.
    cursor.take(code === Char.STAR ? OPERATOR : VARIABLE, start + 1);
    script.passed("keyword");
  } else {
    const isPair = cursor.at("<@") || cursor.at("<#") || cursor.at("@@") || cursor.at("~*");
    cursor.take(OPERATOR, skip(codes, start + (isPair ? 2 : 1), IN_OPERATOR));
    script.passed("expression");
  }
}
