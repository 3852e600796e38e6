import type { TokenStream } from "@fenceline/tokenizer";

/** Lines counted from 1 as the author typed them: `"1,3-5"` or `[1, 3, 4, 5]`. */
export type LineSet = string | readonly number[];

/** Something was wrong, and the block was rendered all the same. */
export interface Warning {
  code: string;
  message: string;
}

/** Sizes beyond which input is refused with an error. */
export interface Limits {
  /** Characters of code in one block. Default 5,000,000. */
  sourceLength?: number;
  /** Lines of code in one block. Default 1,000,000. */
  lines?: number;
  /** Tokens within tokens. Default 200. */
  nesting?: number;
  /** Characters in a fence's info string. Default 10,000. */
  infoLength?: number;
  /** Entries in `marks`, from options, the fence and directives together. Default 500. */
  marks?: number;
}

/** The names in a `[user@host] $` prompt. */
export interface PromptNames {
  /** Default `root`, who gets `#` in place of `$`. */
  user?: string;
  /** Default `localhost`. */
  host?: string;
  /** In defaults: show prompts on every shell block. */
  global?: boolean;
}

interface MarkStyle {
  /** The element, and so the meaning: marked (the default), added or removed. */
  type?: "mark" | "ins" | "del";
  class?: string;
  /** Shown on hover, focus and touch. */
  description?: string;
  /** Makes the text a link. Relative, `http:`, `https:`, `mailto:` and `tel:` addresses are allowed. */
  href?: string;
  /** Only matches that begin on these lines. */
  lines?: LineSet;
  /** Only these matches, counted from 1. */
  occurrences?: LineSet;
}

/** Text to mark: wherever it occurs, wherever a pattern matches, or between two offsets into `code`. */
export type Mark = MarkStyle & ({ text: string } | { pattern: RegExp } | { start: number; end: number });

/** A note shown under a line. */
export interface Annotation {
  line: number;
  /** Default `info`. */
  type?: "info" | "warning" | "error";
  message: string;
}

/** A label shown above a line. */
export interface Label {
  line: number;
  text: string;
}

/** Every option that can also be a default. */
export interface BlockDefaults {
  /** A language's id or alias, in any letter case. */
  language?: string;
  /** Show line numbers. */
  lineNumbers?: boolean;
  /** The first number shown. Default 1. */
  lineNumberStart?: number;
  /** Wrap long lines instead of scrolling. */
  wordWrap?: boolean;
  /** Wrapped rows keep their line's indent. Default: on when wrapping. */
  preserveIndent?: boolean;
  /** Draw a guide at each level of indent. */
  guideIndents?: boolean;
  /** The width of a tab, from 1 to 16. Default 2. */
  tabSize?: number;
  /** Right-to-left text. */
  rtl?: boolean;
  /** Show white space and line ends: everywhere, or only at one end of each line. */
  showInvisibles?: boolean | "leading" | "trailing";
  /** Colour brackets by depth. */
  rainbowBrackets?: boolean;
  /** Show a prompt before each command: the default one, a text of your own, or one with these names. */
  prompt?: boolean | string | PromptNames;
  /** Lines that are output, not commands. */
  outputLines?: LineSet;
  /** The language in which to colour output. */
  outputLanguage?: string;
  /** Lines to highlight. */
  highlight?: LineSet;
  /** Lines that were added. */
  ins?: LineSet;
  /** Lines that were removed. */
  del?: LineSet;
  /** Lines to keep clear while the rest are dimmed. */
  focus?: LineSet;
  /** Lines that hold an error. */
  error?: LineSet;
  /** Lines that deserve a warning. */
  warning?: LineSet;
  /** Lines to leave out of the page. */
  hide?: LineSet;
  /** Lines to fold; the reader can open them. */
  collapse?: LineSet;
  /** The text of a fold's switch; `{count}` stands for its number of lines. */
  collapseLabel?: string;
  /** A taller block shows this many lines, and a switch for the rest. `false` or 0 shows all. */
  maxLines?: number | false;
  /** The text of that switch; `{count}` stands for the block's number of lines. Default "Show all {count} lines". */
  maxLinesLabel?: string;
  /** Mark the words that differ between a removed line and its replacement. Default `true`. */
  changedWords?: boolean;
  /** Text to mark, describe or link. */
  marks?: readonly Mark[];
  /** Notes under lines. */
  annotations?: readonly Annotation[];
  /** Labels above lines. */
  labels?: readonly Label[];
  /** Extra classes for sets of lines. */
  lineClasses?: readonly { lines: LineSet; class: string }[];
  /** Hover text for a token. `types` is its type, then its aliases. */
  describe?: (types: string[], language: string, text: string) => string | null | undefined;
  /** Shown above the code, such as a file name. */
  title?: string;
  /** Shown below the code. */
  caption?: string;
  /** The frame's look. `auto` is `terminal` for shell languages and `code` for the rest. */
  frame?: "auto" | "code" | "terminal" | "none";
  /** Show the language's proper name in the title bar or the corner. A text is shown in its place. */
  showLanguage?: boolean | string;
  /** The block's id. Its lines become `<id>-L1` and so on. */
  id?: string;
  /** Extra classes for the `<pre>`. */
  class?: string;
  /** More attributes for the `<pre>`, other than `class`, `tabindex` and `translate`. A fence cannot set them. */
  attributes?: Record<string, string>;
  /** Neighbouring blocks of one group become tabs in the browser. */
  group?: string;
  /** Writes the copy button, and in the plugins the tab bar, so that the client adds no element. */
  controls?: boolean;
  /** The block's buttons. Default `["copy"]`. */
  buttons?: readonly ("copy" | "wrap" | "download")[];
  /** The name of the copy button that `controls` writes. Default "Copy code". */
  copyLabel?: string;
  /** The name of the wrap button. Default "Wrap lines". */
  wrapLabel?: string;
  /** The name of the download button. Default "Download code". */
  downloadLabel?: string;
  /** Writes a copy button for each command of a session. A text names the buttons. */
  copyCommands?: boolean | string;
  /** For readers without the stylesheet, as in a feed: signs, prompts, labels and notes are also written as text. */
  unstyled?: boolean;
  /** `false` shows directive comments as plain code. */
  directives?: boolean;
  /** Extra classes for a line, given its number as typed. */
  addLineClass?: (line: number) => string | false | null | undefined;
  /** Changes tokens, in place, before they are written. Their text must stay the same. */
  tokenizeCallback?: (tokens: TokenStream, language: string) => void;
  /** JSON for the callback of `forEachCodeBlock`. */
  props?: Record<string, unknown>;
  /** Values for plugins, such as a fence's unknown keys. Never written to the page. */
  meta?: Record<string, unknown>;
  /** The file that the block stands in, for plugins. A fence cannot set it, and it is never written to the page. */
  documentPath?: string;
  /** Receives the absolute path of each file that a plugin has read or looked for, so that a host can watch it. */
  onDependency?: (path: string) => void;
  /** Receives warnings. Default: the console, once each. */
  onWarning?: (warning: Warning) => void;
  /** Throw warnings as errors. */
  strict?: boolean;
  /** Sizes beyond which input is refused. */
  limits?: Limits;
}

/** One block: its source, as `code` or `value`, and any other option. */
export type BlockOptions = BlockDefaults & ({ code: string; value?: string } | { value: string; code?: string });

/** A piece of code within a sentence. */
export interface InlineOptions extends Pick<BlockDefaults, "language" | "class" | "onWarning" | "strict" | "limits"> {
  code: string;
}
