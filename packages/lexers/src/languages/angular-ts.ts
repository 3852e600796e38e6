// TypeScript in which a component's inline `template` and `styles` are coloured.
import { scriptLexer, TYPESCRIPT } from "../javascript/code.ts";
import { TEMPLATE, TEMPLATE_PUNCTUATION, templateTextEnd } from "../javascript/literals.ts";
import { readKey } from "../javascript/names.ts";
import { Expect } from "../javascript/scopes.ts";
import type { Script } from "../javascript/script.ts";
import { takeLexed } from "../markup/embedded.ts";
import { Char } from "../shared/char.ts";
import { WHITE_SPACE } from "../shared/char-set.ts";
import { kind, OPERATOR } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import angularHtml from "./angular-html.ts";
import css from "./css.ts";

const INLINE = new WordTable([
  ["template", { kind: kind("html", "language-html"), lexer: angularHtml }],
  ["styles", { kind: kind("css", "language-css"), lexer: css }],
]);

function readWord(script: Script, end: number): boolean {
  const { cursor, codes } = script;
  const inline = codes[end] === Char.COLON && INLINE.get(codes, cursor.position, end);
  if (!inline) return false;
  const opening = skip(codes, end + 1, WHITE_SPACE);
  if (codes[opening] !== Char.BACKTICK) return false;
  const closing = templateTextEnd(codes, opening + 1);
  if (codes[closing] !== Char.BACKTICK) return false;

  readKey(script, end);
  cursor.take(OPERATOR, end + 1);
  cursor.position = opening;
  const template = cursor.open(TEMPLATE);
  cursor.take(TEMPLATE_PUNCTUATION, opening + 1);
  takeLexed(cursor, inline.kind, closing, inline.lexer);
  script.take(TEMPLATE_PUNCTUATION, closing + 1, Expect.OPERATOR);
  cursor.close(template);
  return true;
}

export default scriptLexer({ ...TYPESCRIPT, readWord });
