import type { Highlighter } from "../languages/highlighter.ts";
import { normalizeLanguage } from "../languages/highlighter.ts";
import type { BlockDefaults } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import type { Attributes, Wrapper } from "./element.ts";
import { LineList, type LineState } from "./line.ts";
import type { Block, Plugin } from "./plugin.ts";

/** A built-in plugin. */
export type Feature = Plugin<BlockState>;

/** Lines that are tokenized together, apart from the others and without their prefixes. */
export interface Pass {
  language: string;
  lines: LineState[];
}

export class BlockState implements Block {
  /** The code as it was given. */
  readonly source: string;
  readonly options: BlockDefaults;
  /** For the few options that mean something else as a default. */
  readonly defaults: BlockDefaults;
  readonly highlighter: Highlighter;
  readonly warn: Warn;
  readonly language: string;
  /** The id behind an alias. */
  readonly languageId: string;
  readonly lines: LineList;
  readonly classes: string[];
  readonly attributes: Attributes = {};
  /** All lines, hidden ones too, joined by LF. */
  text: string;
  /** Unset, the whole text is one pass in the block's language. A later pass overrides an earlier one. */
  passes: Pass[] | undefined = undefined;
  frame: Wrapper | undefined = undefined;
  /** Marks a line just before it is written, for marks so many that holding those of all lines would be slow. */
  markOnWrite: ((line: LineState) => void) | undefined = undefined;
  private lineTexts: string[];

  constructor(source: string, options: BlockDefaults, defaults: BlockDefaults, highlighter: Highlighter, warn: Warn) {
    this.source = source;
    this.options = options;
    this.defaults = defaults;
    this.highlighter = highlighter;
    this.warn = warn;
    this.language = normalizeLanguage(options.language);
    this.languageId = highlighter.idOf(this.language);
    this.classes = ["fenceline", `language-${this.language}`];
    this.text = normalizeText(source);
    this.lineTexts = splitLines(this.text);
    this.lines = new LineList(this.lineTexts, warn);
  }

  addClass(name: string): void {
    if (!this.classes.includes(name)) this.classes.push(name);
  }

  /** Brings `text` and each line's offset up to date with changes to the lines. */
  joinLines(): void {
    let offset = 0;
    let changed = false;
    for (const line of this.lines.all) {
      line.start = offset;
      offset += line.text.length + 1;
      if (line.text === this.lineTexts[line.number - 1]) continue;
      if (/[\n\r]/.test(line.text)) throw new Error(`A plugin put a line end into the text of line ${line.number}.`);
      changed = true;
    }
    if (!changed) return;
    this.lineTexts = this.lines.all.map((line) => line.text);
    this.text = this.lineTexts.join("\n");
  }
}

function normalizeText(source: string): string {
  let text = source.charCodeAt(0) === 0xfeff ? source.slice(1) : source;
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  // An HTML parser would drop NUL without a trace.
  if (text.includes("\0")) text = text.replaceAll("\0", "\ufffd");
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}

/** Faster than `split`, which leaves compiled code for the runtime. */
function splitLines(text: string): string[] {
  const lines: string[] = [];
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
    lines.push(text.slice(start, end));
    start = end + 1;
  }
  lines.push(text.slice(start));
  return lines;
}
