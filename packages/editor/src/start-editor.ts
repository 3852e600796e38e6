import { listen, undoAll } from "@fenceline/client/internal";
import { check, checkOneOf, checkType, isWhole } from "./check.ts";
import { addBuiltInCommands } from "./editing/built-in-commands.ts";
import { handleInput } from "./editing/handle-input.ts";
import { replaceSelection } from "./editing/replace-selection.ts";
import { handleKeys } from "./keys/handle-keys.ts";
import { mergeOptions } from "./options.ts";
import { type Session, sessionOf, sessions } from "./session.ts";
import { findEdit, growthOf, mapEnds, toLineFeeds } from "./text/edits.ts";
import type { Edit, Editor, EditorOptions } from "./types.ts";
import { passHover } from "./view/hover.ts";
import { showSettings } from "./view/show-settings.ts";

/** Lays the textarea over a session's lines, and returns the public face of it. */
export function startEditor(session: Session): Editor {
  const { container, field, events, history } = session;
  const editor: Editor = {
    container,
    textarea: field,
    get value() {
      return session.lines.value;
    },
    set value(given) {
      checkType("The value", given, "string");
      const value = toLineFeeds(given);
      const old = session.lines.value;
      if (value !== old) session.commit([findEdit(old, value)], { source: "api" }, () => history.clear());
    },
    get options() {
      return session.settings;
    },
    get ready() {
      return session.colourer.settle();
    },
    setOptions(options) {
      changeSettings(sessionOf(editor), options);
      if (options.value != null) editor.value = options.value;
    },
    focus() {
      field.focus({ preventScroll: true });
      session.reveal();
    },
    destroy() {
      if (session.destroyed) return;
      session.destroyed = true;
      stop();
      events.emit("destroy");
      field.remove();
    },
    on(type, listener) {
      checkOneOf("The event", type, ["change", "selection", "keydown", "keyup"]);
      checkType("The listener", listener, "function");
      return events.on(type, listener as () => void);
    },
    off: (type, listener) => events.off(type, listener),
    posToIndex: (position) => session.lines.indexOf(position),
    indexToPos: (index) => session.lines.positionOf(index),
    getSelection: () => session.selection,
    setSelection: (anchor, caret = anchor) =>
      session.select([session.lines.indexOf(anchor), session.lines.indexOf(caret)]),
    saveExcursion: (action) => saveExcursion(session, action),
    insertText(text) {
      checkType("The text", text, "string");
      replaceSelection(session, toLineFeeds(text));
    },
    applyEdits(given, { undoable } = {}) {
      const edits = checkEdits(given, session.lines.value.length);
      if (undoable) session.commitUndoable(edits, { source: "api" });
      else session.commit(edits, { source: "api" }, () => edits.map((edit) => history.rebase(edit)));
    },
  };

  sessions.set(editor, session);
  addBuiltInCommands(session);
  const stop = undoAll([
    handleKeys(session, editor),
    handleInput(session, editor),
    passHover(session),
    // The padding, and any room below the last line.
    listen(container, { click: ({ target }) => target === container && field.focus({ preventScroll: true }) }),
  ]);
  // The textarea is the tab stop now. The stylesheet needs the attribute to be there.
  container.tabIndex = -1;
  container.classList.add("fl-editor");
  showSettings(session);
  session.view.code.append(field);
  session.paint();
  // The attribute counts only once in a page, and only if nothing else has had the focus.
  if (session.settings.autofocus) editor.focus();
  return editor;
}

function changeSettings(session: Session, options: EditorOptions): void {
  const old = session.settings;
  session.settings = mergeOptions(old, options);
  const changed = (...keys: (keyof typeof old)[]): boolean => keys.some((key) => old[key] !== session.settings[key]);
  if (changed("language", "highlight", "lineNumbers", "lineNumberStart", "wordWrap")) session.events.emit("wake");
  // No line's HTML holds a line end, so each is drawn anew, even one from the build.
  if (changed("language", "highlight"))
    for (const row of session.view.rows) Object.assign(row, { html: "\n", built: undefined });
  showSettings(session);
  session.paint();
}

function saveExcursion<Result>(session: Session, action: () => Result): Result {
  let { ends } = session;
  const stop = session.events.on("edit", ([edit]) => {
    ends = mapEnds(ends, edit);
  });
  session.excursions++;
  try {
    return action();
  } finally {
    stop();
    session.excursions--;
    session.select(ends, false);
  }
}

/** All are checked before any is applied, so a bad list changes nothing. */
function checkEdits(edits: readonly Edit[], initialLength: number): Edit[] {
  let length = initialLength;
  check(Array.isArray(edits), "The edits", "an array", edits);
  return edits.map((given: Edit, index) => {
    const { start, end, text } = given ?? {};
    const fits = isWhole(start) && isWhole(end, start, length) && typeof text === "string";
    check(fits, `Edit ${index}`, `{ start, end, text } with 0 <= start <= end <= ${length}`, given);
    const edit = { start, end, text: toLineFeeds(text) };
    length += growthOf(edit);
    return edit;
  });
}
