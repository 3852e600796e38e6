import { fstatSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { encodingNamed, fileError } from "@fenceline/files";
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
