// The hot loop of the HTML writer: a stretch of code with its tokens. Each function takes the buffer's offset, and returns the new one.
import { NON_ASCII, type Sheet } from "@fenceline/tokenizer";
import { CAPACITY, copyWords, type HtmlBuffer, Markup, WORD, wordOf } from "./html-buffer.ts";
import { tagOf } from "./tag.ts";

const AMPERSAND = 38;
const LESS_THAN = 60;
const ESCAPED_AMPERSAND = new Markup("&amp;");
const ESCAPED_LESS_THAN = new Markup("&lt;");
const CLOSE_SPAN = wordOf("</span>");
const CLOSE_SPAN_LENGTH = "</span>".length;

/** The codes that cannot be copied as they are. */
const SPECIAL = new Uint8Array(256);
for (const code of [AMPERSAND, LESS_THAN, NON_ASCII]) SPECIAL[code] = 1;

function firstSpecial(codes: Uint8Array, start: number, end: number): number {
  let position = start;
  // Four at a step, as the loop costs more than the look-ups. The sheet's padding covers the overshoot.
  while (
    position < end &&
    (SPECIAL[codes[position]] |
      SPECIAL[codes[position + 1]] |
      SPECIAL[codes[position + 2]] |
      SPECIAL[codes[position + 3]]) ===
      0
  ) {
    position += 4;
  }
  while (position < end && SPECIAL[codes[position]] === 0) position++;
  return position;
}

export function writeCode(
  buffer: HtmlBuffer,
  at: number,
  sheet: Sheet,
  first: number,
  last: number,
  from: number,
  to: number,
): number {
  const { tokens, codes, view: source } = sheet;
  const { view } = buffer;
  let offset = at;
  let position = from;
  /** Up to here the text needs no escaping. */
  let clean = firstSpecial(codes, from, to);

  for (let token = first; token < last; ) {
    const start = tokens.start(token);
    const end = tokens.end(token);
    const next = tokens.next(token);
    const tag = tagOf(tokens.kind(token));
    if (end <= clean && next === token + 1 && tag.isPlainSpan && offset + end - position < CAPACITY) {
      offset = copyText(view, offset, source, position, start);
      offset = copyWords(view, offset, tag);
      offset = copyText(view, offset, source, start, end);
      view.setFloat64(offset, CLOSE_SPAN, true);
      offset += CLOSE_SPAN_LENGTH;
    } else {
      offset = buffer.markup(writeText(buffer, offset, sheet, position, start), tag);
      if (next === token + 1) offset = writeText(buffer, offset, sheet, start, end);
      else offset = writeCode(buffer, offset, sheet, token + 1, next, start, end);
      offset = buffer.markup(offset, tag.closing);
      if (clean < end) clean = firstSpecial(codes, end, to);
    }
    position = end;
    token = next;
  }
  if (to <= clean && offset + to - position < CAPACITY) return copyText(view, offset, source, position, to);
  return writeText(buffer, offset, sheet, position, to);
}

/** Most texts fit in one word. What is copied beyond the end is overwritten next, or never read. */
function copyText(view: DataView, offset: number, source: DataView, start: number, end: number): number {
  view.setFloat64(offset, source.getFloat64(start, true), true);
  for (let done = WORD; start + done < end; done += WORD) {
    view.setFloat64(offset + done, source.getFloat64(start + done, true), true);
  }
  return offset + end - start;
}

function writeText(buffer: HtmlBuffer, at: number, { text, codes }: Sheet, start: number, end: number): number {
  const { bytes } = buffer;
  let offset = at;
  for (let position = start; position < end; ) {
    const code = codes[position];
    if (code === NON_ASCII) {
      const from = position;
      while (position < end && codes[position] !== LESS_THAN && codes[position] !== AMPERSAND) position++;
      buffer.insert(offset, text.slice(from, position));
      continue;
    }
    if (SPECIAL[code] === 0) {
      offset = buffer.makeRoom(offset);
      bytes[offset++] = code;
    } else offset = buffer.markup(offset, code === LESS_THAN ? ESCAPED_LESS_THAN : ESCAPED_AMPERSAND);
    position++;
  }
  return offset;
}
