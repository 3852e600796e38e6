import type { Feature } from "../block/block.ts";

const BIDI_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Shows and isolates the characters that can make code read in another order than it runs. */
export function bidiControls(): Feature {
  return {
    name: "bidi-controls",
    markLines({ options, lines, text }) {
      if (options.rtl || text.search(BIDI_CONTROL) < 0) return;
      for (const line of lines.all) {
        for (const { 0: char, index } of line.text.matchAll(BIDI_CONTROL)) {
          const name = `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
          // `dir` isolates it even where there is no stylesheet.
          line.mark(index, index + 1, { class: "fl-bidi", dir: "ltr", "data-text": name });
        }
      }
    },
  };
}
