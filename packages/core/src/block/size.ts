import { barOf } from "./bar.ts";
import type { BlockState } from "./block.ts";
import type { LineState } from "./line.ts";

/** The room that a block's code takes, in characters. With it, a browser can skip the code while it is off the screen. */
export interface Size {
  rows: number;
  columns: number;
}

/** A shorter block costs a browser less to lay out than to watch. */
const FEWEST_ROWS = 4;
/** The stylesheet keeps the first line this far from each button above it. */
const COLUMNS_PER_BUTTON = 4;
/** A character beyond Latin-1 may come from another font, in which it is at most this wide. */
const WIDEST_CHARACTER = 3;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
/** They are shown as labels. */
const BIDI_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;

/** Nothing, unless the size is certain: a wrong one would move the page. */
export function sizeOf(block: BlockState): Size | undefined {
  const { options, lines } = block;
  if (lines.all.length < FEWEST_ROWS || options.wordWrap || options.unstyled) return undefined;
  const { all, text } = lines;
  const isForeign = BEYOND_LATIN_1.test(text);
  if (isForeign && BIDI_CONTROL.test(text)) return undefined;
  const isEven = !isForeign && !text.includes("\t");
  let rows = 0;
  let columns = 0;
  /** The most that a line of uncertain width may take. */
  let doubtful = 0;
  for (let index = 0; index < all.length; index++) {
    const line = all[index];
    if (line.hidden) continue;
    const { extras } = line;
    if (extras && (extras.fold || extras.above.length > 0 || extras.below.length > 0)) return undefined;
    const isPlain = isEven && !line.ownAttributes;
    let width = isPlain ? line.end - line.start : widthOf(shownText(line), options.tabSize);
    if (rows++ === 0) width += buttonsOver(block) * COLUMNS_PER_BUTTON;
    if (!isPlain && BEYOND_LATIN_1.test(shownText(line))) doubtful = Math.max(doubtful, width);
    else if (width > columns) columns = width;
  }
  return rows >= FEWEST_ROWS && doubtful <= columns ? { rows, columns } : undefined;
}

function shownText({ text, ownAttributes }: LineState): string {
  const prompt = ownAttributes?.["data-prompt"] ?? ownAttributes?.["data-under-prompt"];
  return prompt === undefined ? text : `${prompt} ${text}`;
}

function widthOf(text: string, tabSize = 2): number {
  let column = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "\t") column += tabSize - (column % tabSize);
    else column += text.charCodeAt(index) > 0xff ? WIDEST_CHARACTER : 1;
  }
  return column;
}

/** A title bar holds them, if there is one. */
function buttonsOver(block: BlockState): number {
  const { classes } = block;
  if (barOf(block)) return 0;
  const added = classes.includes("fl-buttons-2") ? 2 : Number(classes.includes("fl-buttons-1"));
  return added + Number(!classes.includes("no-copy"));
}
