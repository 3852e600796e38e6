import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Check } from "./check-options.ts";

export const FOLDER: Check = {
  expected: "a path or a file: URL",
  accepts: (value) => typeof value === "string" || (value instanceof URL && value.protocol === "file:"),
};

export function absolutePath(path: string | URL): string {
  return resolve(path instanceof URL || path.startsWith("file:") ? fileURLToPath(path) : path);
}
