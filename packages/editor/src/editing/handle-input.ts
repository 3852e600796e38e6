import type { Undo } from "@fenceline/client";
import { listen, undoAll } from "@fenceline/client/internal";
import type { Session } from "../session.ts";
import { type Ends, findEdit } from "../text/edits.ts";
import type { Run } from "../text/history.ts";
import type { Editor } from "../types.ts";
import { typeCharacter } from "./closing.ts";

/** Phone keyboards and the Edit menu send these without a key. */
const COMMANDS: Record<string, string[]> = {
  insertLineBreak: ["newline"],
  deleteContentBackward: ["deletePair", "deleteIndent"],
  historyUndo: ["undo"],
  historyRedo: ["redo"],
};

function runOf({ inputType = "" }: Event & { inputType?: string }): Run | undefined {
  if (inputType.includes("Composition")) return "compose";
  return inputType === "insertText" ? "type" : inputType.startsWith("deleteContent") ? "delete" : undefined;
}

/** Lets the browser edit the textarea, and works out what it did. */
export function handleInput(session: Session, editor: Editor): Undo {
  const { field, history } = session;
  const initial = session.lines.value;
  let before: Ends | undefined;
  const report = (): void => session.reportSelection();

  return undoAll([
    listen(field, {
      beforeinput(event) {
        const { inputType, data } = event;
        before = session.ends;
        if (event.isComposing || !event.cancelable) return;
        const names = COMMANDS[inputType];
        const handled = names
          ? // The browser's own history knows nothing of our edits, so it never gets a turn.
            names.some((name) => session.commands.get(name)?.(editor) !== false) || inputType.startsWith("history")
          : inputType === "insertText" && data && typeCharacter(session, data);
        if (!handled) return;
        event.preventDefault();
        before = undefined;
      },
      input(event) {
        const { value, selectionEnd } = field;
        const old = session.lines.value;
        // With no `beforeinput`, a script has set the value, and the caret tells nothing.
        const edit = before
          ? findEdit(old, value, Math.min(...before), value.length - selectionEnd)
          : findEdit(old, value);
        const typedAt = before ?? [edit.start, edit.end];
        before = undefined;
        if (value !== old) session.commitUndoable([edit], { typedAt }, runOf(event));
      },
      compositionstart() {
        history.run = undefined;
        field.classList.add("fl-composing");
      },
      compositionend: () => field.classList.remove("fl-composing"),
      // It is as large as its text, but scrolls for a moment while the lines beneath it catch up.
      scroll: () => field.scrollTo(0, 0),
      selectionchange: report,
    }),
    listen(
      document,
      {
        // Older browsers tell only the document.
        selectionchange: report,
        reset(event) {
          if (event.target !== field.form) return;
          // A default value is text within the `<code>`, so it is there only while the form needs it.
          field.defaultValue = initial;
          setTimeout(() => {
            field.defaultValue = "";
            field.value = editor.value;
            if (!event.defaultPrevented && !session.destroyed) editor.value = initial;
          });
        },
      },
      true,
    ),
  ]);
}
