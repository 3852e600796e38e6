// Tells an element from a type and from a placeholder.
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, charSet, DIGITS, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { find, skip } from "../shared/readers.ts";
import { codeAfterTypeArguments, isWordAt } from "./lookahead.ts";
import { NAME, NAME_START, type Script } from "./script.ts";

export const IN_TAG_NAME = charSet(`${LETTERS}${DIGITS}_$.:-${BEYOND_ASCII}`);
/** Keeps a hash a small integer, which needs no allocation. */
const HASH_MASK = 0x3fffffff;

/** A number for the tag name that starts here, so that names are compared with no substring made. */
export function hashOfName(codes: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start; IN_TAG_NAME[codes[at]]; at++) hash = (Math.imul(hash, 131) + codes[at]) & HASH_MASK;
  return hash;
}

/** Whether any closing tag has this name. What is never closed, like `<br>` or `<your-key>`, holds nothing. */
export function isEverClosed(script: Script, name: number): boolean {
  if (!script.closingTags) {
    const { codes } = script;
    script.closingTags = new Set();
    for (let at = find(codes, script.cursor.position, "</"); codes[at] !== Char.END; at = find(codes, at + 2, "</")) {
      script.closingTags.add(hashOfName(codes, skip(codes, at + 2, WHITE_SPACE)));
    }
  }
  return script.closingTags.has(name);
}

/** Whether the `<` at the cursor, where an operand may stand, begins a tag. */
export function opensElement(script: Script): boolean {
  const { cursor, codes } = script;
  const start = cursor.position + 1;
  if (codes[start] === Char.GREATER_THAN) return true;
  if (codes[start] === Char.SLASH) return NAME_START[codes[start + 1]] === 1 || codes[start + 1] === Char.GREATER_THAN;
  if (!NAME_START[codes[start]] || isWordAt(script, "const", start)) return false;

  const end = skip(codes, start, IN_TAG_NAME);
  const next = skip(codes, end, WHITE_SPACE);
  const code = codes[next];
  if (code === Char.COMMA || code === Char.EQUALS) return false;
  if (code === Char.SLASH || code === Char.OPEN_BRACE) return true;
  if (NAME_START[code]) {
    const afterWord = codes[skip(codes, next, NAME)];
    if (afterWord === Char.EQUALS) return true;
    return (
      !isWordAt(script, "extends", next) &&
      !isWordAt(script, "typeof", start) &&
      !isWordAt(script, "keyof", start) &&
      !isWordAt(script, "readonly", start)
    );
  }
  if (isEverClosed(script, hashOfName(codes, start))) return true;
  if (script.dialect.hasAssertions) return false;
  return codeAfterTypeArguments(script, cursor.position) !== Char.OPEN_PAREN;
}
