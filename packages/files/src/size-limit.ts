import { readFileSync, statSync } from "node:fs";
import { fileError } from "./file-error.ts";

const MEGABYTE = 1e6;
/** A string of Node's holds little more. */
export const MAX_TEXT_BYTES = 500 * MEGABYTE;
/** Twenty times the default limit of a block. */
export const DEFAULT_MAX_BYTES = 100 * MEGABYTE;

/** `size` is not known of a stream, which is given up as soon as it passes the limit. */
export function tooLarge(name: string, size: number | undefined, limit: number): Error {
  const has = size === undefined ? "more" : `${Math.ceil(size / MEGABYTE).toLocaleString("en")} MB`;
  const message = `${name} is too large: the limit is ${Math.floor(limit / MEGABYTE)} MB, and it has ${has}.`;
  return Object.assign(new RangeError(message), { code: "too-large" });
}

/** Reads a file, unless its size is past the limit. Errors call it by `name`. */
export function readWithinLimit(path: string, name = path, limit = DEFAULT_MAX_BYTES): Buffer {
  let size: number;
  try {
    ({ size } = statSync(path));
    if (size <= limit) return readFileSync(path);
  } catch (cause) {
    throw fileError("read", name, cause);
  }
  throw tooLarge(name, size, limit);
}
