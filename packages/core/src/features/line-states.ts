import type { BlockState, Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";

/** For each state: the class of its lines, and of a block that has any. */
const STATES = {
  highlight: ["highlighted"],
  ins: ["inserted", "fl-signs"],
  del: ["deleted", "fl-signs"],
  focus: ["focused", "fl-has-focus"],
  error: ["fl-error", "fl-signs"],
  warning: ["fl-warning", "fl-signs"],
  info: ["fl-info", "fl-signs"],
};

/** Only a directive gives `info`. */
const OPTIONS = ["highlight", "ins", "del", "focus", "error", "warning", "hide"] as const;

export type State = keyof typeof STATES | "hide";

export function setState(block: BlockState, lines: LineState[], state: State): void {
  for (const line of lines) {
    if (state === "hide") line.hidden = true;
    else {
      const [lineClass, blockClass] = STATES[state];
      line.addClass(lineClass);
      if (blockClass) block.addClass(blockClass);
    }
  }
}

/** Highlighted, added, removed, focused, faulty and hidden lines, and the author's own line classes. */
export function lineStates(): Feature {
  return {
    name: "line-states",
    askedBy: [...OPTIONS, "lineClasses", "addLineClass"],
    markLines(block) {
      const { lines, options } = block;
      const { highlight, ins, del, focus, error, warning, hide, lineClasses, addLineClass } = options;
      if (highlight || ins || del || focus || error || warning || hide) {
        for (const state of OPTIONS) setState(block, lines.at(options[state], state), state);
      }
      for (const entry of lineClasses ?? []) {
        for (const line of lines.at(entry.lines, "lineClasses")) if (entry.class) line.addClass(entry.class);
      }
      if (!addLineClass) return;
      for (const line of lines) {
        const classes = addLineClass(line.number);
        if (classes) line.addClass(String(classes));
      }
    },
  };
}
