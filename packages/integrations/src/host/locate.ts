// Hosts take the front matter off a document, or splice other files into it, before they parse it. The lines that
// their parsers give are then not those of any file, so a passage is looked up by its text.
import { readFileSync } from "node:fs";
import { relative } from "node:path";

/** A document as its host parsed it. */
export interface Source {
  path: string | undefined;
  text: string;
  /** Files that the host may have spliced into the text. */
  includes?: readonly string[];
}

/** The first and last line of a passage in the parsed text, counted from 1. */
export type Span = readonly [first: number, last: number];

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).map((line) => line.trim());

function readLines(path: string): string[] {
  try {
    return linesOf(readFileSync(path, "utf8"));
  } catch {
    // A host may make up a document, with a path that is on no disk.
    return [];
  }
}

/** The numbers of the lines at which a passage starts. */
function startsOf(passage: string[], lines: string[]): number[] {
  return lines.flatMap((_, start) => (passage.every((line, index) => lines[start + index] === line) ? start + 1 : []));
}

/** Where a passage stands, such as `docs/guide.md:12`. Only the file, if the passage is not found in it. */
export function locate({ path, text, includes = [] }: Source, span: Span | undefined): string {
  if (!path) return span ? `line ${span[0]}` : "";
  if (span) {
    const parsed = linesOf(text);
    const passage = parsed.slice(span[0] - 1, span[1]);
    const places = [path, ...new Set(includes)].flatMap((file) =>
      startsOf(passage, readLines(file)).map((line) => `${relative("", file)}:${line}`),
    );
    const place = places[startsOf(passage, parsed).indexOf(span[0])] ?? places.at(-1);
    if (place) return place;
  }
  return relative("", path);
}
