import { Sheet } from "@fenceline/tokenizer";
import type { Highlighter } from "../languages/highlighter.ts";
import type { BlockDefaults } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import type { Attributes, Element, Wrapper } from "./element.ts";
import { LineList, type LineState } from "./line.ts";
import type { Block, Content, NoteOptions, Plugin } from "./plugin.ts";

/** A built-in plugin. */
export interface Feature extends Plugin<BlockState> {
  /** Lets blocks that have none of these options pass it by. It may be run all the same. */
  askedBy?: readonly (keyof BlockDefaults)[];
}

/** Lines that are tokenized together, apart from the others and without their prefixes. */
export interface Pass {
  language: string;
  lines: LineState[];
}

/** Text that a plugin has described or linked. */
export interface Word {
  line: LineState;
  start: number;
  end: number;
  content?: Content;
  href?: string;
}

/** What plugins have to say about the code. It is placed last, when it is known which lines are shown. */
export interface Remarks {
  words: Word[];
  notes: ({ line: LineState; content: Content } & NoteOptions)[];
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
  /** Holds the lines' tokens. */
  readonly sheet = Sheet.take();
  /** A plugin has seen the lines and may keep them, so the sheet cannot serve another block. */
  exposed = false;
  /** Unset, the whole text is one pass in the block's language. A later pass overrides an earlier one. */
  passes: Pass[] | undefined = undefined;
  frame: Wrapper | undefined = undefined;
  /** Within the `<pre>`, on either side of its `<code>`. */
  beforeCode: Element[] | undefined = undefined;
  afterCode: Element[] | undefined = undefined;
  /** Marks a line just before it is written, for marks so many that holding those of all lines would be slow. */
  markOnWrite: ((line: LineState) => void) | undefined = undefined;
  remarks: Remarks | undefined = undefined;

  constructor(source: string, options: BlockDefaults, defaults: BlockDefaults, highlighter: Highlighter, warn: Warn) {
    this.source = source;
    this.options = options;
    this.defaults = defaults;
    this.highlighter = highlighter;
    this.warn = warn;
    const { language, id, className } = highlighter.registry.namesOf(options.language);
    this.language = language;
    this.languageId = id;
    this.classes = ["fenceline", className];
    this.lines = new LineList(normalizeText(source), this.sheet.tokens, warn);
  }

  /** All lines, hidden ones too, joined by LF. */
  get text(): string {
    return this.lines.text;
  }

  addClass(name: string): void {
    if (!this.classes.includes(name)) this.classes.push(name);
  }

  // Getters, so that a hook can destructure them, and other blocks need make no closures.
  get describe(): Block["describe"] {
    return (line, start, end, content) => {
      this.openRemarks().words.push({ line: line as LineState, start, end, content });
    };
  }

  get link(): Block["link"] {
    return (line, start, end, href) => {
      this.openRemarks().words.push({ line: line as LineState, start, end, href });
    };
  }

  get note(): Block["note"] {
    return (line, content, options) => {
      this.openRemarks().notes.push({ ...options, line: line as LineState, content });
    };
  }

  private openRemarks(): Remarks {
    this.remarks ??= { words: [], notes: [] };
    return this.remarks;
  }
}

function normalizeText(source: string): string {
  let text = source.charCodeAt(0) === 0xfeff ? source.slice(1) : source;
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  // An HTML parser would drop NUL without a trace.
  if (text.includes("\0")) text = text.replaceAll("\0", "\ufffd");
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}
