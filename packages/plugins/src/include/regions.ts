// Finds the regions that VS Code folds and the anchors that mdBook includes, in any style of comment.

export interface Region {
  name: string;
  /** The indexes of its marker lines. */
  start: number;
  end: number;
}

interface Marker {
  family: "region" | "anchor";
  opens: boolean;
  name: string;
}

/** Any run of signs, such as `//`, `<!--` or `{/*`, or one of the comments that are words. */
const OPENER = /^(?:@?rem\s|dnl\s|#\s*pragma\s|[^\w\s]{1,8})\s*#?\s*/i;
/** `'// #region',` is a string in a list, though `'` alone begins a comment in Visual Basic. */
const QUOTED_COMMENT = /^["'`][^\w\s#]/;
const CLOSER = /\s*(?:\*\/\s*\}?|-->|\*\)|-\}|#\}|-*%>|\*@|\}\}|\]\]|#>)$/;
/** `region = "eu"` and `region: eu` are settings that were commented out. */
const REGION = /^(end ?)?region(?:$|\s+(?![=:])(.*))/i;
const ANCHOR = /^ANCHOR(_END)?:\s*([\w-]+)$/;
const MAX_MARKER_LENGTH = 500;

export interface Outline {
  regions: Region[];
  /** The names of regions with no end. An anchor with none runs to the end of the file, as in mdBook. */
  unclosed: string[];
  /** The indexes of marker lines. A comment that merely begins with "region", and has no partner, is not one. */
  markers: Set<number>;
}

export function findRegions(lines: string[]): Outline {
  const outline: Outline = { regions: [], unclosed: [], markers: new Set() };
  const open: (Marker & { start: number })[] = [];
  for (const [index, line] of lines.entries()) {
    const marker = markerOf(line.trim());
    if (!marker) continue;
    if (marker.family === "anchor") outline.markers.add(index);
    const partner = marker.opens ? -1 : partnerOf(marker, open);
    if (marker.opens) open.push({ ...marker, start: index });
    else if (partner >= 0) {
      const [{ name, start }] = open.splice(partner, 1);
      outline.regions.push({ name, start, end: index });
      outline.markers.add(start).add(index);
    }
  }
  for (const { family, name, start } of open) {
    if (family === "anchor") outline.regions.push({ name, start, end: lines.length });
    else outline.unclosed.push(name);
  }
  return outline;
}

/** An end closes the start of its name. Failing that, the end of a region closes the innermost. */
function partnerOf(end: Marker, open: Marker[]): number {
  const named = open.findLastIndex(({ family, name }) => family === end.family && name === end.name);
  if (end.family === "anchor" || (end.name && named >= 0)) return named;
  return open.findLastIndex(({ family }) => family === "region");
}

function markerOf(line: string): Marker | undefined {
  if (line.length > MAX_MARKER_LENGTH || !OPENER.test(line) || QUOTED_COMMENT.test(line)) return undefined;
  const comment = line.replace(OPENER, "").replace(CLOSER, "");
  const anchor = ANCHOR.exec(comment);
  const match = anchor ?? REGION.exec(comment);
  if (!match) return undefined;
  const [, end, name = ""] = match;
  return { family: anchor ? "anchor" : "region", opens: !end, name: name.replace(/^"(.*)"$/, "$1") };
}
