import { create } from "@fenceline/client/internal";
import type { Session } from "../session.ts";
import { addNote } from "../view/notes.ts";
import { wrapColumns } from "../view/text-nodes.ts";
import type { Row } from "../view/view.ts";
import type { Stretch } from "./follow.ts";

export interface Note {
  type: string;
  message: string;
}

/** A marker as the editor holds it. */
export interface Placed {
  stretch: Stretch;
  wholeLines: boolean;
  /** Of its lines, or of the element around its text. */
  classes: string[];
  notes: Set<Note>;
  /** It only holds an annotation to its row, and is not listed. */
  ofAnnotation?: boolean;
}

interface Look {
  classes: string[];
  marks: [start: number, end: number, className: string][];
  notes: Note[];
}

function looksOf({ lines, view }: Session, markers: Iterable<Placed>): Map<Row, Look> {
  const looks = new Map<Row, Look>();
  for (const { stretch, wholeLines, classes, notes } of markers) {
    const [from, to] = stretch.map((offset) => lines.positionOf(offset));
    for (let index = from.row; index <= to.row; index++) {
      const row = view.rows[index];
      const look = looks.get(row) ?? { classes: [], marks: [], notes: [] };
      const start = index === from.row ? from.column : 0;
      const end = index === to.row ? to.column : row.text.length;
      looks.set(row, look);
      if (wholeLines) look.classes.push(...classes);
      else if (start < end && classes.length > 0) look.marks.push([start, end, classes.join(" ")]);
      if (index === from.row) look.notes.push(...notes);
    }
  }
  return looks;
}

/** Returns a function that brings the rows up to date with the markers, touching only those that look different. */
export function markerDrawer(session: Session): (markers: Iterable<Placed>) => void {
  /** For each marked row, the classes that it did not have of its own. */
  const lent = new Map<Row, string[]>();

  return (markers) => {
    const looks = looksOf(session, markers);
    for (const row of new Set([...lent.keys(), ...looks.keys()])) {
      const { element } = row;
      const look = looks.get(row);
      const marked = JSON.stringify(look);
      if (look && row.marked === marked) continue;
      element.classList.remove(...(lent.get(row) ?? []));
      lent.delete(row);
      session.view.draw(row);
      if (!look) continue;
      const classes = look.classes.filter((name) => !element.classList.contains(name));
      element.classList.add(...classes);
      lent.set(row, classes);
      for (const [start, end, name] of look.marks) wrapColumns(element, start, end, create("span", { class: name }));
      for (const { type, message } of look.notes) {
        addNote(row, create("span", { class: `fl-note fl-note-${type}`, role: "note", "data-text": message }));
      }
      row.marked = marked;
    }
  };
}
