// Pairs the markers of a file, and tells them from comments that only look like markers.
import { MAX_DOUBT, type Marker, markerOf } from "./markers.ts";

export interface Region {
  name: string;
  /** The indexes of its marker lines. */
  start: number;
  end: number;
}

export interface Outline {
  regions: Region[];
  /** The names of regions with no end. An anchor with none runs to the end of the file, as in mdBook. */
  unclosed: string[];
  /** The indexes of the lines that are nothing but a marker. */
  markers: Set<number>;
}

type Placed = Marker & { index: number };

export function findRegions(lines: string[]): Outline {
  const found = lines.flatMap((line, index) => {
    const marker = markerOf(line);
    return marker ? [{ ...marker, index }] : [];
  });
  const outline: Outline = { regions: [], unclosed: [], markers: new Set() };
  const open: Placed[] = [];
  for (const marker of withoutLookAlikes(found)) {
    if (marker.family === "anchor" && !marker.sharesLine) outline.markers.add(marker.index);
    const partner = marker.opens ? -1 : partnerOf(marker, open);
    if (marker.opens) open.push(marker);
    else if (partner >= 0) {
      const [{ name, index: start }] = open.splice(partner, 1);
      outline.regions.push({ name, start, end: marker.index });
      if (marker.family === "region") outline.markers.add(start).add(marker.index);
    }
  }
  for (const { family, name, index } of open) {
    if (family === "anchor") outline.regions.push({ name, start: index, end: lines.length });
    else outline.unclosed.push(name);
  }
  return outline;
}

/** An end closes the start of its name. Failing that, the end of a region closes the innermost. */
function partnerOf(end: Marker, open: Marker[]): number {
  const named = namesakeOf(end, open);
  return named >= 0 || end.family === "anchor" ? named : open.findLastIndex(({ family }) => family === "region");
}

function namesakeOf(end: Marker, open: Marker[]): number {
  return end.name ? open.findLastIndex(({ family, name }) => family === end.family && name === end.name) : -1;
}

/** A doubtful start counts only if some end has no surer one, and a doubtful end only if it names its start. */
function withoutLookAlikes(found: Placed[]): Placed[] {
  const needed = new Set<Placed>();
  const open: Placed[] = [];
  for (const marker of found) {
    if (marker.opens) {
      open.push(marker);
      continue;
    }
    let partner = namesakeOf(marker, open);
    const takesAny = marker.family === "region" && marker.doubt === 0;
    for (let level = 0; takesAny && partner < 0 && level <= MAX_DOUBT; level++)
      partner = open.findLastIndex(({ family, doubt }) => family === "region" && doubt === level);
    if (partner >= 0) needed.add(open.splice(partner, 1)[0]).add(marker);
  }
  return found.filter((marker) => marker.doubt === 0 || needed.has(marker));
}
