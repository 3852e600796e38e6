// Astro components: TypeScript between `---` lines, then HTML with expressions as in JSX.
import type { Cursor } from "@fenceline/tokenizer";
import { IN_JAVASCRIPT, IN_TYPESCRIPT, readScriptOrStyle } from "../markup/content.ts";
import { readDeclaration } from "../markup/declarations.ts";
import { readPrefixedName } from "../markup/directives.ts";
import type { Embedded } from "../markup/embedded.ts";
import { readBraces } from "../markup/expressions.ts";
import { frontMatter, readFrontMatter } from "../markup/front-matter.ts";
import { pageWithJsx } from "../markup/jsx-page.ts";
import { readNodes } from "../markup/nodes.ts";
import type { Page, Syntax } from "../markup/page.ts";
import { allBut, charSet, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import typescript from "./typescript.ts";

const SCRIPT = frontMatter("---", "typescript", typescript);
const DIRECTIVES = new WordTable([["class client define is server set transition", true]]);
const COLON = charSet(":");

function withTypes(language: Embedded): Embedded {
  return language === IN_JAVASCRIPT ? IN_TYPESCRIPT : language;
}

const ASTRO: Syntax = {
  hasComponents: true,
  braces: "bare",
  text: allBut("<&{"),
  literalAttribute: "is:raw",
  readExpression: readBraces,
  readAttributeName: (page, end) => readPrefixedName(page, end, DIRECTIVES, COLON),
  readContent: (page, tag) => readScriptOrStyle(page, tag, withTypes),
};

/** A fence often begins with a comment that names the file. */
function readLeadingComments(page: Page): void {
  const { cursor, codes } = page;
  for (;;) {
    cursor.position = skip(codes, cursor.position, WHITE_SPACE);
    if (cursor.at("//")) cursor.take(COMMENT, lineEnd(codes, cursor.position));
    else if (!cursor.at("<!--") || !readDeclaration(page)) return;
  }
}

export default function astro(cursor: Cursor): void {
  const page = pageWithJsx(cursor, ASTRO, true);
  readLeadingComments(page);
  readFrontMatter(cursor, SCRIPT, true);
  readNodes(page);
}
