import type { Session } from "../session.ts";
import { indentOf } from "../text/lines.ts";
import { boxAt } from "../view/caret.ts";

/** Goes to the line's first character that is not blank, or from there to its very start. */
export function goToLineStart(session: Session, selects: boolean): boolean {
  const { lines, settings } = session;
  const [anchor, caret] = session.ends;
  const { row } = lines.positionOf(caret);
  const text = lines.starts[row] + indentOf(lines.texts[row]).length;
  // On a later row of a wrapped line, the browser goes to the start of that row.
  if (settings.wordWrap && boxAt(session, caret).top >= boxAt(session, text).bottom - 1) return false;
  const target = caret === text ? lines.starts[row] : text;
  session.select([selects ? anchor : target, target]);
  return true;
}
