// What plugins see of a block. The built-in features get the same objects, with more of them in view.
import type { Annotation, BlockDefaults, LineSet } from "../options/types.ts";
import type { TokenRange } from "../tokens/ranges.ts";

/** One line of a block. */
export interface Line {
  /** Counted from 1 as the author typed it. */
  readonly number: number;
  /** Without its line end. Can be changed in `prepare`, but cannot hold a line end. */
  text: string;
  /** The length of a prompt or a diff's sign that the author typed before the code. */
  readonly prefixLength: number;
  /** Leaves the line out of the page. */
  hidden: boolean;
  /** Classes beside `fl-line`. */
  readonly classes: string[];
  /** Attributes of the line's element. */
  readonly attributes: Record<string, string>;
  /** Wraps the text between two columns in an element; marks may overlap each other and tokens. */
  mark(start: number, end: number, attributes: Record<string, string>, element?: string): void;
  /** The line's tokens, by columns. Empty in `prepare`. */
  tokenRanges(): TokenRange[];
}

/** The lines of a block. */
export interface Lines extends Iterable<Line> {
  readonly length: number;
  /** The lines of a set, in order. Warns of any beyond the block, naming `option` as the cause. */
  at(set: LineSet | undefined, option?: string): Line[];
}

/**
 * Paragraphs of text, and of code to be coloured. The language is the block's unless it is given. `compact` code has
 * far less HTML: its keywords, types and functions have their group's colour, and no class.
 */
export type Content =
  | string
  | readonly (string | { code: string; language?: string; compact?: boolean } | { phrases: readonly Phrase[] })[];

/** Part of a paragraph. A link whose address is not safe is left as text. */
export type Phrase = string | { text: string; style?: "strong" | "emphasis" | "code"; href?: string };

/** How a note looks. */
export interface NoteOptions {
  /** Without one, the note has no icon and no colour of its own. */
  type?: Annotation["type"];
  /** Sets the note under this column of its line. */
  column?: number;
  class?: string;
}

/** A block before it has lines. */
export interface Source {
  /** As it was given, or as the plugin before left it. */
  readonly code: string;
  /** The block's options over the defaults. A fence's unknown keys are in `meta`. */
  readonly options: Readonly<BlockDefaults>;
  /** The id behind the language's name, such as `bash` for `sh`. */
  readonly languageId: string;
  /** Reports a problem as the block's options say. */
  warn(code: string, message: string): void;
  /** Tells the host that the block must be rendered again when this file changes or appears. */
  dependOn(path: string): void;
}

/** New code and options for a block. Each replaces the old value, and `undefined` unsets it. */
export type Changes = BlockDefaults & { code?: string };

/** A block on its way to HTML. */
export interface Block {
  /** The block's options over the defaults. A fence's unknown keys are in `meta`. */
  readonly options: Readonly<BlockDefaults>;
  /** The language as the author named it, in lower case. */
  readonly language: string;
  /** The id behind the language's name, such as `bash` for `sh`. */
  readonly languageId: string;
  readonly lines: Lines;
  /** Classes of the `<pre>`. */
  readonly classes: string[];
  /** Attributes of the `<pre>`. */
  readonly attributes: Record<string, string>;
  /** Reports a problem as the block's options say. */
  warn(code: string, message: string): void;
  /** Shows content on hover, focus and touch of the text between two columns. Equal contents are stored once. */
  describe(line: Line, start: number, end: number, content: Content): void;
  /** Links the text between two columns, if the address is safe and the text is not linked yet. */
  link(line: Line, start: number, end: number, href: string): void;
  /** Shows content under a line. */
  note(line: Line, content: Content, options?: NoteOptions): void;
}

/** Adds to every block of a renderer. Hooks are synchronous, and run after the built-in ones of their stage. */
export interface Plugin<B = Block> {
  /** Names the plugin in errors. Of two plugins with one name, only the first runs. */
  name: string;
  /** First of all: replace the code and options. An array makes a block of each entry. */
  load?(source: Source): Changes | readonly Changes[] | undefined;
  /** Before tokenizing: change or hide lines. */
  prepare?(block: B): void;
  /** After tokenizing: add classes, attributes and marks. */
  markLines?(block: B): void;
  /** Last, when it is settled which lines are shown. */
  finish?(block: B): void;
}
