import { readdirSync } from "node:fs";

/**
 * What a parser says of some text. A `name` must not be shown as a keyword, and a `keyword` not as
 * plain text. `either` is for text that may fairly be shown in any way, such as a quoted key.
 */
export type Role = "code" | "string" | "comment" | "keyword" | "name" | "either";

/** By UTF-16 offsets. A later label overrides an earlier one, and text with none is code. */
export interface Label {
  start: number;
  end: number;
  role: Role;
}

/** An independent parser. Each file in oracles/ exports one by default. */
export interface Oracle {
  /** The package that parses. */
  parser: string;
  /** For each language that it judges, the pattern of its files' paths. */
  files: Record<string, RegExp>;
  /** Nothing if the parser rejects the text. */
  label(text: string, language: string, path: string): Promise<Label[] | undefined> | Label[] | undefined;
}

export async function loadOracles(): Promise<Oracle[]> {
  const folder = new URL("oracles/", import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith(".ts"));
  return Promise.all(files.map(async (file) => (await import(new URL(file, folder).href)).default));
}
