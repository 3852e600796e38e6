// Angular's templates: bindings, interpolations and the `@` blocks.
import type { Cursor } from "@fenceline/tokenizer";
import { createScript, TSX } from "../javascript/code.ts";
import { Expect, scope } from "../javascript/scopes.ts";
import type { Dialect, Script } from "../javascript/script.ts";
import { readScriptOrStyle } from "../markup/content.ts";
import { takeSigns } from "../markup/directives.ts";
import { type Embedded, takeLexed } from "../markup/embedded.ts";
import { expressionsIn, readMustache } from "../markup/expressions.ts";
import { readHtmlAttributeName } from "../markup/html.ts";
import { readNodes } from "../markup/nodes.ts";
import { Page, type Syntax } from "../markup/page.ts";
import { ATTRIBUTE_NAME } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, LETTER, WHITE_SPACE, WORD } from "../shared/char-set.ts";
import { FUNCTION, KEYWORD, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const BLOCKS = new WordTable([["if else for empty switch case default defer placeholder loading error let", true]]);
/** Keywords where a name follows them. */
const CLAUSES = new WordTable([["after hydrate minimum on prefetch then track when", true]]);
const BINDING_START = charSet("[(*#");
const SIGNS = charSet("[]().");
const IN_DECLARATION = allBut(";\n");
const PARAMETERS = scope(Expect.OPERAND, Expect.OPERAND, "any");

function readWord(script: Script, end: number): boolean {
  const { cursor, codes } = script;
  const start = cursor.position;
  const { tokens } = cursor;
  const last = tokens.length - 1;
  const isPipe = last >= 0 && tokens.end(last) - tokens.start(last) === 1 && codes[tokens.start(last)] === Char.PIPE;
  if (isPipe && skip(codes, tokens.end(last), WHITE_SPACE) === start) script.take(FUNCTION, end, Expect.AFTER_KEY);
  else if (script.expect === Expect.PROPERTY) return false;
  // It names a value, where TypeScript's would begin a type.
  else if (cursor.at("as ")) script.take(KEYWORD, end, Expect.OPERAND);
  else if (CLAUSES.get(codes, start, end) && isBeforeOperand(codes, end)) script.take(KEYWORD, end, Expect.OPERAND);
  else return false;
  return true;
}

function isBeforeOperand(codes: Uint8Array, end: number): boolean {
  const next = codes[skip(codes, end, BLANK)];
  return WORD[next] === 1 || next === Char.DOLLAR;
}

const DIALECT: Dialect = { ...TSX, readWord };
const CODE = expressionsIn(DIALECT);

function readAttributeName(page: Page, end: number): Embedded | undefined {
  const { cursor } = page;
  const first = cursor.peek();
  if (!BINDING_START[first]) return readHtmlAttributeName(page, end);
  const token = cursor.open(ATTRIBUTE_NAME);
  if (first === Char.STAR) cursor.take(KEYWORD, end);
  else if (first === Char.HASH) cursor.take(KEYWORD, cursor.position + 1);
  takeSigns(page, end, SIGNS);
  cursor.close(token);
  return first === Char.HASH ? undefined : CODE;
}

function readBlockHead(page: Page): boolean {
  const { cursor, codes, script } = page;
  const start = cursor.position;
  const end = skip(codes, start + 1, LETTER);
  const isInWord = start > cursor.start && WORD[codes[start - 1]];
  if (isInWord || end === start + 1 || !BLOCKS.get(codes, start + 1, end) || !script) return false;
  cursor.take(KEYWORD, cursor.at("@else if") ? start + "@else if".length : end);
  const next = skip(codes, cursor.position, BLANK);
  if (cursor.at("@let", start)) {
    const valueEnd = skip(codes, next, IN_DECLARATION);
    cursor.position = next;
    takeLexed(cursor, CODE.asExpression, codes[valueEnd] === Char.SEMICOLON ? valueEnd + 1 : valueEnd, CODE.lexer);
  } else if (codes[next] === Char.OPEN_PAREN) {
    cursor.position = next;
    const token = cursor.open(CODE.asExpression);
    script.readBrackets(PARAMETERS, Expect.OPERATOR);
    cursor.close(token);
  }
  return true;
}

function readExpression(page: Page): boolean {
  const { cursor } = page;
  if (cursor.peek() === Char.AT) return readBlockHead(page);
  if (!readMustache(page)) cursor.take(PUNCTUATION, cursor.position + 1);
  return true;
}

const ANGULAR: Syntax = {
  hasComponents: true,
  braces: "doubled",
  text: allBut("<&{}@"),
  literalAttribute: "ngNonBindable",
  readExpression,
  readAttributeName,
  readContent: readScriptOrStyle,
};

export default function angularHtml(cursor: Cursor): void {
  const page = new Page(cursor, ANGULAR, CODE);
  page.script = createScript(cursor, DIALECT);
  readNodes(page);
}
