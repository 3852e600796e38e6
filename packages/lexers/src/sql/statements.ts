// The statements and clients' commands that change how the text after them is read.
import { Char } from "../shared/char.ts";
import { allBut, BLANK, LETTER, WHITE_SPACE, WORD } from "../shared/char-set.ts";
import { KEYWORD, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { type Script, wordSet } from "./script.ts";

const IN_DELIMITER = allBut(" \t\r\n\x80'\"");
const MAX_DELIMITER_LENGTH = 8;
const SQL_LANGUAGES = wordSet("sql plpgsql");

export function noteKeyword(script: Script, name: string): void {
  switch (name) {
    case "create":
      script.isCreating = true;
      break;
    case "delimiter":
      readDelimiter(script);
      break;
    case "extract":
      readField(script);
      break;
    case "grant":
    case "revoke":
      script.isGrant = true;
      break;
    case "stdin":
      script.hasData = true;
      break;
    case "language":
      script.hasForeignBody = isForeignLanguage(script.codes, script.cursor.position);
      break;
    case "auto_increment":
    case "engine":
      noteMysql(script);
      break;
    case "enum":
    case "in":
    case "values":
      script.isInValues = true;
  }
}

export function noteMysql(script: Script): void {
  script.doubleQuoted ??= "string";
}

/** The `epoch` of `EXTRACT(epoch FROM …)`. */
function readField(script: Script): void {
  const { cursor, codes } = script;
  const opener = skip(codes, cursor.position, BLANK);
  if (codes[opener] !== Char.OPEN_PAREN || !LETTER[codes[opener + 1]]) return;
  cursor.position = opener;
  cursor.take(PUNCTUATION, opener + 1);
  cursor.take(KEYWORD, skip(codes, opener + 1, WORD));
  script.passed("keyword");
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
