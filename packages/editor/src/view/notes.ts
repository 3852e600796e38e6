import { create } from "@fenceline/client/internal";
import type { Session } from "../session.ts";
import type { Row } from "./view.ts";

/** Notes stand after a line's text: a textarea cannot leave a gap between two of its rows. */
export function addNote({ element, ended }: Row, note: Element): void {
  const notes = element.querySelector(".fl-notes") ?? create("span", { class: "fl-notes" });
  notes.append(note);
  element.insertBefore(notes, ended ? element.lastChild : null);
}

const watched = /* @__PURE__ */ new WeakSet<Session>();

/** Notes that do not fit after their line are shown whole, below it, while the caret is on that line. */
export function openNotesAtCaret(session: Session): void {
  let opened: Element | null | undefined;
  const update = (): void => {
    opened?.classList.remove("fl-open");
    opened = session.view.rows[session.lines.positionOf(session.ends[1]).row].element.querySelector(".fl-notes");
    if ([...(opened?.children ?? [])].some((note) => note.scrollWidth > note.clientWidth))
      opened?.classList.add("fl-open");
  };
  if (watched.has(session)) return;
  watched.add(session);
  session.events.on("selection", update);
  session.events.on("change", update);
}
