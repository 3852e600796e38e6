import type { Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";

const DEFAULT_TAB_SIZE = 2;
/** The stylesheet has a rule for each indent up to this. */
const MAX_INDENT = 48;
const BLANK = -1;

/** Tells the stylesheet each line's indent, for guides and for wrapped rows. */
export function indents(): Feature {
  return {
    name: "indents",
    askedBy: ["wordWrap", "guideIndents", "tabSize"],
    finish(block) {
      const { wordWrap, preserveIndent = true, guideIndents, tabSize } = block.options;
      if (wordWrap) block.classes.push("fl-wrap");
      if (tabSize && tabSize !== DEFAULT_TAB_SIZE) block.attributes["data-tab-size"] = String(tabSize);
      const hanging = wordWrap && preserveIndent;
      if (!hanging && !guideIndents) return;

      const lines = block.lines.shown();
      const widths = lines.map((line) => indentOf(line, tabSize ?? DEFAULT_TAB_SIZE));
      const step = tabSize ?? commonestStep(widths);
      if (hanging) block.classes.push("fl-hang");
      if (guideIndents) {
        block.classes.push("fl-guides");
        if (step !== DEFAULT_TAB_SIZE) block.attributes["data-guide-step"] = String(step);
        bridgeBlankLines(widths);
      }
      let lead = 0;
      lines.forEach((line, index) => {
        // An empty line has no sign or prompt, and its guides must still meet those around it.
        if (line.text) lead = leadOf(line);
        const indent = Math.min(lead + Math.max(widths[index], 0), MAX_INDENT);
        if (indent > 0) line.attributes["data-indent"] = String(indent);
        if (lead > 0) line.attributes["data-indent-from"] = String(Math.min(lead, MAX_INDENT));
      });
    },
  };
}

/** The columns before a line's code: a typed sign or prompt, or a drawn prompt and its space. */
function leadOf({ prefixLength, attributes }: LineState): number {
  const prompt = attributes["data-prompt"] ?? attributes["data-under-prompt"];
  return prefixLength + (prompt === undefined ? 0 : prompt.length + 1);
}

/** In columns, of the code after any prefix. */
function indentOf({ text, prefixLength }: LineState, tabSize: number): number {
  let column = prefixLength;
  for (let index = prefixLength; index < text.length; index++) {
    if (text[index] === "\t") column += tabSize - (column % tabSize);
    else if (text[index] === " ") column++;
    else return column - prefixLength;
  }
  return BLANK;
}

/** The amount by which the code most often steps in, so that four-space code gets one guide a level. */
function commonestStep(widths: number[]): number {
  const counts = new Array(9).fill(0);
  let previous = 0;
  for (const width of widths) {
    if (width === BLANK) continue;
    // A step of one is the star of a block comment.
    if (width - previous > 1 && width - previous < counts.length) counts[width - previous]++;
    previous = width;
  }
  return counts.indexOf(Math.max(...counts)) || DEFAULT_TAB_SIZE;
}

/** A blank line takes the guides of the block that it lies in. */
function bridgeBlankLines(widths: number[]): void {
  let before = 0;
  let firstBlank = 0;
  widths.forEach((width, index) => {
    if (width === BLANK) return;
    widths.fill(width === before ? width : Math.min(width, before) + 1, firstBlank, index);
    before = width;
    firstBlank = index + 1;
  });
}
