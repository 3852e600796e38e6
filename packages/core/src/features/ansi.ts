import type { Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";
import { sessionKind } from "../sessions/session-kind.ts";
import { applySgr, classesOf, type TextStyle } from "./ansi-style.ts";

// In turn: a control sequence, with its parameters if it sets the style; a string such as a title
// or a link, with its terminator; any other escape; a bell.
// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal escapes are control characters
const ESCAPE = /\x1b\[(?:([\d;:]*)m|[0-?]*[ -/]*[@-~]?)|\x1b[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]?|\x07/g;

/** Turns terminal colours and styles into classes, and drops all other escapes. */
export function ansi(): Feature {
  return {
    name: "ansi",
    prepare(block) {
      const { languageId, lines, options } = block;
      if (languageId === "ansi") block.passes = [];
      if (!block.text.includes("\x1b")) return;
      const whole = languageId === "ansi" || sessionKind(languageId, block.language, block.text);
      // As in a terminal, a style lasts until it is reset.
      const style: TextStyle = { effects: new Set() };
      for (const line of whole ? lines.all : lines.at(options.outputLines, "outputLines")) convert(line, style);
    },
  };
}

function convert(line: LineState, style: TextStyle): void {
  const typed = line.text;
  let text = "";
  let position = 0;
  const keepUpTo = (end: number): void => {
    const classes = position < end && classesOf(style);
    if (classes) line.mark(text.length, text.length + end - position, { class: classes });
    text += typed.slice(position, end);
  };
  for (const { 0: sequence, 1: parameters, index } of typed.matchAll(ESCAPE)) {
    keepUpTo(index);
    position = index + sequence.length;
    if (parameters !== undefined) applySgr(style, parameters);
  }
  keepUpTo(typed.length);
  line.text = text;
}
