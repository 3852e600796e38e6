import { barOf } from "./bar.ts";
import type { BlockState } from "./block.ts";
import { MAY_BE_LABELLED } from "./labelled.ts";

/** The room that a block's code takes, in characters. With it, a browser can skip the code while it is off the screen. */
export interface Size {
  rows: number;
  columns: number;
}

/** The stylesheet keeps the first line this far from each button above it. */
const COLUMNS_PER_BUTTON = 4;
/** A character beyond Latin-1 may come from another font, in which it is at most this wide. */
const WIDEST_CHARACTER = 3;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/g;
const TAB = 9;

/** Nothing, unless the size is certain: a wrong one would move the page. */
export function sizeOf(block: BlockState): Size | undefined {
  const { options, lines } = block;
  if (options.wordWrap || options.showInvisibles || options.unstyled) return undefined;
  const { all, text } = lines;
  const { tabSize = 2 } = options;
  let rows = 0;
  let columns = 0;
  /** The most that a line of uncertain width may take. */
  let doubtful = 0;
  // Both searches run ahead of the lines, so that most lines are measured without being read.
  let foreign = -1;
  let tab = -1;
  for (let index = 0; index < all.length; index++) {
    const { hidden, extras, start, end, ownAttributes } = all[index];
    if (hidden) continue;
    if (extras && (extras.fold || extras.above.length > 0 || extras.below.length > 0)) return undefined;
    let indented = start;
    if (tab <= start) while (indented < end && text.charCodeAt(indented) === TAB) indented++;
    if (tab < indented) tab = nextTab(text, indented);
    if (foreign < start) foreign = nextForeign(text, start);
    const prompt = ownAttributes && (ownAttributes["data-prompt"] ?? ownAttributes["data-under-prompt"]);
    let width = rows++ === 0 ? buttonsOver(block) * COLUMNS_PER_BUTTON : 0;
    if (tab >= end && foreign >= end && prompt === undefined) width += (indented - start) * tabSize + end - indented;
    else {
      const shown = (prompt === undefined ? "" : `${prompt} `) + text.slice(start, end);
      width += widthOf(shown, tabSize);
      if (nextForeign(shown, 0) < shown.length) {
        if (MAY_BE_LABELLED.test(shown)) return undefined;
        doubtful = Math.max(doubtful, width);
        continue;
      }
    }
    if (width > columns) columns = width;
  }
  return rows > 0 && doubtful <= columns ? { rows, columns } : undefined;
}

function nextTab(text: string, from: number): number {
  const index = text.indexOf("\t", from);
  return index < 0 ? text.length : index;
}

function nextForeign(text: string, from: number): number {
  BEYOND_LATIN_1.lastIndex = from;
  return BEYOND_LATIN_1.test(text) ? BEYOND_LATIN_1.lastIndex - 1 : text.length;
}

function widthOf(text: string, tabSize: number): number {
  let column = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === TAB) column += tabSize - (column % tabSize);
    else column += code > 0xff ? WIDEST_CHARACTER : 1;
  }
  return column;
}

/** A title bar holds them, or the row of the language's name. */
function buttonsOver(block: BlockState): number {
  const { classes } = block;
  if (barOf(block) || classes.includes("fl-named")) return 0;
  const added = classes.includes("fl-buttons-2") ? 2 : Number(classes.includes("fl-buttons-1"));
  return added + Number(!classes.includes("no-copy"));
}
