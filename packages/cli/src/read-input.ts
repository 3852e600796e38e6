import { createReadStream, fstatSync, statSync } from "node:fs";
import { DEFAULT_MAX_BYTES, encodingNamed, fileError, MAX_TEXT_BYTES, tooLarge } from "@fenceline/files";
import type { Command } from "./command.ts";
import { UsageError } from "./errors.ts";

export const STANDARD_INPUT = "standard input";

/** Checks the value of `--encoding`. */
export function chosenEncoding(command: Command): string | undefined {
  const label = command.get("encoding");
  try {
    return label && encodingNamed(label);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** The most bytes that a character of a block can take: CRLF in UTF-32. */
const BYTES_PER_CHARACTER = 8;

/** `maxLength` is from `--max-length`, which also raises the limit on the file's size. */
export async function readInput(file: string | undefined, maxLength = 0): Promise<Buffer> {
  const name = file ?? STANDARD_INPUT;
  const limit = Math.min(Math.max(DEFAULT_MAX_BYTES, maxLength * BYTES_PER_CHARACTER), MAX_TEXT_BYTES);
  const chunks: Buffer[] = [];
  let knownSize: number;
  let read = 0;
  try {
    const stats = file === undefined ? fstatSync(0) : statSync(file);
    // Node would give an empty stream for `fenceline < folder`.
    if (stats.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    knownSize = stats.size;
    // A pipe or a device has no size, and may have no end.
    for await (const chunk of knownSize > limit ? [] : file === undefined ? process.stdin : createReadStream(file)) {
      read += chunk.length;
      if (read > limit) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw fileError("read", name, cause);
  }
  if (Math.max(knownSize, read) <= limit) return Buffer.concat(chunks);
  const error = tooLarge(name, knownSize > limit ? knownSize : undefined, limit);
  if (Math.max(knownSize, read) <= MAX_TEXT_BYTES) error.message += " A higher --max-length raises it.";
  throw error;
}
