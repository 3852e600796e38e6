import { transformSync } from "esbuild";

/** Engines read a source faster if it is all ASCII. These escapes mean the same in strings and in regexes. */
export function toAscii(code: string): string {
  return code.replace(/[^\0-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Drops comments and indents, which every process would read at its start. Names stay, for stack traces. */
export function quickToLoad(code: string): string {
  return toAscii(transformSync(code, { minifyWhitespace: true, lineLimit: 200, target: "es2022" }).code);
}
