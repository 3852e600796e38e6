import { listen, undoAll } from "@fenceline/client/internal";
import type { Session } from "../session.ts";

/** What a textarea cannot line up with. */
const IRREGULAR = ".fl-fold,.fl-command,.fl-note,.fl-label,.fl-bidi,[data-prompt],.fl-hang [data-indent]";

/** A block that would move if it were laid out for editing stays as it was built, until it is used. */
export function restUntilUsed(session: Session, layOut: () => void): void {
  const { view, field, events, container } = session;
  if (!container.querySelector(IRREGULAR)) {
    layOut();
    return;
  }

  const wake = (): void => {
    stop();
    layOut();
  };
  const offsetOf = (node: Node | null | undefined, offset = 0): number => {
    if (!node || !view.code.contains(node)) return 0;
    const range = new Range();
    range.setStart(view.code, 0);
    range.setEnd(node, offset);
    return String(range).length;
  };
  const stop = undoAll([
    events.on("wake", wake),
    events.on("destroy", () => stop()),
    listen(field, { focus: wake }),
    listen(view.code, {
      click({ target }) {
        if (target.closest("a,label,button")) return;
        // The click has selected in the static text; the same is selected in the field.
        const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection() as Selection;
        const anchor = offsetOf(anchorNode, anchorOffset);
        const caret = offsetOf(focusNode, focusOffset);
        field.focus({ preventScroll: true });
        session.select([anchor, caret]);
      },
    }),
  ]);
}
