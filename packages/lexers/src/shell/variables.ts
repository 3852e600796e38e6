import type { Cursor } from "@fenceline/tokenizer";
import { charSet, DIGIT, DIGITS, LETTERS, UPPER } from "../shared/char-set.ts";
import { type Kind, VARIABLE } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { ASSIGNED } from "./kinds.ts";
import { ENVIRONMENT_NAMES } from "./vocabulary.ts";

export const NAME = charSet(`${LETTERS}${DIGITS}_`);
export const SPECIAL_PARAMETER = charSet("#?*!@$-");

export function environmentKind(codes: Uint8Array, start: number, end: number): Kind | undefined {
  return UPPER[codes[start]] ? ENVIRONMENT_NAMES.get(codes, start, end) : undefined;
}

/** Reads `$name`, `$1` or `$?`, or passes a `$` that begins none. */
export function readVariable(cursor: Cursor): void {
  const { codes } = cursor;
  const name = cursor.position + 1;
  if (DIGIT[codes[name]] || SPECIAL_PARAMETER[codes[name]]) cursor.take(VARIABLE, name + 1);
  else if (NAME[codes[name]]) {
    const end = skip(codes, name, NAME);
    cursor.take(environmentKind(codes, name, end) ?? VARIABLE, end);
  } else cursor.position = name;
}

/** Takes the name on the left of an assignment. */
export function takeAssigned(cursor: Cursor, end: number): void {
  const known = environmentKind(cursor.codes, cursor.position, end);
  if (known) {
    const token = cursor.open(ASSIGNED);
    cursor.take(known, end);
    cursor.close(token);
  } else cursor.take(ASSIGNED, end);
}
