// JavaScript, TypeScript and JSX: the loop over one scope's tokens.
import { type Cursor, idleCursor, keepSpecimens, type Lexer } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, WHITE_SPACE } from "../shared/char-set.ts";
import { kind, NUMBER, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd } from "../shared/readers.ts";
import { readAngle, readBrace, readBracket, readParenthesis } from "./brackets.ts";
import { readJsx } from "./jsx.ts";
import { readWord } from "./keywords.ts";
import { numberEnd, readString, readTemplate } from "./literals.ts";
import { readDecorator } from "./names.ts";
import { readColon, readDot, readOperator, readQuestionMark } from "./operators.ts";
import { readRegex } from "./regex.ts";
import { declaresMembers, Expect, MDX_MODULE, PROGRAM, type Scope } from "./scopes.ts";
import { type Dialect, NAME_START, Script } from "./script.ts";

const HASHBANG = kind("hashbang", "comment");
/** With names, what cannot go on with a value: at the start of a line, it stands after an unwritten semicolon. */
const NEVER_CONTINUES = charSet(`"'@${DIGITS}`);
const MEMBER_START = charSet("[(<*+-");

type Reader = (script: Script) => void;

const SIGN_READERS: Record<string, Reader> = {
  ".": readDot,
  ",": readComma,
  ";": readSemicolon,
  "(": readParenthesis,
  "[": readBracket,
  "{": readBrace,
  '"': readString,
  "'": readString,
  "`": readTemplate,
  ":": readColon,
  "?": readQuestionMark,
  "<": readAngle,
  "/": readSlash,
  "@": readDecorator,
};

/**
 * By a token's first code; nothing for a closing bracket or the end. With a `switch`, the engine would compile the
 * whole loop again each time that a new kind of token came.
 */
const READERS = Array.from({ length: Char.NON_ASCII + 1 }, (_, code): Reader | undefined => {
  const sign = String.fromCharCode(code);
  if (")]}\0".includes(sign)) return undefined;
  return NAME_START[code] ? readWord : DIGIT[code] ? readNumber : (SIGN_READERS[sign] ?? readOperator);
});

export const JAVASCRIPT: Dialect = { isTyped: false, hasAssertions: false, readElement: readJsx, readWord: undefined };
export const TYPESCRIPT: Dialect = { ...JAVASCRIPT, isTyped: true, hasAssertions: true };
export const TSX: Dialect = { ...JAVASCRIPT, isTyped: true };

export function createScript(cursor: Cursor, dialect: Dialect): Script {
  return new Script(cursor, dialect, readCode);
}

export function scriptLexer(dialect: Dialect, scope: Scope = PROGRAM): Lexer {
  return (cursor) => {
    if (cursor.at("#!")) cursor.take(HASHBANG, lineEnd(cursor.codes, cursor.position));
    createScript(cursor, dialect).read(scope);
  };
}

function readCode(script: Script): void {
  const { cursor, codes, scope } = script;
  for (;;) {
    let start = cursor.position;
    let code = codes[start];
    // Most tokens follow one space or none, which is not worth a call.
    if (code === Char.SPACE) {
      code = codes[++start];
      cursor.position = start;
    }
    if (code <= Char.SPACE || code === Char.SLASH || code === Char.NON_ASCII) {
      code = script.skipTrivia();
      start = cursor.position;
    }
    if (start === script.firstOnLine) {
      if (scope === MDX_MODULE && isAfterBlankLine(codes, start)) return;
      if (beginsItem(script, code)) script.beginItem();
    }
    const read = READERS[code];
    if (read) read(script);
    else if (code === Char.END || (code === Char.CLOSE_BRACE ? scope.closer !== "none" : scope.closer === "any"))
      return;
    else script.take(PUNCTUATION, start + 1, code === Char.CLOSE_BRACE ? Expect.STATEMENT : Expect.OPERATOR);
  }
}

function readComma(script: Script): void {
  script.take(
    PUNCTUATION,
    script.cursor.position + 1,
    script.frame.declaration ? Expect.BINDING : script.scope.afterComma,
  );
}

function readSemicolon(script: Script): void {
  script.cursor.take(PUNCTUATION, script.cursor.position + 1);
  script.beginItem();
}

function readSlash(script: Script): void {
  if (!mayBeRegex(script) || !readRegex(script)) readOperator(script);
}

function readNumber(script: Script): void {
  const end = numberEnd(script.codes, script.cursor.position);
  script.take(NUMBER, end, script.expect === Expect.KEY ? Expect.AFTER_KEY : Expect.OPERATOR);
}

function isAfterBlankLine(codes: Uint8Array, start: number): boolean {
  let lineFeeds = 0;
  for (let at = start - 1; WHITE_SPACE[codes[at]] === 1; at--) if (codes[at] === Char.LINE_FEED) lineFeeds++;
  return lineFeeds > 1;
}

function beginsItem({ expect, scope }: Script, code: number): boolean {
  if (expect < Expect.OPERATOR && expect !== Expect.STATEMENT) return false;
  if (NAME_START[code] !== 0 || NEVER_CONTINUES[code] !== 0) return true;
  return expect === Expect.AFTER_TYPE && MEMBER_START[code] !== 0 && declaresMembers(scope);
}

/** A fence may list regexes with no semicolons, and a division that begins a line has a space after it. */
function mayBeRegex(script: Script): boolean {
  return script.expect < Expect.OPERATOR || (script.isFirstOnLine && script.cursor.peek(1) !== Char.SPACE);
}

keepSpecimens(createScript(idleCursor(), JAVASCRIPT));
