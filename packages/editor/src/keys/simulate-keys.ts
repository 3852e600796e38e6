import { typeCharacter } from "../editing/closing.ts";
import { replaceSelection } from "../editing/replace-selection.ts";
import { type Session, sessionOf } from "../session.ts";
import type { Editor } from "../types.ts";
import { type Keystroke, parseKey } from "./key-names.ts";

/**
 * Presses keys in turn, such as `"a"`, `"Enter"` or `"Mod+Z"`. Listeners and bindings see each one. If none
 * takes it, characters are typed, and Backspace, Delete, Home, End and the arrows act as in a text field.
 */
export function simulateKeys(editor: Editor, ...keys: string[]): void {
  const session = sessionOf(editor);
  for (const stroke of keys.map(parseKey)) {
    const init = { ...stroke, key: eventKey(stroke), bubbles: true, cancelable: true, composed: true };
    const unhandled = session.field.dispatchEvent(new KeyboardEvent("keydown", init));
    if (unhandled && !init.ctrlKey && !init.metaKey && !init.altKey) actAsBrowser(session, init);
    session.field.dispatchEvent(new KeyboardEvent("keyup", init));
  }
}

/** As the browser spells it, whatever the letter case given. */
function eventKey({ key, shiftKey }: Keystroke): string {
  if ([...key].length === 1) return shiftKey ? key.toUpperCase() : key;
  return key.toLowerCase().replace(/^.|(?<=^arrow|^page)./g, (letter) => letter.toUpperCase());
}

function actAsBrowser(session: Session, { key, shiftKey }: Keystroke): void {
  const { lines } = session;
  const [anchor, caret] = session.ends;
  const { start, end } = session.selection;
  const { row, column } = lines.positionOf(caret);
  const characters = new Intl.Segmenter().segment(lines.value);
  const previous = characters.containing(caret - 1)?.index ?? 0;
  const next = caret + (characters.containing(caret)?.segment.length ?? 0);
  const collapses = start < end && !shiftKey;
  const target = {
    ArrowLeft: collapses ? start : previous,
    ArrowRight: collapses ? end : next,
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    Home: { row, column: 0 },
    End: { row, column: Infinity },
  }[key];

  if (target !== undefined) session.select([shiftKey ? anchor : lines.indexOf(target), lines.indexOf(target)]);
  else if (key === "Backspace" || key === "Delete") {
    const [from, to] = start < end ? [start, end] : key === "Delete" ? [caret, next] : [previous, caret];
    if (from < to) session.edit([{ start: from, end: to, text: "" }], undefined, "delete");
  } else if ([...key].length === 1 && !typeCharacter(session, key)) replaceSelection(session, key, "type");
}
