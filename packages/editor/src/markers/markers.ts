import type { Undo } from "@fenceline/client";
import { undoAll } from "@fenceline/client/internal";
import { check, checkOneOf, checkType, isWhole } from "../check.ts";
import { addLayer, PRIORITY } from "../keys/layers.ts";
import { sessionOf } from "../session.ts";
import type { Lines } from "../text/lines.ts";
import type { Editor, Position } from "../types.ts";
import type { Placed } from "./draw-markers.ts";
import { followLines, followText, type Stretch } from "./follow.ts";
import { markerSetOf } from "./marker-set.ts";
import type { AnnotationOptions, Marker, MarkerOptions } from "./marker-types.ts";

/** For each type: the class of a line, and of text, as in a rendered block. */
const CLASSES = {
  mark: ["highlighted", "fl-mark"],
  ins: ["inserted", "fl-mark fl-ins"],
  del: ["deleted", "fl-mark fl-del"],
  error: ["fl-error", "fl-fault"],
  warning: ["fl-warning", "fl-fault fl-fault-warning"],
  none: ["", ""],
};

function placesOf(lines: Lines, options: MarkerOptions): Position[] {
  if (!("row" in options)) {
    const offsets = [options.start, options.end].map((place) => lines.indexOf(place));
    return offsets.sort((a, b) => a - b).map((offset) => lines.positionOf(offset));
  }
  const { row, endRow = row } = options;
  const last = lines.texts.length - 1;
  check(isWhole(row, 0, last), '"row"', `a whole number from 0 to ${last}`, row);
  check(isWhole(endRow, row, last), '"endRow"', `a whole number from ${row} to ${last}`, endRow);
  return [
    { row, column: 0 },
    { row: endRow, column: Infinity },
  ];
}

/** Marks text or lines. */
export function addMarker(editor: Editor, options: MarkerOptions): Marker {
  const session = sessionOf(editor);
  checkType("The marker", options, "object");
  const { class: own = "", type = own ? "none" : "mark", onChange = "follow", inclusive, keys } = options;
  checkOneOf('"type"', type, Object.keys(CLASSES));
  checkOneOf('"onChange"', onChange, ["follow", "stay", "vanish"]);
  const { events } = session;
  const { placed, drawSoon } = markerSetOf(session);
  const places = placesOf(session.lines, options);
  const locate = (): Stretch => places.map((place) => session.lines.indexOf(place)) as Stretch;
  const wholeLines = "row" in options;
  const classes = `${CLASSES[type][wholeLines ? 0 : 1]} ${own}`.match(/\S+/g) ?? [];
  const state: Placed = { stretch: locate(), wholeLines, classes, notes: new Set() };

  const marker: Marker = {
    get start() {
      return state.stretch[0];
    },
    get end() {
      return state.stretch[1];
    },
    get removed() {
      return !placed.has(marker);
    },
    remove: undoAll([
      keys &&
        addLayer(session, keys, PRIORITY.marker, () =>
          session.ends.every((at) => marker.start <= at && at <= marker.end),
        ),
      onChange === "stay"
        ? events.on("text", () => {
            state.stretch = locate();
          })
        : events.on("edit", ([edit, value]) => {
            const moved = wholeLines
              ? followLines(state.stretch, edit, value)
              : followText(state.stretch, edit, inclusive);
            if (moved && onChange === "follow") state.stretch = moved;
            else marker.remove();
          }),
      () => placed.delete(marker),
      drawSoon,
    ]),
  };
  events.emit("wake");
  placed.set(marker, state);
  drawSoon();
  return marker;
}

/** The markers in the order of the text, or only those that touch a place. */
export function getMarkers(editor: Editor, at?: number | Position): Marker[] {
  const session = sessionOf(editor);
  const offset = at === undefined ? undefined : session.lines.indexOf(at);
  return [...markerSetOf(session).placed]
    .filter(
      ([{ start, end }, { ofAnnotation }]) =>
        !ofAnnotation && (offset === undefined || (start <= offset && offset <= end)),
    )
    .map(([marker]) => marker)
    .sort((a, b) => a.start - b.start);
}

/** Shows a message beside a line. It follows its row or marker, and goes when that does. Returns a function that removes it. */
export function addAnnotation(editor: Editor, options: AnnotationOptions): Undo {
  const { placed, drawSoon } = markerSetOf(sessionOf(editor));
  checkType("The annotation", options, "object");
  const { type = "info", message } = options;
  checkOneOf('"type"', type, ["info", "warning", "error"]);
  checkType('"message"', message, "string");
  const onRow = !("marker" in options);
  const marker = onRow ? addMarker(editor, { row: options.row, type: "none" }) : options.marker;
  const state = placed.get(marker);
  check(state, '"marker"', "a marker that is in this editor", marker);
  const note = { type, message };
  state.ofAnnotation = onRow;
  state.notes.add(note);
  drawSoon();
  return undoAll([onRow && marker.remove, () => state.notes.delete(note), drawSoon]);
}
