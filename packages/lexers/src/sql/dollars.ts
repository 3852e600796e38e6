// What a dollar begins: PostgreSQL's `$tag$…$tag$`, or a parameter such as `$1`.
import { Char } from "../shared/char.ts";
import { DIGIT, WHITE_SPACE, WORD } from "../shared/char-set.ts";
import { PUNCTUATION, STRING, VARIABLE } from "../shared/kinds.ts";
import { find, skip } from "../shared/readers.ts";
import { Script } from "./script.ts";
import { isForeignLanguage } from "./statements.ts";
import { setOf, wordAt } from "./words.ts";

const BEFORE_BODY = setOf("as do");
/** Each body is searched for its end before it is read, so this bounds how often the text is passed over. */
const MAX_BODIES = 3;

export function readDollar(script: Script, run: (body: Script) => void): void {
  const { cursor, codes, dialect } = script;
  const start = cursor.position;
  const nameEnd = skip(codes, start + 1, WORD);
  const isInName = script.previous === start && script.keyword === undefined && WORD[script.before()];
  const isQuote =
    codes[nameEnd] === Char.DOLLAR && !DIGIT[codes[start + 1]] && (dialect === "any" || dialect === "postgresql");
  if (isInName) cursor.position = nameEnd;
  else if (!isQuote) cursor.take(VARIABLE, nameEnd);
  // In a part of a MySQL script, it is the delimiter.
  else if (script.keyword?.name === "end" || script.before() === Char.SEMICOLON) cursor.take(PUNCTUATION, nameEnd + 1);
  else readQuoted(script, nameEnd + 1, run);
  script.passed("keyword");
}

/** A function's body is shown as the code that it is, if it is SQL. Any other is a string. */
function readQuoted(script: Script, from: number, run: (body: Script) => void): void {
  const { cursor, codes } = script;
  const tag = cursor.text.slice(cursor.position, from);
  const closer = closerStart(script, from, tag);
  const end = codes[closer] === Char.END ? closer : closer + tag.length;
  const isCode =
    script.follows(BEFORE_BODY) &&
    script.bodies < MAX_BODIES &&
    !script.hasForeignBody &&
    !isBeforeForeignLanguage(codes, end);
  if (!isCode) {
    cursor.take(STRING, end);
    return;
  }
  cursor.take(PUNCTUATION, from);
  const body = new Script(cursor, "postgresql");
  body.bodies = script.bodies + 1;
  cursor.within(closer, () => run(body));
  if (end > closer) cursor.take(PUNCTUATION, end);
}

function closerStart({ cursor, codes }: Script, from: number, tag: string): number {
  for (let position = from; ; position++) {
    position = find(codes, position, "$");
    if (codes[position] === Char.END) return position;
    if (position + tag.length <= cursor.end && cursor.text.startsWith(tag, position)) return position;
  }
}

function isBeforeForeignLanguage(codes: Uint8Array, from: number): boolean {
  const start = skip(codes, from, WHITE_SPACE);
  const end = skip(codes, start, WORD);
  return end > start && wordAt(codes, start, end)?.name === "language" && isForeignLanguage(codes, end);
}
