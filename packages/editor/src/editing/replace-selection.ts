import type { Session } from "../session.ts";
import type { Run } from "../text/history.ts";

/** Puts text in place of the selection. The caret goes between `text` and `after`. */
export function replaceSelection(session: Session, text: string, run?: Run, after = ""): boolean {
  const { start, end } = session.selection;
  const caret = start + text.length;
  return session.edit([{ start, end, text: text + after }], [caret, caret], run);
}
