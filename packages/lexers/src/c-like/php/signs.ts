// What PHP's signs begin, but for strings.
import { Char } from "../../shared/char.ts";
import { charSet, WHITE_SPACE, WORD, WORD_START } from "../../shared/char-set.ts";
import { CONSTANT, FUNCTION, KEYWORD, kind, OPERATOR, PROPERTY, VARIABLE } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import { isCalled } from "../context.ts";
import { runEnd } from "../literals.ts";
import { skipSpace, take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

export const TAG = kind("delimiter", "important");
const THIS = kind("variable", "builtin");
const ATTRIBUTE = kind("attribute");
const ATTRIBUTE_CONTENT = kind("attribute-content");
const ATTRIBUTE_DELIMITER = kind("delimiter", "punctuation");

const ATTRIBUTE_END = charSet("];");
const PHP = new WordTable([["php", true]], { ignoreCase: true });

export function readVariable(scan: Scan, from: number): boolean {
  const end = skip(scan.codes, runEnd(scan.codes, from, Char.DOLLAR), WORD);
  return take(scan, end - from === "this".length && scan.cursor.at("this", from) ? THIS : VARIABLE, end);
}

/** `->`, `?->` or `::`, and the member after it, which may have any keyword's name. */
export function readMember(scan: Scan, second: number): boolean {
  const { codes, cursor } = scan;
  const isStatic = cursor.at("::");
  const arrow = cursor.peek() === Char.QUESTION ? second : cursor.position;
  if (!isStatic && !cursor.at("->", arrow)) return false;
  cursor.take(OPERATOR, arrow + 2);
  if (!WORD_START[skipSpace(scan)]) return true;
  const end = skip(codes, cursor.position, WORD);
  if (isCalled(scan, end)) return take(scan, FUNCTION, end);
  if (!isStatic) return take(scan, PROPERTY, end);
  return take(scan, cursor.at("class") && end === cursor.position + "class".length ? KEYWORD : CONSTANT, end);
}

export function readAttribute(scan: Scan, bracket: number): boolean {
  const { cursor } = scan;
  const token = cursor.open(ATTRIBUTE);
  cursor.take(ATTRIBUTE_DELIMITER, bracket + 1);
  scan.nested(ATTRIBUTE_CONTENT, ATTRIBUTE_END, "attribute");
  takeSign(scan, Char.CLOSE_BRACKET, ATTRIBUTE_DELIMITER);
  cursor.close(token);
  return true;
}

/** The end of `<?php`, `<?=` or a short `<?`; or else `start`, as for `<?xml`. */
export function openingTagEnd(codes: Uint8Array, start: number): number {
  if (codes[start] !== Char.LESS_THAN || codes[start + 1] !== Char.QUESTION) return start;
  const next = codes[start + 2];
  if (next === Char.EQUALS) return start + 3;
  if (WHITE_SPACE[next]) return start + 2;
  const end = skip(codes, start + 2, WORD);
  return end > start + 2 && PHP.get(codes, start + 2, end) ? end : start;
}

export function readOpeningTag(scan: Scan): boolean {
  const end = openingTagEnd(scan.codes, scan.cursor.position);
  return end > scan.cursor.position && take(scan, TAG, end);
}

/** As a reader it does not move, and so ends the run. */
export function isClosingTag({ codes }: Scan, second: number): boolean {
  return codes[second] === Char.GREATER_THAN;
}
