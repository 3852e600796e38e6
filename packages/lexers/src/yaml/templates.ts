// Helm, Jinja and GitHub Actions put `{{ … }}` and `{% … %}` among YAML. Nothing within them is YAML.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, charSet } from "../shared/char-set.ts";
import { COMMENT, PUNCTUATION } from "../shared/kinds.ts";
import { past, skip } from "../shared/readers.ts";

const IN_TEMPLATE = allBut("{}");
const TRIMMING = charSet("- \t\n\r");

function opensTemplate(codes: Uint8Array, at: number): boolean {
  return codes[at] === Char.OPEN_BRACE && (codes[at + 1] === Char.OPEN_BRACE || codes[at + 1] === Char.PERCENT);
}

function isComment(codes: Uint8Array, opening: number): boolean {
  const first = skip(codes, opening + 2, TRIMMING);
  return codes[first] === Char.SLASH && codes[first + 1] === Char.STAR;
}

/** The end of the template at a position, or zero if there is none or it is not closed before the next. */
export function templateEnd(codes: Uint8Array, opening: number): number {
  if (!opensTemplate(codes, opening)) return 0;
  if (isComment(codes, opening)) return past(codes, past(codes, opening + 4, "*/"), "}}");
  const isStatement = codes[opening + 1] === Char.PERCENT;
  for (let position = opening + 2; ; position++) {
    position = skip(codes, position, IN_TEMPLATE);
    if (codes[position] === Char.END || opensTemplate(codes, position)) return 0;
    if (codes[position] !== Char.CLOSE_BRACE) continue;
    if (isStatement && codes[position - 1] === Char.PERCENT && position > opening + 2) return position + 1;
    if (!isStatement && codes[position + 1] === Char.CLOSE_BRACE) return position + 2;
  }
}

/** Reads a template, if one stands at the position. */
export function readTemplate(cursor: Cursor): boolean {
  const { codes, position } = cursor;
  const end = templateEnd(codes, position);
  if (end === 0) return false;
  if (isComment(codes, position)) cursor.take(COMMENT, end);
  else {
    cursor.take(PUNCTUATION, position + 2);
    cursor.position = end - 2;
    cursor.take(PUNCTUATION, end);
  }
  return true;
}
