import { expect, test } from "vitest";
import { decode, encodingNamed } from "../src/index.ts";

function read(bytes, label) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  return [
    decode(bytes, { name: "a.md", chosen: label && encodingNamed(label), setting: "--encoding", warn }),
    ...warnings,
  ];
}

// The bytes are from Python's codecs.
test.each([
  [
    "GBK",
    "gbk",
    "# 目录\n\n这是一个例子，说明如何安装和使用。",
    "2320c4bfc2bc0a0ad5e2cac7d2bbb8f6c0fdd7d3a3accbb5c3f7c8e7baceb0b2d7b0bacdcab9d3c3a1a3",
  ],
  [
    "CP949",
    "cp949",
    "# 치환\n\n이 문서는 설치 방법을 설명합니다. 똠방각하",
    "2320c4a1c8af0a0ac0cc20b9aebcadb4c220bcb3c4a120b9e6b9fdc0bb20bcb3b8edc7d5b4cfb4d92e208c63b9e6b0a2c7cf",
  ],
  [
    "Shift_JIS",
    "shift_jis",
    "# 使い方\n\nこれはインストールの例です。",
    "23208e6782a295fb0a0a82b182ea82cd8343839383588367815b838b82cc97e182c582b78142",
  ],
  [
    "EUC-JP",
    "euc-jp",
    "# 使い方\n\nこれはインストールの例です。",
    "2320bbc8a4a4cafd0a0aa4b3a4eca4cfa5a4a5f3a5b9a5c8a1bca5eba4cecee3a4c7a4b9a1a3",
  ],
  [
    "Big5",
    "big5",
    "# 目錄\n\n這是一個例子，說明如何安裝和使用。",
    "2320a5d8bffd0a0ab36fac4fa440add3a8d2a46ca141bba1a9faa670a6f3a677b8cba94da8cfa5cea143",
  ],
])("undeclared %s is named, and the advice works", (name, label, text, hex) => {
  const bytes = Buffer.from(hex, "hex");
  expect(() => read(bytes)).toThrow(
    `The text is not UTF-8, and looks like ${name}. If it is, name "${label}" with --encoding.`,
  );
  expect(read(bytes, label)).toEqual([text]);
});

test("CP949 has every syllable, from the first that it adds to the last", () => {
  expect(read(Buffer.from("8141c652b0a1a2e6", "hex"), "euc-kr")).toEqual(["갂힣가€"]);
  expect(() => read(Buffer.from("c653", "hex"), "cp949")).toThrow("not valid euc-kr");
});

test.each(["Größenänderung für Übergänge", "informações, não", "ÄÖÜäöüß", "été déjà « où »", "# °°°°°°°°"])(
  "%s is still Western",
  (text) => {
    expect(read(Buffer.from(text, "latin1"))).toEqual([text, expect.stringContaining("Windows-1252")]);
  },
);

test("Chinese in UTF-8 with one stray byte is partly UTF-8", () => {
  expect(() => read(Buffer.from([...Buffer.from("这是一个例子\n"), 0xe9]))).toThrow(/^a\.md:2: .*only partly UTF-8/);
});
