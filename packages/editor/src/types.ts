import type { Language } from "@fenceline/tokenizer";

/** A place in the text. Both count from 0; a column counts UTF-16 code units, so a tab is one. */
export interface Position {
  row: number;
  column: number;
}

/** Replaces the text between two offsets. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** What a `change` listener receives: the one edit that turns the old value into the new. */
export interface Change extends Edit {
  /** `"api"` for `value` and `applyEdits`; `"user"` for typing, commands and undo. */
  source: "user" | "api";
}

/** The selected text, or the caret when `start` equals `end`. */
export interface EditorSelection {
  start: number;
  end: number;
  /** `"backward"` when the caret is at the start. */
  direction: "forward" | "backward";
  startPos: Position;
  endPos: Position;
}

/** The editor's events, and what their listeners receive. */
export interface EditorEvents {
  change: Change;
  selection: EditorSelection;
  /** Comes before any key binding. `preventDefault()` stops the key. */
  keydown: KeyboardEvent;
  keyup: KeyboardEvent;
}

/** Options of `createEditor`, `makeEditable` and `setOptions`. `undefined` puts back the default. */
export interface EditorOptions {
  /** The text. Line ends become LF. */
  value?: string;
  /** An id or alias, whose grammar loads on demand, or an imported language. Default: `"text"`. */
  language?: string | Language;
  /** Colours the code in place of a grammar. Returns HTML whose text is the code. */
  highlight?: (code: string, language: string) => string;
  /** The reader can select and copy, but not edit. */
  readOnly?: boolean;
  /** Shows the gutter. */
  lineNumbers?: boolean;
  /** The first line's number. Default: 1. */
  lineNumberStart?: number;
  /** Wraps long lines instead of scrolling. */
  wordWrap?: boolean;
  /** The width of a tab and of one indent, from 1 to 16. Default: 2. */
  tabSize?: number;
  /** Indents with spaces. Default: true. */
  insertSpaces?: boolean;
  /** A new line keeps the indent, and gains one after an opening bracket. Default: true. */
  autoIndent?: boolean;
  /** Closes brackets and quotes, and wraps a selection in them. Default: true. */
  addClosing?: boolean;
  /** Tab moves the focus instead of indenting. Ctrl+M switches this. */
  ignoreTabKey?: boolean;
  /** The name that screen readers say. Default: a `<label>` for `id`, or else "Code editor". */
  label?: string;
  /** This and the rest are attributes of the `<textarea>`. */
  id?: string;
  name?: string;
  form?: string;
  placeholder?: string;
  required?: boolean;
  disabled?: boolean;
  autofocus?: boolean;
  minLength?: number;
  maxLength?: number;
}

/** An editable block. */
export interface Editor {
  /** The text. Setting it keeps the caret and markers where the text is the same, and clears the undo history. */
  value: string;
  /** The options in force. */
  readonly options: Readonly<Omit<EditorOptions, "value">>;
  /** The `<pre>`. */
  readonly container: HTMLPreElement;
  /** The field that has the focus. Change its text only through the editor. */
  readonly textarea: HTMLTextAreaElement;
  /** Resolves when the grammars that the text needs have loaded, or failed to, and the text is drawn. */
  readonly ready: Promise<void>;
  /** Changes the options that are given, and leaves the rest. */
  setOptions(options: EditorOptions): void;
  /** Takes the focus and scrolls to the caret. */
  focus(): void;
  /** Removes an editor that was created; turns a block that was made editable static again. */
  destroy(): void;
  /** Adds a listener. Returns a function that removes it. */
  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void;
  /** Removes a listener. */
  off<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): void;
  /** The offset of a position, or of the nearest one in the text. */
  posToIndex(position: Position): number;
  /** The position of an offset, or of the nearest one in the text. */
  indexToPos(index: number): Position;
  /** The selection, as offsets and as positions. */
  getSelection(): EditorSelection;
  /** Selects from `anchor` to `caret`, which may come first. With one argument, places the caret. */
  setSelection(anchor: number | Position, caret?: number | Position): void;
  /** Runs a function, then puts the selection back on the text that it was on. Returns what the function does. */
  saveExcursion<Result>(action: () => Result): Result;
  /** Replaces the selection as a paste would: it can be undone, and does nothing when read-only. */
  insertText(text: string): void;
  /**
   * Applies edits in order, each to the result of the one before, keeping the caret and markers on
   * their text. Undo passes over them, unless they are `undoable`.
   */
  applyEdits(edits: readonly Edit[], options?: { undoable?: boolean }): void;
}

/** An action for a key. Returning `false` passes the key on to the next layer, and then to the browser. */
export type Command = (editor: Editor) => unknown;

/** For each key, such as `"Mod+Shift+K"`: a command or its name. */
export type KeyBindings = Record<string, string | Command>;
