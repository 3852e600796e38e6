import { Sheet } from "@fenceline/tokenizer";
import { Highlighter } from "../languages/highlighter.ts";
import type { Registry } from "../languages/registry.ts";
import { admit } from "../options/limits.ts";
import { LineCutter } from "../tokens/cut-at-lines.ts";
import { HtmlWriter } from "../write/html-writer.ts";

/** The HTML of each line's tokens, as in a block but with no element around them. Lines end in LF. */
export function highlightLines(registry: Registry, text: string, language: string): string[] {
  const guard = admit(text, undefined);
  const sheet = Sheet.take();
  new Highlighter(registry, guard, () => {}).scan(sheet, text, language);
  const cutter = new LineCutter(sheet.tokens, 0, guard);
  const writer = new HtmlWriter();
  const lines: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const lineFeed = text.indexOf("\n", start);
    const end = lineFeed < 0 ? text.length : lineFeed;
    cutter.cut(start, end, 0);
    writer.code(sheet, cutter.first, cutter.last, start, end);
    lines.push(writer.drain());
    start = end + 1;
  }
  writer.finish();
  sheet.release();
  return lines;
}
