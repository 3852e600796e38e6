import { create } from "@fenceline/client/internal";
import { check } from "./check.ts";
import { Colourer } from "./colour/colourer.ts";
import { Emitter } from "./emitter.ts";
import type { Layer } from "./keys/layer.ts";
import type { Settings } from "./options.ts";
import { applyEdit, type Ends, invertEdit, mapEnds } from "./text/edits.ts";
import { History, type Run, type Step } from "./text/history.ts";
import { Lines } from "./text/lines.ts";
import type { Change, Command, Edit, Editor, EditorEvents, EditorSelection } from "./types.ts";
import { revealCaret } from "./view/caret.ts";
import { setAttribute } from "./view/set-attribute.ts";
import { View } from "./view/view.ts";

/** Beyond the public events: what the optional parts need in order to attach themselves. */
interface SessionEvents extends EditorEvents {
  /** The lines are about to be changed or marked. */
  wake: undefined;
  /** Each part of a change, with the value before it. */
  edit: [Edit, string];
  /** All parts are applied, and nothing is drawn yet. */
  text: undefined;
  paint: undefined;
  destroy: undefined;
}

interface Commit {
  source?: Change["source"];
  /** The selection afterwards. Default: it stays on its text. */
  ends?: Ends;
  /** Set when the browser has made the edit already: the selection before it did. */
  typedAt?: Ends;
}

/** The state of one editor. Every change of text goes through `commit`. */
export class Session {
  declare readonly container: HTMLPreElement;
  declare readonly field: HTMLTextAreaElement;
  declare readonly view: View;
  readonly events = new Emitter<SessionEvents>();
  readonly history = new History();
  readonly colourer = new Colourer(() => this.paint());
  readonly commands = new Map<string, Command>();
  /** From the first to be asked to the last. */
  layers: Layer[] = [];
  declare settings: Settings;
  declare lines: Lines;
  /** Within `saveExcursion`, the selection is neither reported nor scrolled to. */
  excursions = 0;
  destroyed = false;
  /** The widest number that the build made room for. */
  minDigits = 2;
  #reported = "0,0";
  readonly #unreported: Change[] = [];

  constructor(container: HTMLPreElement, code: HTMLElement, settings: Settings, value: string) {
    this.container = container;
    this.settings = settings;
    this.view = new View(code);
    this.lines = new Lines(value);
    this.field = create("textarea", {
      class: "fl-input",
      spellcheck: "false",
      autocapitalize: "off",
      autocomplete: "off",
      autocorrect: "off",
    });
    this.field.value = value;
    this.field.setSelectionRange(0, 0);
  }

  get ends(): Ends {
    const { selectionStart: start, selectionEnd: end, selectionDirection } = this.field;
    return selectionDirection === "backward" ? [end, start] : [start, end];
  }

  get selection(): EditorSelection {
    const [anchor, caret] = this.ends;
    const [start, end] = anchor > caret ? [caret, anchor] : [anchor, caret];
    const direction = anchor > caret ? "backward" : "forward";
    return { start, end, direction, startPos: this.lines.positionOf(start), endPos: this.lines.positionOf(end) };
  }

  get locked(): boolean {
    return this.settings.readOnly || Boolean(this.settings.disabled);
  }

  select(ends: Ends, reveal = true): void {
    this.#place(ends);
    if (reveal) this.reveal();
    this.reportSelection();
  }

  reveal(): void {
    if (!this.excursions && this.field.matches(":focus")) revealCaret(this, this.container, this.ends[1]);
  }

  reportSelection(): void {
    const now = String(this.ends);
    if (this.excursions || now === this.#reported) return;
    this.#reported = now;
    this.events.emit("selection", this.selection);
  }

  paint(): void {
    if (this.destroyed) return;
    const { lines, settings } = this;
    const digits = Math.max(this.minDigits, String(settings.lineNumberStart + lines.texts.length - 1).length);
    setAttribute(this.container, "data-digits", settings.lineNumbers && digits > 2 && digits);
    this.view.paint(this.colourer.colour(lines, settings));
    this.events.emit("paint");
  }

  /** An edit on the reader's behalf. Returns false if the reader could not have typed it either. */
  edit(edits: Edit[], ends?: Ends, run?: Run): boolean {
    const { length } = edits.reduce(applyEdit, this.lines.value);
    if (this.locked || length > Math.max(this.settings.maxLength ?? length, this.lines.value.length)) return false;
    this.commitUndoable(edits, { ends }, run);
    return true;
  }

  commitUndoable(edits: Edit[], how: Commit, run?: Run): void {
    this.commit(edits, how, (step) => {
      this.history.record(step, run, edits[0].text || step.edits[0].text, this.ends[1]);
    });
  }

  /** Applies edits in order. `keep` gets the step that takes them back, before any listener runs. */
  commit(edits: Edit[], { source = "user", ends, typedAt }: Commit, keep: (step: Step) => void): void {
    if (this.destroyed) throw new Error("This editor has been destroyed.");
    if (edits.length === 0) return;
    this.events.emit("wake");
    const old = this.lines;
    const step: Step = { edits: [], ends: typedAt ?? this.ends };
    let { value } = old;
    let mapped = step.ends;
    let start = value.length;
    let tail = value.length;
    for (const edit of edits) {
      this.events.emit("edit", [edit, value]);
      step.edits.push(invertEdit(value, edit));
      mapped = mapEnds(mapped, edit);
      start = Math.min(start, edit.start);
      tail = Math.min(tail, value.length - edit.end);
      value = applyEdit(value, edit);
    }
    step.edits.reverse();
    const change: Change = {
      start,
      end: old.value.length - tail,
      text: value.slice(start, value.length - tail),
      source,
    };

    this.lines = new Lines(value);
    if (!typedAt) {
      this.field.setRangeText(change.text, start, change.end);
      this.#place(ends ?? mapped);
    }
    keep(step);
    this.events.emit("text");
    const rowsAfter = old.texts.length - 1 - old.positionOf(change.end).row;
    this.view.match(this.lines.texts, old.positionOf(start).row, rowsAfter);
    this.paint();
    if (source === "user") this.reveal();
    if (value !== old.value) this.#report(change);
    this.reportSelection();
  }

  #place([anchor, caret]: Ends): void {
    const direction = anchor > caret ? "backward" : "forward";
    this.field.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), direction);
  }

  /** A listener may itself edit. Its change waits, so that every listener hears of changes in order. */
  #report(change: Change): void {
    if (this.#unreported.push(change) > 1) return;
    for (const next of this.#unreported) this.events.emit("change", next);
    this.#unreported.length = 0;
  }
}

export const sessions = /* @__PURE__ */ new WeakMap<Editor, Session>();

/** For functions that take an editor. */
export function sessionOf(editor: Editor): Session {
  const session = sessions.get(editor);
  check(session && !session.destroyed, "The editor", "one that is in use", session ? "a destroyed one" : editor);
  return session;
}
