// MDX 2 and 3: Markdown with imports, exports, JSX and expressions.
import type { Cursor } from "@fenceline/tokenizer";
import { closeTrimmed } from "../javascript/parameters.ts";
import { MDX_MODULE } from "../javascript/scopes.ts";
import { readDocument } from "../markdown/blocks.ts";
import { type Flavour, Prose } from "../markdown/prose.ts";
import { IN_JAVASCRIPT } from "../markup/content.ts";
import { readBraces } from "../markup/expressions.ts";
import { pageWithJsx } from "../markup/jsx-page.ts";
import { XML } from "../markup/nodes.ts";
import type { Syntax } from "../markup/page.ts";
import { charSet, LINE_BREAK } from "../shared/char-set.ts";

const AFTER_KEYWORD = charSet(" {*");

/** Imports and exports begin their line, cannot interrupt a paragraph, and go on to a blank line. */
function readModule({ cursor, codes, page: { script }, isInParagraph }: Prose): boolean {
  const start = cursor.position;
  if (!script || isInParagraph || (start > cursor.start && !LINE_BREAK[codes[start - 1]])) return false;
  if (!(cursor.at("import") || cursor.at("export")) || !AFTER_KEYWORD[cursor.peek("import".length)]) return false;
  const token = cursor.open(IN_JAVASCRIPT.asExpression);
  // The blank line before it ended the last one, not this.
  script.firstOnLine = -1;
  script.read(MDX_MODULE);
  // The script has passed the blank line, and the next block's indent.
  cursor.position = closeTrimmed(cursor, token);
  return true;
}

const SYNTAX: Syntax = { ...XML, hasComponents: true, braces: "bare", readExpression: readBraces };
const MDX: Flavour = { hasJsx: true, readBlock: readModule };

export default function mdx(cursor: Cursor): void {
  readDocument(new Prose(pageWithJsx(cursor, SYNTAX, false), MDX));
}
