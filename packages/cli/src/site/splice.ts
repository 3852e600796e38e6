// Changes parts of a page, and leaves each other byte as it is, whatever the encoding and the line ends.

/** Puts HTML in the place of the text from a `<` to just after a `>`, or before a `<` if the two offsets are one. */
export interface Edit {
  start: number;
  end: number;
  html: string;
}

const WIDE = /^utf-(16|32)([lb])e$/;

/**
 * `text` is what the bytes decode to. In every encoding of the web but ISO-2022-JP an angle bracket is one unit
 * that is part of no other character, so the text's brackets and those of the bytes pair off in order.
 * `inUtf8` says that a browser is sure to read the page as UTF-8; otherwise we write only ASCII.
 */
export function splice(bytes: Buffer, text: string, encoding: string, inUtf8: boolean, edits: Edit[]): Buffer {
  const [, bits = "8", order] = WIDE.exec(encoding) ?? [];
  const width = Number(bits) / 8;
  const read = order === "b" ? "readUIntBE" : "readUIntLE";
  const isBracket = (code: number): boolean => code === 0x3c || code === 0x3e;
  let inText = 0;
  let inBytes = -width;

  /** Where the bracket at an offset of the text lies in the bytes. Offsets must not go back. */
  const locate = (offset: number): number => {
    for (; inText <= offset; inText++) {
      if (!isBracket(text.charCodeAt(inText))) continue;
      do inBytes += width;
      while (inBytes < bytes.length && !isBracket(width === 1 ? bytes[inBytes] : bytes[read](inBytes, width)));
    }
    return inBytes;
  };

  const parts: Buffer[] = [];
  let copied = 0;
  for (const { start, end, html } of edits) {
    const from = locate(start);
    parts.push(bytes.subarray(copied, from), inUtf8 ? Buffer.from(html) : encodeAscii(html, width, order === "b"));
    copied = end === start ? from : locate(end - 1) + width;
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}

function encodeAscii(html: string, width: number, bigEndian: boolean): Buffer {
  const ascii = Buffer.from(html.replace(/\P{ASCII}/gu, (char) => `&#${char.codePointAt(0)};`));
  if (width === 1) return ascii;
  const wide = Buffer.alloc(ascii.length * width);
  for (const [index, code] of ascii.entries()) wide[index * width + (bigEndian ? width - 1 : 0)] = code;
  return wide;
}
