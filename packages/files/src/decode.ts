// Turns the bytes of a file, as people's editors save them, into text.
import { isUtf8 } from "node:buffer";
import { decodeAs, encodingNamed } from "./encodings.ts";
import { whyNotWestern } from "./not-utf8.ts";
import { MAX_TEXT_BYTES, tooLarge } from "./size-limit.ts";

const BYTE_ORDER_MARKS: [encoding: string, bytes: number[]][] = [
  // Before UTF-16, whose mark it begins with.
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

export interface Decoding {
  /** The file, for messages. */
  name: string;
  /** From `encodingNamed`. */
  chosen?: string;
  /** How a user chooses an encoding, such as `--encoding`. */
  setting: string;
  warn(message: string): void;
}

/** Text with LF line ends and no byte-order mark. Throws if the bytes are not text, and warns of a guess. */
export function decode(bytes: Buffer, decoding: Decoding): string {
  return decodeBytes(bytes, decoding).text;
}

/** As `decode`, with the encoding that the bytes were read in. */
export function decodeBytes(
  bytes: Buffer,
  { name, chosen, setting, warn }: Decoding,
): { text: string; encoding: string } {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(name, bytes.length, MAX_TEXT_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const encoding = marked ?? chosen ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : declaredEncoding(bytes));
  const text = decodeAs(bytes, encoding ?? "windows-1252");

  // Without a mark or a flag, an encoding that fails was only a guess from the zero bytes.
  if (text === undefined ? !marked && !chosen : looksBinary(text))
    throw new Error(`${name} is a binary file, not text.`);
  if (text === undefined) {
    const place = encoding === "utf-8" ? `${name}:${firstLineNotUtf8(bytes)}` : name;
    throw new Error(`${place}: The text is not valid ${encoding}; it may be damaged or in another encoding.`);
  }
  if (!encoding) {
    const place = `${name}:${firstLineNotUtf8(bytes)}`;
    const problem = whyNotWestern(bytes, setting);
    if (problem) throw Object.assign(new Error(`${place}: ${problem}`), { code: "unnamed-encoding" });
    warn(`${place}: The text is not UTF-8, and is taken to be Windows-1252. Name the encoding with ${setting}.`);
  }
  return { text: text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n"), encoding: encoding ?? "windows-1252" };
}

/** Python, Ruby, XML, HTML and CSS files can name their encoding. It counts only where UTF-8 is ruled out. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString("latin1", 0, 1024);
  const label = /(?:^#.*?coding[:=]|<\?xml[^>]*encoding=|<meta[^>]*charset=|^@charset)\s*["']?([\w-]+)/im.exec(
    head,
  )?.[1];
  try {
    const encoding = label && encodingNamed(label.replace(/^latin-/i, "latin"));
    // A file that was saved anew keeps a declaration that is no longer true.
    return encoding && !encoding.startsWith("utf-") && decodeAs(bytes, encoding) !== undefined ? encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Code is mostly ASCII, so in UTF-16 many bytes on one side of each pair are zero, and few on the other. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 8192);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const [few, many] = zeros.toSorted((a, b) => a - b);
  if (bytes.length % 2 === 1 || many <= sample.length / 8 || few > many / 4) return undefined;
  return zeros[1] === many ? "utf-16le" : "utf-16be";
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  // Terminal logs hold bells, backspaces and escapes, so those do not count.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
  const controls = sample.match(/[\x01-\x06\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return text.includes("\0") || controls > Math.max(2, sample.length / 20);
}

function firstLineNotUtf8(bytes: Buffer): number {
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}
