import type { TokenStream } from "@fenceline/tokenizer";
import type { Reader } from "./reader.ts";

/** Reads the block between two `---` lines at the top, if there is one, into tokens named as Markdown's are. */
export function readFrontMatter(reader: Reader, language: string): TokenStream {
  const start = reader.find(/\S/g);
  const firstLineEnd = reader.find("\n", start);
  const end = reader.find(/^---[ \t]*$/gm, firstLineEnd);
  if (reader.text.slice(start, firstLineEnd).trimEnd() !== "---" || end === reader.text.length) return [];

  const space = reader.takeTo(start);
  const parts = [
    reader.takePunctuation("---"),
    reader.token("front-matter", reader.tokenize(reader.takeTo(end), language), [language, `language-${language}`]),
    reader.takePunctuation("---"),
  ];
  return [space, ...reader.token("front-matter-block", parts.flat())];
}
