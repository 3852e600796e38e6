import { fstatSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { fileError } from "./errors.ts";

export const STANDARD_INPUT = "standard input";

export async function readInput(file: string | undefined): Promise<Buffer> {
  try {
    if (file !== undefined) return await readFile(file);
    // Node would give an empty stream for `fenceline < folder`.
    if (fstatSync(0).isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    return await buffer(process.stdin);
  } catch (cause) {
    throw fileError("read", file ?? STANDARD_INPUT, cause);
  }
}
