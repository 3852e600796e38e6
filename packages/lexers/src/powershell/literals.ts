// Variables, strings, numbers, types and comments.
import type { Cursor } from "@fenceline/tokenizer";
import { codeBefore, DOC_TAG, numberEnd } from "../scripting/pieces.ts";
import { closesOnLine, NONE, quoting, readQuoted, readTextLine } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import {
  allBut,
  BLANK,
  charSet,
  DIGITS,
  IN_LINE,
  LETTER,
  LETTERS,
  LINE_BREAK,
  WORD,
  WORD_START,
} from "../shared/char-set.ts";
import { BOOLEAN, CLASS_NAME, COMMENT, kind, PUNCTUATION, STRING, VARIABLE } from "../shared/kinds.ts";
import { past, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { Holds, type Script } from "./state.ts";

const ATTRIBUTE = kind("annotation");
const VERBATIM = quoting(STRING, NONE, undefined, NONE);
const EXPANDABLE = quoting(STRING, Char.DOLLAR, undefined, Char.BACKTICK);

const VARIABLES = new WordTable(
  [
    ["true false null", BOOLEAN],
    [
      `_ $ ? ^ args Error ErrorActionPreference ExecutionContext HOME Host input IsLinux IsMacOS IsWindows LASTEXITCODE
       Matches MyInvocation PID PROFILE PSBoundParameters PSCmdlet PSCommandPath PSCulture PSDefaultParameterValues
       PSEdition PSHOME PSItem PSScriptRoot PSStyle PSVersionTable PWD this ConfirmPreference DebugPreference
       InformationPreference ProgressPreference VerbosePreference WarningPreference WhatIfPreference`,
      kind("variable", "builtin"),
    ],
  ],
  { ignoreCase: true },
);
const NUMBER_SUFFIXES = new WordTable([["d l n s u y ul us uy kb mb gb tb pb", true]], { ignoreCase: true });
const HELP_KEYWORDS = new WordTable(
  [
    [
      "component description example externalhelp functionality inputs link notes outputs parameter role synopsis",
      true,
    ],
  ],
  { ignoreCase: true },
);
const SPECIAL_NAME = charSet("$?^");
const IN_BRACED_NAME = allBut("{}\n\r");
const IN_TYPE_NAME = charSet(`${LETTERS}${DIGITS}_.+\``);
const IN_HELP_TEXT = allBut("\n");

/** Takes `$name`, `$env:name`, `${any name}` or `@splat`. Returns false if no name follows the sign. */
export function readVariable(cursor: Cursor): boolean {
  const { codes } = cursor;
  const name = cursor.position + 1;
  let end = skip(codes, name, WORD);
  if (end > name) {
    if (codes[end] === Char.COLON && WORD[codes[end + 1]]) end = skip(codes, end + 1, WORD);
  } else if (SPECIAL_NAME[codes[name]]) end++;
  else if (codes[name] === Char.OPEN_BRACE) {
    end = skip(codes, name + 1, IN_BRACED_NAME);
    if (codes[end++] !== Char.CLOSE_BRACE) return false;
  } else return false;
  cursor.take(VARIABLES.get(codes, name, end) ?? VARIABLE, end);
  return true;
}

/** A doubled quote ends one token and begins the next. Returns false for an apostrophe within a word. */
export function readString(script: Script): boolean {
  const { cursor, codes } = script;
  const { position } = cursor;
  if (WORD[codeBefore(cursor, position)] && !closesOnLine(codes, position)) return false;
  readQuoted(script, codes[position] === Char.SINGLE_QUOTE ? VERBATIM : EXPANDABLE, position + 1, codes[position]);
  return true;
}

/** From `@"` at the end of a line to `"@` at the start of one. */
export function readHereString(script: Script): boolean {
  const { cursor, codes } = script;
  const quote = cursor.peek(1);
  if (quote !== Char.SINGLE_QUOTE && quote !== Char.DOUBLE_QUOTE) return false;
  let position = skip(codes, cursor.position + 2, BLANK);
  if (IN_LINE[codes[position]]) return false;
  const token = cursor.open(STRING);
  while (codes[position] !== Char.END) {
    // PowerShell allows no space before the closer, but a fence that was indented may have some.
    position = skip(codes, skip(codes, position, LINE_BREAK), BLANK);
    if (
      codes[position] === quote &&
      codes[position + 1] === Char.AT &&
      codes[position + 2] !== quote &&
      !WORD[codes[position + 2]]
    ) {
      position += 2;
      break;
    }
    position = readTextLine(script, quote === Char.SINGLE_QUOTE ? VERBATIM : EXPANDABLE, position);
  }
  cursor.position = position;
  cursor.close(token);
  return true;
}

/** With its type or multiplier, as in `10mb`. */
export function suffixedNumberEnd(codes: Uint8Array, start: number): number {
  const digitsEnd = numberEnd(codes, start);
  const end = skip(codes, digitsEnd, LETTER);
  return end > digitsEnd && NUMBER_SUFFIXES.get(codes, digitsEnd, end) ? end : digitsEnd;
}

/** `[int]`, `[List[string]]` or `[Parameter(Mandatory)]`, as far as it is one. */
export function readType(script: Script): void {
  const { cursor, codes } = script;
  let depth = 0;
  do {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    if (WORD_START[code]) {
      const end = skip(codes, start + 1, IN_TYPE_NAME);
      cursor.take(codes[end] === Char.OPEN_PAREN ? ATTRIBUTE : CLASS_NAME, end);
    } else if (code === Char.OPEN_PAREN) script.readGroup(1, Holds.ATTRIBUTE_ARGUMENTS);
    else {
      if (code === Char.OPEN_BRACKET) depth++;
      else if (code === Char.CLOSE_BRACKET) depth--;
      else if (code !== Char.COMMA) return;
      cursor.take(PUNCTUATION, start + 1);
    }
  } while (depth > 0);
}

/** `<# … #>`, with the keywords of comment-based help. */
export function readBlockComment(cursor: Cursor): void {
  const { codes } = cursor;
  const token = cursor.open(COMMENT);
  cursor.within(past(codes, cursor.position + 2, "#>"), readHelpKeywords);
  cursor.close(token);
}

function readHelpKeywords(cursor: Cursor): void {
  const { codes } = cursor;
  for (
    let at = skip(codes, cursor.position, IN_HELP_TEXT);
    codes[at] !== Char.END;
    at = skip(codes, at, IN_HELP_TEXT)
  ) {
    at = skip(codes, at + 1, BLANK);
    if (codes[at] !== Char.DOT || !LETTER[codes[at + 1]]) continue;
    const end = skip(codes, at + 1, LETTER);
    if (HELP_KEYWORDS.get(codes, at + 1, end)) cursor.tokens.add(DOC_TAG, at, end);
  }
}
