import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { decode, encodingNamed } from "../src/index.ts";

const TEXT = 'price = "5 € – “café”" # 😀\nnext\n';
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

function read(bytes, encoding) {
  const warnings = [];
  const text = decode(Buffer.from(bytes), {
    name: "a.py",
    chosen: encoding && encodingNamed(encoding),
    setting: "--encoding",
    warn: (message) => warnings.push(message),
  });
  return { text, warnings };
}

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["UTF-16LE", utf16le(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16le(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE with no mark", utf16le(TEXT)],
  ["UTF-16BE with no mark", utf16le(TEXT).swap16()],
  ["UTF-32LE", utf32le(`\ufeff${TEXT}`)],
  ["UTF-32BE", utf32le(`\ufeff${TEXT}`).swap32()],
])("%s gives the same text, with no warning", (_, bytes) => {
  expect(read(bytes)).toEqual({ text: TEXT, warnings: [] });
});

test("Windows-1252 is read, with a warning that names the line unless it was asked for", () => {
  const bytes = Buffer.from("a\r\n\x80 \x93caf\xe9\x94", "latin1");
  expect(read(bytes)).toEqual({
    text: "a\n€ “café”",
    warnings: [expect.stringMatching(/^a\.py:2: .*Windows-1252.*--encoding/)],
  });
  expect(read(bytes, "cp1252")).toEqual({ text: "a\n€ “café”", warnings: [] });
});

test("a named encoding is used, but a byte-order mark outranks it", () => {
  expect(read([0xe4, 0xe0], "windows-1251").text).toBe("да");
  expect(read([0x93, 0xfa, 0x96, 0x7b], "Shift_JIS").text).toBe("日本");
  expect(read(utf16le("\ufeffда"), "windows-1251").text).toBe("да");
});

test.each([
  "# -*- coding: windows-1251 -*-",
  '<?xml version="1.0" encoding="windows-1251"?>',
  "<meta charset=windows-1251>",
  '@charset "cp1251";',
])("the declaration %s is followed, unless the file is UTF-8 after all", (line) => {
  const expected = { text: `${line}\nда`, warnings: [] };
  expect(read([...Buffer.from(`${line}\n`), 0xe4, 0xe0])).toEqual(expected);
  expect(read(expected.text)).toEqual(expected);
});

test("an empty file and a terminal's log are text", () => {
  expect(read([]).text).toBe("");
  expect(read("\x1b[1m\x1b[0m\x07\b\f").text).toBe("\x1b[1m\x1b[0m\x07\b\f");
});

describe("refuses", () => {
  test.each([
    ["a PNG", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
    ["gzip", gzipSync(TEXT)],
    ["zeros", Buffer.alloc(64)],
    ["small 16-bit numbers", Buffer.from(Uint16Array.from({ length: 64 }, (_, index) => (index % 6) + 1).buffer)],
  ])("%s as binary", (_, bytes) => {
    expect(() => read(bytes)).toThrow("a.py is a binary file");
  });

  test("UTF-8 with a stray byte, where a guess would garble the rest", () => {
    expect(() => read([...Buffer.from("café\n"), 0xe9])).toThrow(/^a\.py:2: .*only partly UTF-8/);
  });

  test("bytes that break the marked or named encoding", () => {
    expect(() => read(utf16le("\ufeffab").subarray(0, 5))).toThrow("not valid utf-16le");
    expect(() => read([0x61, 0x0a, 0xe9], "utf-8")).toThrow(/^a\.py:2: .*not valid utf-8/);
  });
});
