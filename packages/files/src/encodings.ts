// Encodings by name, over Node's decoders and around their gaps.
import { decodeCp949 } from "./cp949.ts";

/** What Windows and Python call encodings that the web knows by other names. */
const CODE_PAGES = new Map(
  Object.entries({ cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", uhc: "euc-kr", cp950: "big5" }),
);

/** The standard name of an encoding that we can read. */
export function encodingNamed(label: string): string {
  const name = label.toLowerCase();
  if (/^utf-32[lb]e$/.test(name)) return name;
  try {
    return new TextDecoder(CODE_PAGES.get(name) ?? name.replace(/^utf(?=16)/, "utf-")).encoding;
  } catch {
    throw new Error(`Unknown encoding "${label}". Use a name such as utf-8, utf-16le, windows-1251 or shift_jis.`);
  }
}

/** Nothing if the bytes are not valid in the encoding. */
export function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  try {
    if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding.endsWith("le"));
    if (encoding === "euc-kr") return decodeCp949(bytes);
    // Browsers read GBK as GB18030, which has all its characters and more.
    const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding, { fatal: true });
    // In one go, some versions of Node read Windows-1252 as Latin-1, which lacks € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4)
    text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset));
  return text;
}
