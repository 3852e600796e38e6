// The code within a component's markup.
import type { Cursor } from "@fenceline/tokenizer";
import { scriptLexer } from "../javascript/code.ts";
import { EXPRESSION, IN_BRACES, type Scope } from "../javascript/scopes.ts";
import type { Dialect } from "../javascript/script.ts";
import { Char } from "../shared/char.ts";
import { PUNCTUATION } from "../shared/kinds.ts";
import { find, skip } from "../shared/readers.ts";
import { type Embedded, embedded } from "./embedded.ts";
import type { Page } from "./page.ts";
import { QUOTE } from "./tag-parts.ts";

export function expressionsIn(dialect: Dialect, scope: Scope = EXPRESSION): Embedded {
  return embedded(dialect.isTyped ? "typescript" : "javascript", scriptLexer(dialect, scope));
}

/** Reads `{…}`. `readHead` takes what stands just inside the brace, and returns the scope of the rest. */
export function readBraces(page: Page, readHead?: (page: Page) => Scope): boolean {
  const { cursor, code, script } = page;
  if (cursor.peek() !== Char.OPEN_BRACE || !code || !script) return false;
  const token = cursor.open(code.asExpression);
  cursor.take(PUNCTUATION, cursor.position + 1);
  script.read(readHead ? readHead(page) : IN_BRACES);
  if (cursor.peek() === Char.CLOSE_BRACE) cursor.take(PUNCTUATION, cursor.position + 1);
  cursor.close(token);
  return true;
}

/** Reads `{{…}}`, which ends at the first `}}` whatever the code within. */
export function readMustache(page: Page): boolean {
  const { cursor, code } = page;
  const end = cursor.at("{{") ? page.findCloser("}}", cursor.position + 2) : -1;
  if (end < 0 || !code) return false;
  const token = cursor.open(code.asExpression);
  cursor.take(PUNCTUATION, cursor.position + 2);
  cursor.within(end, code.lexer);
  cursor.take(PUNCTUATION, end + 2);
  cursor.close(token);
  return true;
}

/** Whether one of a component's scripts is TypeScript, and so its expressions too. */
export function declaresTypeScript(cursor: Cursor): boolean {
  const { codes } = cursor;
  for (let at = find(codes, cursor.position, "lang="); codes[at] !== Char.END; at = find(codes, at + 1, "lang=")) {
    const value = skip(codes, at + "lang=".length, QUOTE);
    if (cursor.at("ts", value) || cursor.at("typescript", value)) return true;
  }
  return false;
}
