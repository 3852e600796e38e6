// Literals that begin with a sign. Each reader returns false, having done nothing, if the sign is an operator.
import { codeBefore, SYMBOL } from "../scripting/pieces.ts";
import { closerOf, closesOnLine, NONE, type Quoting, quoting, readQuoted } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGIT, LETTER, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { CHARACTER, kind, VARIABLE } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { Expect, type Ruby } from "./state.ts";

const STRING_LITERAL = kind("string-literal", "string");
const RAW = quoting(STRING_LITERAL);
const EXPANDED = quoting(STRING_LITERAL, Char.HASH);
const COMMAND = quoting(kind("command-literal", "command", "string"), Char.HASH);
const PATTERN = quoting(kind("regex-literal", "regex"), Char.HASH, charSet("imxounes"));
const RAW_SYMBOL = quoting(SYMBOL);
const EXPANDED_SYMBOL = quoting(SYMBOL, Char.HASH);

const PERCENT_FORMS = new WordTable<Quoting>([
  ["q w", RAW],
  ["Q W", EXPANDED],
  ["i s", RAW_SYMBOL],
  ["I", EXPANDED_SYMBOL],
  ["r", PATTERN],
  ["x", COMMAND],
]);
const DELIMITER = charSet("([{<|!/'\"^~@#$%&*-+:;,.?`");
/** Without a letter, `%` before another sign is more often a fragment of something else. */
const BARE_DELIMITER = charSet("([{<|!/'\"^~@");
const IN_OPERATOR_NAME = charSet("+-*/%&|^<>=~!`");
const SPECIAL_GLOBAL = charSet("~*$?!@/\\;,.=:<>\"&`'+");
const VISIBLE = allBut(" \t\n\r");

/** Whether the sign at the cursor begins an operand: as in `x = /a/`, or `puts /a/` but not `x / a`. */
export function beginsOperand({ cursor, expect }: Ruby, signLength = 1): boolean {
  if (expect === Expect.OPERATOR || expect === Expect.METHOD) return false;
  if (expect !== Expect.ARGUMENT) return true;
  const next = cursor.peek(signLength);
  return BLANK[codeBefore(cursor, cursor.position)] !== 0 && VISIBLE[next] !== 0 && next !== Char.EQUALS;
}

export function readString(ruby: Ruby): boolean {
  const { cursor, codes } = ruby;
  const { position } = cursor;
  const quote = codes[position];
  if (WORD[codeBefore(cursor, position)] && !closesOnLine(codes, position)) return false;
  readQuoted(
    ruby,
    quote === Char.SINGLE_QUOTE ? RAW : quote === Char.BACKTICK ? COMMAND : EXPANDED,
    position + 1,
    quote,
  );
  return true;
}

export function readRegex(ruby: Ruby): boolean {
  const { cursor, codes } = ruby;
  if (!beginsOperand(ruby) || (ruby.expect === Expect.ARGUMENT && !closesOnLine(codes, cursor.position))) return false;
  readQuoted(ruby, PATTERN, cursor.position + 1, Char.SLASH);
  return true;
}

/** `%w[a b]`, `%r{a}`, `%(a)` and the like. */
export function readPercentLiteral(ruby: Ruby): boolean {
  const { cursor, codes } = ruby;
  const letter = cursor.position + 1;
  const hasLetter = LETTER[codes[letter]] !== 0;
  const form = hasLetter ? PERCENT_FORMS.get(codes, letter, letter + 1) : EXPANDED;
  const opening = hasLetter ? letter + 1 : letter;
  const opener = codes[opening];
  if (!form || !(hasLetter ? DELIMITER : BARE_DELIMITER)[opener] || !beginsOperand(ruby)) return false;
  const closer = closerOf(opener);
  readQuoted(ruby, form, opening + 1, closer, closer === opener ? NONE : opener);
  return true;
}

/** `?a` and `?\n`. */
export function readCharacter(ruby: Ruby): boolean {
  const { cursor, codes } = ruby;
  const first = cursor.position + 1;
  if (!VISIBLE[codes[first]] || !beginsOperand(ruby)) return false;
  if (codes[first] === Char.BACKSLASH) cursor.take(CHARACTER, skip(codes, escapeEnd(codes, first), WORD));
  else if (WORD[codes[first]] && WORD[codes[first + 1]]) return false;
  else cursor.take(CHARACTER, first + 1);
  return true;
}

export function readSymbol(ruby: Ruby): boolean {
  const { cursor, codes } = ruby;
  const first = cursor.position + 1;
  const code = codes[first];
  const isTouching = ruby.expect === Expect.OPERATOR && !WHITE_SPACE[codeBefore(cursor, cursor.position)];
  if (isTouching) return false;
  if (code === Char.DOUBLE_QUOTE) readQuoted(ruby, EXPANDED_SYMBOL, first + 1, code);
  else if (code === Char.SINGLE_QUOTE) readQuoted(ruby, RAW_SYMBOL, first + 1, code);
  else {
    const end = code === Char.AT || code === Char.DOLLAR ? variableEnd(codes, first) : methodNameEnd(ruby, first);
    if (end === first) return false;
    cursor.take(SYMBOL, end);
  }
  return true;
}

export function readVariable({ cursor, codes }: Ruby): boolean {
  const end = variableEnd(codes, cursor.position);
  if (end === cursor.position) return false;
  cursor.take(VARIABLE, end);
  return true;
}

/** The end of `@a`, `@@a`, `$a`, `$1` or `$!`, or `sigil` if none stands there. */
export function variableEnd(codes: Uint8Array, sigil: number): number {
  const isGlobal = codes[sigil] === Char.DOLLAR;
  const name = !isGlobal && codes[sigil + 1] === Char.AT ? sigil + 2 : sigil + 1;
  if (WORD_START[codes[name]] || (isGlobal && DIGIT[codes[name]])) return skip(codes, name, WORD);
  return isGlobal && SPECIAL_GLOBAL[codes[name]] ? name + 1 : sigil;
}

/** With a `?` or `!` that is no part of `!=`. */
export function nameEnd(codes: Uint8Array, start: number): number {
  const end = skip(codes, start, WORD);
  if (codes[end] !== Char.QUESTION && codes[end] !== Char.EXCLAMATION) return end;
  return codes[end + 1] === Char.EQUALS && codes[end + 2] !== Char.GREATER_THAN ? end : end + 1;
}

/** As after `def` or `:`, where a name may be a setter's or an operator's. It is `start` if none stands there. */
export function methodNameEnd({ cursor, codes }: Ruby, start: number): number {
  if (WORD_START[codes[start]]) {
    const end = nameEnd(codes, start);
    return codes[end] === Char.EQUALS && !IN_OPERATOR_NAME[codes[end + 1]] ? end + 1 : end;
  }
  if (cursor.at("[]", start)) return start + (codes[start + 2] === Char.EQUALS ? 3 : 2);
  const end = skip(codes, start, IN_OPERATOR_NAME);
  return end > start && codes[end] === Char.AT ? end + 1 : end;
}
