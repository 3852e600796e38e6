// What stands between `import` or `export` and the module's name. Nearly any word may be a name there.

import { QUOTE } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { BLANK } from "../shared/char-set.ts";
import { CLASS_NAME, KEYWORD, type Kind, OPERATOR, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { isWordAt } from "./lookahead.ts";
import { Expect } from "./scopes.ts";
import { NAME, NAME_START, type Script } from "./script.ts";

const CLAUSE_WORDS = new WordTable<"as" | "from" | "default" | "type" | "modifier">([
  ["as", "as"],
  ["from", "from"],
  ["default", "default"],
  ["type", "type"],
  ["defer source typeof", "modifier"],
]);

/** Whether what follows `export` is a list of names, and not a declaration. */
export function isClauseAt(script: Script, position: number): boolean {
  const { codes } = script;
  const start = isWordAt(script, "type", position) ? skip(codes, position + "type".length, BLANK) : position;
  return codes[start] === Char.OPEN_BRACE || codes[start] === Char.STAR;
}

export function readClause(script: Script): void {
  const { cursor, codes } = script;
  let isInBraces = false;
  let isAfterName = false;
  let nameKind: Kind | undefined;
  for (;;) {
    const code = script.skipTrivia();
    const start = cursor.position;
    if (NAME_START[code]) {
      const end = skip(codes, start + 1, NAME);
      const word = CLAUSE_WORDS.get(codes, start, end);
      if (word === "from" && !isInBraces && (isAfterName || QUOTE[codes[skip(codes, end, BLANK)]])) {
        script.take(KEYWORD, end, Expect.OPERAND);
        return;
      }
      if (isAfterName && word !== "as") break;
      const isKeyword: boolean = isAfterName || ((word === "modifier" || word === "type") && isModifier(script, end));
      script.takeName(end, isKeyword || word === "default" ? KEYWORD : nameKind);
      nameKind = isKeyword && word === "type" ? CLASS_NAME : undefined;
      isAfterName = !isKeyword;
    } else if (code === Char.COMMA || code === Char.CLOSE_BRACE || (code === Char.OPEN_BRACE && !isAfterName)) {
      if (code === Char.CLOSE_BRACE && !isInBraces) break;
      cursor.take(PUNCTUATION, start + 1);
      if (code !== Char.COMMA) isInBraces = code === Char.OPEN_BRACE;
      isAfterName = code === Char.CLOSE_BRACE;
      nameKind = undefined;
    } else if (code === Char.STAR || (isInBraces && QUOTE[code])) {
      cursor.take(code === Char.STAR ? OPERATOR : STRING, code === Char.STAR ? start + 1 : quotedEnd(codes, start));
      isAfterName = true;
    } else if (cursor.at("...")) cursor.take(OPERATOR, start + 3);
    else break;
  }
  script.expect = isAfterName ? Expect.OPERATOR : Expect.OPERAND;
}

/** In `import type from "a"` and `{ type as kind }` the word is a name. */
function isModifier(script: Script, end: number): boolean {
  const { codes } = script;
  const next = skip(codes, end, BLANK);
  if (!NAME_START[codes[next]]) return codes[next] === Char.OPEN_BRACE || codes[next] === Char.STAR;
  const following = codes[skip(codes, skip(codes, next, NAME), BLANK)];
  if (isWordAt(script, "from", next)) return !QUOTE[following];
  return !isWordAt(script, "as", next) || !NAME_START[following];
}
