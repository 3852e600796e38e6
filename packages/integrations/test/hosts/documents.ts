import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { onTestFinished } from "vitest";

/** Writes a file that lasts until the end of the test, and returns its path. */
export function fileOf(name, text) {
  const folder = mkdtempSync(join(tmpdir(), "fenceline-hosts-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export const parse = (markdown) => unified().use(remarkParse).parse(markdown);

export const fence = (info, code = "a") => `~~~${info}\n${code}\n~~~\n`;
