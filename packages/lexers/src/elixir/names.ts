// Keywords, and what a name is by what stands around it.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, DIGITS, UPPER, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { BOOLEAN, CONSTANT, FUNCTION, KEYWORD, type Kind, kind } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

/** What the last token was. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum After {
  OTHER,
  MODULE,
  MODULE_AND_DOT,
  DOT,
  PIPE,
  DEFINER,
}

export const ATOM = kind("atom", "symbol");
const MODULE = kind("module", "class-name");

const RESERVED = "after and catch do else end fn in not or rescue when";
/** The macros that do the work of other languages' keywords are names too, as in `alias = 1`. */
const WORDS = new WordTable<{ kind: Kind; isMacro?: true; next?: After }>([
  [RESERVED, { kind: KEYWORD }],
  ["true false nil", { kind: BOOLEAN }],
  ["__MODULE__ __DIR__ __ENV__ __CALLER__ __STACKTRACE__", { kind: CONSTANT, next: After.MODULE }],
  [
    "def defp defmacro defmacrop defguard defguardp defdelegate defn defnp",
    { kind: KEYWORD, isMacro: true, next: After.DEFINER },
  ],
  [
    `alias case cond defexception defimpl defmodule defoverridable defprotocol defstruct for if import quote raise
     receive require reraise super throw try unless unquote unquote_splicing use with`,
    { kind: KEYWORD, isMacro: true },
  ],
]);
const INFIX_WORDS = new WordTable([["after and catch do else end in not or rescue when", true]]);
const BEGINS_ARGUMENT = charSet(`"'@[{(%${DIGITS}`);
/** These begin an argument if they touch a name. */
const PREFIX = charSet(":~&^!");
const AFTER_VARIABLE = charSet("=,.)]}|>\n\r");
const AFTER_VARIABLE_TOO = ["->", "<-", "when ", "in "];

export function nameEnd(codes: Uint8Array, start: number): number {
  const end = skip(codes, start, WORD);
  const isMarked = codes[end] === Char.QUESTION || (codes[end] === Char.EXCLAMATION && codes[end + 1] !== Char.EQUALS);
  return isMarked ? end + 1 : end;
}

export function readWord(cursor: Cursor, after: After): After {
  const { codes, position: start } = cursor;
  const end = nameEnd(codes, start);
  if (codes[end] === Char.COLON && (WHITE_SPACE[codes[end + 1]] || codes[end + 1] === Char.END)) {
    cursor.take(ATOM, end + 1);
    return After.OTHER;
  }
  if (UPPER[codes[start]]) {
    cursor.take(MODULE, aliasEnd(codes, end));
    return After.MODULE;
  }
  const word = after === After.DOT || after === After.MODULE_AND_DOT ? undefined : WORDS.get(codes, start, end);
  if (word && !(word.isMacro && isVariable(cursor, end, after))) {
    cursor.take(word.kind, end);
    return word.next ?? After.OTHER;
  }
  const isFunction = after === After.MODULE_AND_DOT || after === After.DEFINER || after === After.PIPE;
  if (isFunction || isCalled(cursor, end)) cursor.take(FUNCTION, end);
  else cursor.position = end;
  return After.OTHER;
}

function aliasEnd(codes: Uint8Array, firstEnd: number): number {
  let end = firstEnd;
  while (codes[end] === Char.DOT && UPPER[codes[end + 1]]) end = skip(codes, end + 1, WORD);
  return end;
}

function isVariable(cursor: Cursor, end: number, after: After): boolean {
  if (after === After.DEFINER) return !cursor.at("unquote");
  const next = skip(cursor.codes, end, BLANK);
  return AFTER_VARIABLE[cursor.codes[next]] !== 0 || AFTER_VARIABLE_TOO.some((sign) => cursor.at(sign, next));
}

/** With parentheses or without, or named as in `&name/1`. */
function isCalled({ codes, position, start: textStart }: Cursor, end: number): boolean {
  if (codes[end] === Char.SLASH) {
    return DIGIT[codes[end + 1]] !== 0 && position > textStart && codes[position - 1] === Char.AMPERSAND;
  }
  if (!BLANK[codes[end]]) return codes[end] === Char.OPEN_PAREN;
  const start = skip(codes, end, BLANK);
  const code = codes[start];
  if (!WORD_START[code]) return BEGINS_ARGUMENT[code] !== 0 || (PREFIX[code] !== 0 && WORD[codes[start + 1]] !== 0);
  const wordEnd = skip(codes, start, WORD);
  if (codes[wordEnd] === Char.COLON || !INFIX_WORDS.get(codes, start, wordEnd)) return true;
  // `schema do` is a call, and the name in `if ready do` is not.
  return codes[start] === Char.LOWER_D && beginsLine(codes, position, textStart);
}

function beginsLine(codes: Uint8Array, position: number, textStart: number): boolean {
  let at = position;
  while (at > textStart && BLANK[codes[at - 1]]) at--;
  return at === textStart || codes[at - 1] === Char.LINE_FEED;
}
