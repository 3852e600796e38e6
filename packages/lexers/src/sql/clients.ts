// What the command-line clients add to SQL, and the keywords that change how later text is read.
import { Char } from "../shared/char.ts";
import { allBut, BLANK, LETTER, WHITE_SPACE, WORD } from "../shared/char-set.ts";
import { KEYWORD, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { type Script, wordSet } from "./script.ts";

const IN_DELIMITER = allBut(" \t\r\n\x80'\"");
const MAX_DELIMITER_LENGTH = 8;
const SQL_LANGUAGES = wordSet("sql plpgsql");

const NOTES = new WordTable<(script: Script) => void>(
  [
    ["delimiter", readDelimiter],
    ["stdin", noteData],
    ["language", noteLanguage],
    ["engine auto_increment", noteMysql],
    ["values in enum", noteValues],
  ],
  { ignoreCase: true },
);

export function noteKeyword(script: Script, start: number, end: number): void {
  NOTES.get(script.codes, start, end)?.(script);
}

export function noteMysql(script: Script): void {
  script.doubleQuoted ??= "string";
}

function noteValues(script: Script): void {
  script.isInValues = true;
}

function noteData(script: Script): void {
  script.hasData = true;
}

function noteLanguage(script: Script): void {
  script.hasForeignBody = isForeignLanguage(script.codes, script.cursor.position);
}

/** Whether the name after `LANGUAGE` is that of Python or the like. */
export function isForeignLanguage(codes: Uint8Array, from: number): boolean {
  const first = skip(codes, from, WHITE_SPACE);
  const start = codes[first] === Char.SINGLE_QUOTE || codes[first] === Char.DOUBLE_QUOTE ? first + 1 : first;
  const end = skip(codes, start, WORD);
  return end > start && !SQL_LANGUAGES.get(codes, start, end);
}

/** MySQL's `DELIMITER $$`. In PostgreSQL's `COPY` the word has a string after it. */
function readDelimiter(script: Script): void {
  const { cursor, codes } = script;
  const start = skip(codes, cursor.position, BLANK);
  let end = start;
  while (IN_DELIMITER[codes[end]] && end - start < MAX_DELIMITER_LENGTH) end++;
  if (end === start || WORD[codes[start]]) return;
  const delimiter = cursor.text.slice(start, end);
  script.delimiter = delimiter === ";" ? "" : delimiter;
  cursor.position = start;
  cursor.take(PUNCTUATION, end);
  script.passed("keyword");
  noteMysql(script);
}

/** The rows after `COPY … FROM stdin;`, up to the line `\.`. Without that line, they are taken to be left out. */
export function skipData(script: Script): void {
  const { cursor, codes } = script;
  script.hasData = false;
  if (script.lacksDataEnd) return;
  let line = cursor.position;
  do line = skip(codes, lineEnd(codes, line), WHITE_SPACE);
  while (codes[line] !== Char.END && !cursor.at("\\.", line));
  if (codes[line] === Char.END) script.lacksDataEnd = true;
  else cursor.position = line;
}

/** psql's `\connect`, or MySQL's `\G`. */
export function readMetaCommand(script: Script): void {
  const { cursor, codes } = script;
  const start = cursor.position;
  const end = skip(codes, start + 1, WORD);
  if (!LETTER[codes[start + 1]]) cursor.position++;
  else {
    cursor.take(KEYWORD, end);
    // Its line is not SQL, and an apostrophe in a message opens nothing.
    if (cursor.at("\\echo", start) || cursor.at("\\i", start)) cursor.position = lineEnd(codes, end);
  }
  script.passed("keyword");
}
