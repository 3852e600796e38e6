import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { WHITE_SPACE } from "../shared/char-set.ts";
import { kind, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { beginningOf } from "./lookahead.ts";
import { BINDINGS, Expect } from "./scopes.ts";
import type { Script } from "./script.ts";

export const PARAMETER = kind("parameter");

/** Among types, each name is a token. */
export function readTypedParameters(script: Script): void {
  script.readBrackets(BINDINGS, Expect.AFTER_BINDING, PARAMETER);
}

/** In JavaScript one token holds the whole list, as in Prism. */
export function readParameters(script: Script): void {
  const { cursor, codes } = script;
  if (script.dialect.isTyped || beginningOf(script, cursor.position) === "typed") {
    readTypedParameters(script);
    return;
  }
  cursor.take(PUNCTUATION, cursor.position + 1);
  cursor.position = skip(codes, cursor.position, WHITE_SPACE);
  if (cursor.peek() !== Char.CLOSE_PAREN) {
    const list = cursor.open(PARAMETER);
    script.read(BINDINGS);
    closeTrimmed(cursor, list);
  }
  if (cursor.peek() === Char.CLOSE_PAREN) cursor.take(PUNCTUATION, cursor.position + 1);
  script.expect = Expect.AFTER_BINDING;
}

/** Ends a token before the white space that the cursor has passed, unless a token holds that. Returns where. */
export function closeTrimmed({ codes, tokens, position }: Cursor, outer: number): number {
  const start = tokens.start(outer);
  let held = start;
  for (let token = outer + 1; token < tokens.length; token = tokens.next(token)) held = tokens.end(token);
  let end = position;
  while (end > held && WHITE_SPACE[codes[end - 1]]) end--;
  if (end > start) tokens.close(outer, end);
  else tokens.truncate(outer);
  return end;
}
