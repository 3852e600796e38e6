// What is said about C# code and is none: `[Attributes]` and `#directives`.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, IN_LINE, LETTERS, UPPER, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, kind, PUNCTUATION } from "../../shared/kinds.ts";
import { lineEnd, skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import { after, afterSign, isBeforeColon, startsLine } from "../context.ts";
import { plainString } from "../literals.ts";
import { CLOSER, groupEnd, OPENER, skipSpace, takeGroup, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { takeType, typeEnd } from "./types.ts";

const ATTRIBUTE = kind("attribute");
const TARGET = kind("target", "keyword");
const ARGUMENTS = kind("attribute-arguments");
const PREPROCESSOR = kind("preprocessor", "property");
const DIRECTIVE = kind("directive", "keyword");

const AFTER_ATTRIBUTES = charSet(`${LETTERS}\0_[(/#`);
/** The rest of their line is a message, in which `//` begins nothing. */
const WITH_MESSAGE = new WordTable([["endregion error region warning", true]]);

const isAfterDeclaration = afterSign("\0{};");
const startsParameter = afterSign("(,<");
const isAfterAssignment = afterSign("=>");

export function readAttributes(scan: Scan): boolean {
  const isOnOwnLine = startsLine(scan) && !isAfterAssignment(scan);
  if (!(isOnOwnLine || isAfterDeclaration(scan) || startsParameter(scan)) || !isAttribute(scan, isOnOwnLine))
    return false;
  do readAttribute(scan);
  while (scan.cursor.peek() === Char.OPEN_BRACKET && isAttribute(scan, isOnOwnLine));
  return true;
}

/** A collection or an index may begin alike, but no declaration follows it. */
function isAttribute(scan: Scan, isOnOwnLine: boolean): boolean {
  const { codes, cursor } = scan;
  const name = cursor.position + 1;
  if (!UPPER[codes[name]] && !(WORD_START[codes[name]] && isBeforeColon(scan, scan.nameEnd(name)))) return false;
  const end = groupEnd(codes, cursor.position);
  return end === cursor.position ? isOnOwnLine : AFTER_ATTRIBUTES[after(scan, end)] !== 0;
}

function readAttribute(scan: Scan): void {
  const { cursor } = scan;
  scan.open();
  const token = cursor.open(ATTRIBUTE);
  const firstEnd = scan.nameEnd(cursor.position);
  if (isBeforeColon(scan, firstEnd)) {
    cursor.take(TARGET, firstEnd);
    skipSpace(scan);
    takeSign(scan, Char.COLON);
  }
  while (WORD_START[skipSpace(scan)]) {
    takeType(scan, CLASS_NAME, typeEnd(scan, cursor.position));
    takeGroup(scan, ARGUMENTS);
    if (!takeSign(scan, Char.COMMA)) break;
  }
  cursor.close(token);
  if (cursor.peek() === Char.CLOSE_BRACKET) scan.close();
}

export function readPreprocessor(scan: Scan, afterHash: number): boolean {
  const { codes, cursor } = scan;
  if (!startsLine(scan)) return false;
  const token = cursor.open(PREPROCESSOR);
  const name = skip(codes, codes[afterHash] === Char.COLON ? afterHash + 1 : afterHash, BLANK);
  const nameEnd = scan.nameEnd(name);
  cursor.position = name;
  if (nameEnd > name) cursor.take(DIRECTIVE, nameEnd);
  if (nameEnd > name && WITH_MESSAGE.get(codes, name, nameEnd)) cursor.position = lineEnd(codes, nameEnd);
  else readCondition(scan);
  cursor.close(token);
  return true;
}

/** Up to the line's end or its comment. */
function readCondition(scan: Scan): void {
  const { cursor } = scan;
  while (IN_LINE[cursor.peek()] && !cursor.at("//")) {
    const code = cursor.peek();
    if (code === Char.DOUBLE_QUOTE) plainString(scan, cursor.position + 1);
    else if (OPENER[code] || CLOSER[code]) cursor.take(PUNCTUATION, cursor.position + 1);
    else cursor.position++;
  }
}
