// Collections in brackets, where indentation means nothing and commas end scalars.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet } from "../shared/char-set.ts";
import { COMMENT, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { readTemplate, templateEnd } from "../templates/tags.ts";
import { KEY } from "./kinds.ts";
import { beginsEntry, trimmedEnd } from "./lines.ts";
import { takePlain } from "./literals.ts";
import { readProperty } from "./properties.ts";
import { quotedScalarEnd, takeScalar } from "./scalars.ts";

const IN_PLAIN = allBut(":#,[]{}\n\r");
const AFTER_COLON = charSet(" \t\n\r,[]{}\0");

/** Reads from an opening bracket through its match. If that is missing, it stops before the next entry of the block. */
export function readFlow(cursor: Cursor, parent: number, hasTemplates: boolean): void {
  const { codes } = cursor;
  let depth = 0;
  do {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    switch (code) {
      case Char.END:
        return;
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN: {
        const first = skip(codes, start + 1, BLANK);
        const column = first - start - 1;
        if ((column <= parent && beginsEntry(codes, first)) || (column === 0 && cursor.at("---", first))) return;
        cursor.position = first;
        break;
      }
      case Char.OPEN_BRACE:
      case Char.OPEN_BRACKET:
        if (readTemplate(cursor)) break;
        depth++;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.CLOSE_BRACE:
      case Char.CLOSE_BRACKET:
        depth--;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.COMMA:
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        break;
      case Char.AMPERSAND:
      case Char.STAR:
      case Char.EXCLAMATION:
        readProperty(cursor);
        break;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        readQuoted(cursor, parent, hasTemplates);
        break;
      default: {
        const isIndicator = (code === Char.COLON || code === Char.QUESTION) && AFTER_COLON[codes[start + 1]];
        if (isIndicator) cursor.take(PUNCTUATION, start + 1);
        else readPlain(cursor, hasTemplates);
      }
    }
  } while (depth > 0);
}

/** As in JSON, no blank need follow the colon of a quoted key. */
function readQuoted(cursor: Cursor, parent: number, hasTemplates: boolean): void {
  const { codes } = cursor;
  const end = quotedScalarEnd(codes, cursor.position, parent);
  const colon = skip(codes, end, BLANK);
  if (codes[colon] !== Char.COLON) takeScalar(cursor, STRING, end, hasTemplates);
  else {
    cursor.take(KEY, end);
    cursor.position = colon;
    cursor.take(PUNCTUATION, colon + 1);
  }
}

function readPlain(cursor: Cursor, hasTemplates: boolean): void {
  const { codes, position: start } = cursor;
  const stop = flowPlainStop(codes, start + 1);
  const end = trimmedEnd(codes, start, stop);
  if (codes[stop] === Char.COLON) takeScalar(cursor, KEY, end, hasTemplates);
  else takePlain(cursor, end, hasTemplates);
}

function flowPlainStop(codes: Uint8Array, from: number): number {
  for (let position = from; ; position++) {
    position = skip(codes, position, IN_PLAIN);
    const code = codes[position];
    if (code === Char.OPEN_BRACE) {
      const end = templateEnd(codes, position);
      if (end === 0) return position;
      position = end - 1;
    } else if (
      code === Char.COLON ? AFTER_COLON[codes[position + 1]] : code !== Char.HASH || BLANK[codes[position - 1]]
    ) {
      return position;
    }
  }
}
