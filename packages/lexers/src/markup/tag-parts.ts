// The parts of a tag that HTML and JSX have in common.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet, DIGITS, LETTERS, UPPER } from "../shared/char-set.ts";
import { CLASS_NAME, type Kind, kind, NAMESPACE, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";

export const TAG = kind("tag");
export const ATTRIBUTE_NAME = kind("attr-name");
export const ATTRIBUTE_VALUE = kind("attr-value");
export const EQUALS = kind("punctuation", "attr-equals");
export const PLAIN_TEXT = kind("plain-text");
const NAMED_ENTITY = kind("entity", "named-entity");
const NUMERIC_ENTITY = kind("entity");

export const QUOTE = charSet("\"'");
export const ALPHANUMERIC = charSet(LETTERS + DIGITS);

/** Takes `<` or `</` and the name. With `hasComponents`, one that has a capital or a dot is a class's. */
export function takeTagName(cursor: Cursor, start: number, end: number, hasComponents: boolean): void {
  const { codes } = cursor;
  const token = cursor.open(TAG);
  cursor.take(PUNCTUATION, start);
  if (hasComponents && start < end && (UPPER[codes[start]] || indexIn(codes, start, end, Char.DOT) < end)) {
    cursor.take(CLASS_NAME, end);
  } else takePrefix(cursor, end);
  cursor.close(token);
}

export function takeAttributeName(cursor: Cursor, end: number): void {
  const token = cursor.open(ATTRIBUTE_NAME);
  takePrefix(cursor, end);
  cursor.close(token);
}

/** Takes the `svg:` of a name, if it has one, and passes the rest. */
function takePrefix(cursor: Cursor, end: number): void {
  const colon = indexIn(cursor.codes, cursor.position, end, Char.COLON);
  if (colon > cursor.position && colon < end) cursor.take(NAMESPACE, colon + 1);
  cursor.position = end;
}

/** Where a code first stands between two offsets, or else the second. */
export function indexIn(codes: Uint8Array, start: number, end: number, wanted: number): number {
  let position = start;
  while (position < end && codes[position] !== wanted) position++;
  return position;
}

/** Takes the entity that the `&` at the cursor begins, or passes the sign. */
export function readEntity(cursor: Cursor): void {
  const { codes, position } = cursor;
  const entity: Kind = codes[position + 1] === Char.HASH ? NUMERIC_ENTITY : NAMED_ENTITY;
  const first = entity === NUMERIC_ENTITY ? position + 2 : position + 1;
  const end = skip(codes, first, ALPHANUMERIC);
  if (end > first && codes[end] === Char.SEMICOLON) cursor.take(entity, end + 1);
  else cursor.position++;
}

/** Moves to `end`, taking the entities on the way. No entity may cross `end`. */
export function readEntities(cursor: Cursor, end: number): void {
  for (;;) {
    cursor.position = indexIn(cursor.codes, cursor.position, end, Char.AMPERSAND);
    if (cursor.position >= end) return;
    readEntity(cursor);
  }
}

/** Takes the `>` or `/>` at the cursor, if one is there. Returns whether the tag may have content. */
export function takeTagEnd(cursor: Cursor): boolean {
  const isOpen = cursor.peek() === Char.GREATER_THAN;
  if (isOpen) cursor.take(PUNCTUATION, cursor.position + 1);
  else if (cursor.at("/>")) cursor.take(PUNCTUATION, cursor.position + 2);
  return isOpen;
}
