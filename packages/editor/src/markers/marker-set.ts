import type { Session } from "../session.ts";
import { openNotesAtCaret } from "../view/notes.ts";
import { markerDrawer, type Placed } from "./draw-markers.ts";
import type { Marker } from "./marker-types.ts";

/** The markers of one editor. */
export interface MarkerSet {
  placed: Map<Marker, Placed>;
  /** Draws before the next frame, so that a thousand markers cost one pass. */
  drawSoon(): void;
}

const sets = /* @__PURE__ */ new WeakMap<Session, MarkerSet>();

export function markerSetOf(session: Session): MarkerSet {
  if (!sets.has(session)) sets.set(session, createMarkerSet(session));
  return sets.get(session) as MarkerSet;
}

function createMarkerSet(session: Session): MarkerSet {
  const placed = new Map<Marker, Placed>();
  const drawer = markerDrawer(session);
  let due = false;
  const draw = (): void => {
    due = false;
    if (!session.destroyed) drawer(placed.values());
  };
  session.events.on("paint", draw);
  session.events.on("destroy", () => {
    for (const marker of placed.keys()) marker.remove();
    drawer([]);
  });
  openNotesAtCaret(session);
  return {
    placed,
    drawSoon() {
      if (!due) queueMicrotask(() => due && draw());
      due = true;
    },
  };
}
