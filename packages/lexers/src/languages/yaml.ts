// YAML 1.2, a line at a time. All that must be kept between lines is the column of the last key or dash.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, IN_LINE } from "../shared/char-set.ts";
import { COMMENT, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { mayHoldTemplates, readTemplate, takeTemplated, templateEnd } from "../templates/tags.ts";
import { readFlow } from "../yaml/flow.ts";
import { DIRECTIVE, KEY } from "../yaml/kinds.ts";
import { isMarker, plainStop, SEPARATOR, trimmedEnd } from "../yaml/lines.ts";
import { takePlain } from "../yaml/literals.ts";
import { readProperty } from "../yaml/properties.ts";
import { plainScalarStop, quotedScalarEnd, readBlockScalar, takeScalar } from "../yaml/scalars.ts";

/** The parent of a node that has no key or dash above it. */
const TOP = -1;
const BETWEEN_TEMPLATES = allBut("{<:#\n\r");

export default function yaml(cursor: Cursor): void {
  const { codes } = cursor;
  const hasTemplates = mayHoldTemplates(cursor);
  for (let parent = TOP; ; cursor.position++) {
    const line = cursor.position;
    const first = skip(codes, line, BLANK);
    cursor.position = first;
    if (isMarker(codes, first)) {
      // An indented `...` stands for what was left out.
      if (first === line) parent = TOP;
      cursor.take(PUNCTUATION, first + 3);
    } else if (first === line && codes[first] === Char.PERCENT) {
      cursor.take(DIRECTIVE, trimmedEnd(codes, first, valueStop(codes, first)));
    }
    parent = readNodes(cursor, line, parent, hasTemplates);
    if (cursor.peek() === Char.END) return;
  }
}

/** Reads the rest of a line, and any more lines that its value takes. Returns the parent of what follows. */
function readNodes(cursor: Cursor, line: number, outer: number, hasTemplates: boolean): number {
  const { codes } = cursor;
  let parent = outer;
  // Where the node began, with its anchor and tag. Once a line has had its key, all that follows is the value.
  let node = skip(codes, cursor.position, BLANK);
  let hasKey = false;
  for (;;) {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    switch (code) {
      case Char.END:
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        return parent;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        continue;
      case Char.MINUS:
      case Char.QUESTION:
      case Char.COLON:
        if (hasKey || !SEPARATOR[codes[start + 1]]) break;
        cursor.take(PUNCTUATION, start + 1);
        parent = node - line;
        if (code === Char.COLON && start > node) hasKey = true;
        else node = skip(codes, start + 1, BLANK);
        continue;
      case Char.AMPERSAND:
      case Char.STAR:
      case Char.EXCLAMATION:
        readProperty(cursor);
        continue;
      case Char.PIPE:
      case Char.GREATER_THAN:
        if (readBlockScalar(cursor, parent, hasTemplates)) return parent;
        break;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        readQuoted(cursor, parent, hasKey, hasTemplates);
        continue;
      case Char.OPEN_BRACE:
      case Char.OPEN_BRACKET:
        if (hasTemplates && templateEnd(codes, start) > 0) break;
        readFlow(cursor, parent, hasTemplates);
        continue;
    }
    if (hasTemplates) {
      readTemplatedPlain(cursor, parent, hasKey);
      continue;
    }
    const stop = hasKey ? valueStop(codes, start) : plainStop(codes, start);
    const end = trimmedEnd(codes, start, stop);
    if (codes[stop] === Char.COLON) cursor.take(KEY, end);
    else {
      const lastStop = plainScalarStop(codes, stop, parent);
      if (lastStop === stop) takePlain(cursor, end, false);
      cursor.position = lastStop;
    }
  }
}

/** A parser refuses `a: b: c`, but its author meant the value `b: c`. */
function valueStop(codes: Uint8Array, from: number): number {
  let stop = plainStop(codes, from);
  while (codes[stop] === Char.COLON) stop = plainStop(codes, stop + 1);
  return stop;
}

function readQuoted(cursor: Cursor, parent: number, isValue: boolean, hasTemplates: boolean): void {
  const { codes, position } = cursor;
  const end = quotedScalarEnd(codes, position, parent);
  const next = skip(codes, end, BLANK);
  if (!isValue && codes[next] === Char.COLON && SEPARATOR[codes[next + 1]]) takeScalar(cursor, KEY, end, hasTemplates);
  else if (!IN_LINE[codes[next]] || (codes[next] === Char.HASH && next > end))
    takeScalar(cursor, STRING, end, hasTemplates);
  else {
    // Nothing may follow the quote, so it was one of a template's, as in `"{{ include "name" . }}"`.
    const stop = valueStop(codes, next);
    let last = stop;
    while (last > end && codes[last - 1] !== codes[position]) last--;
    takeScalar(cursor, STRING, last, hasTemplates);
    cursor.position = stop;
  }
}

/** As `plainStop`, but a template may hold any sign. */
function templatedStop(codes: Uint8Array, from: number, isValue: boolean): number {
  for (let position = from; ; ) {
    position = skip(codes, position, BETWEEN_TEMPLATES);
    const code = codes[position];
    if (!IN_LINE[code] || (code === Char.HASH && BLANK[codes[position - 1]])) return position;
    if (code === Char.COLON && !isValue && SEPARATOR[codes[position + 1]]) return position;
    position = templateEnd(codes, position) || position + 1;
  }
}

function readTemplatedPlain(cursor: Cursor, parent: number, isValue: boolean): void {
  const { codes, position: start } = cursor;
  const stop = templatedStop(codes, start, isValue);
  const end = trimmedEnd(codes, start, stop);
  const beginsWithTemplate = !BETWEEN_TEMPLATES[codes[start]] && templateEnd(codes, start) > 0;
  if (codes[stop] === Char.COLON) {
    while (beginsWithTemplate && readTemplate(cursor))
      cursor.position = Math.min(skip(codes, cursor.position, BLANK), end);
    if (cursor.position < end) takeTemplated(cursor, KEY, end);
  } else {
    // What is indented below a statement is no more of its text.
    const lastStop = beginsWithTemplate ? stop : plainScalarStop(codes, stop, parent);
    takePlain(cursor, lastStop === stop ? end : lastStop, true);
  }
}
