// GitHub's tables.

import { indexIn } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { charSet, IN_LINE } from "../shared/char-set.ts";
import { type Kind, kind, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { NOT_FOUND, nextSign } from "./closers.ts";
import { takeInlines } from "./inlines.ts";
import { endsParagraph, MARGIN, nextLine } from "./lines.ts";
import type { Prose } from "./prose.ts";

const TABLE = kind("table");
const HEADER_ROW = kind("table-header-row");
const HEADER = kind("table-header", "important");
const DELIMITER_ROW = kind("table-line");
const DATA_ROWS = kind("table-data-rows");
const DATA = kind("table-data");

const IN_DELIMITER_ROW = charSet(" \t|:-");
const IN_DELIMITER = charSet(":-");

function holds(codes: Uint8Array, start: number, code: number): boolean {
  const end = lineEnd(codes, start);
  return indexIn(codes, start, end, code) < end;
}

/** Whether the line after a header, from its first sign, makes it a table's. */
export function isDelimiterRow(codes: Uint8Array, start: number): boolean {
  if (IN_LINE[codes[skip(codes, start, IN_DELIMITER_ROW)]]) return false;
  return holds(codes, start, Char.PIPE) && holds(codes, start, Char.MINUS);
}

export function readTable(prose: Prose): void {
  const { cursor, codes } = prose;
  const table = cursor.open(TABLE);
  const header = cursor.open(HEADER_ROW);
  readRow(prose, HEADER);
  cursor.close(header);

  cursor.position = skip(codes, nextLine(codes, cursor.position), MARGIN);
  const delimiters = cursor.open(DELIMITER_ROW);
  for (let code = cursor.peek(); IN_LINE[code]; code = cursor.peek()) {
    if (code === Char.PIPE) cursor.take(PUNCTUATION, cursor.position + 1);
    else if (IN_DELIMITER[code]) cursor.take(PUNCTUATION, skip(codes, cursor.position, IN_DELIMITER));
    else cursor.position++;
  }
  cursor.close(delimiters);

  let rows = -1;
  while (!endsParagraph(codes, cursor.position)) {
    const start = skip(codes, nextLine(codes, cursor.position), MARGIN);
    if (!holds(codes, start, Char.PIPE)) break;
    cursor.position = start;
    if (rows < 0) rows = cursor.open(DATA_ROWS);
    readRow(prose, DATA);
  }
  if (rows >= 0) cursor.close(rows);
  cursor.close(table);
}

function readRow(prose: Prose, cell: Kind): void {
  const { cursor, codes } = prose;
  cursor.within(lineEnd(codes, cursor.position), () => {
    while (cursor.peek() !== Char.END) {
      const bar = nextSign(prose, cursor.position, Char.PIPE);
      takeInlines(prose, cell, bar === NOT_FOUND ? cursor.end : bar);
      if (bar !== NOT_FOUND) cursor.take(PUNCTUATION, bar + 1);
    }
  });
}
