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

/** Markers count only in pairs, so a comment that merely begins with "region" stays a comment. */
export function findRegions(lines: string[]): { regions: Region[]; unclosed: string[] } {
  const regions: Region[] = [];
  const open: (Marker & { start: number })[] = [];
  for (const [index, line] of lines.entries()) {
    const marker = markerOf(line.trim());
    if (marker?.opens) open.push({ ...marker, start: index });
    else if (marker) {
      const named = open.findLastIndex(({ family, name }) => family === marker.family && name === marker.name);
      const innermost = marker.family === "region" ? open.findLastIndex(({ family }) => family === "region") : -1;
      const at = marker.name && named >= 0 ? named : innermost;
      if (at < 0) continue;
      const [{ name, start }] = open.splice(at, 1);
      regions.push({ name, start, end: index });
    }
  }
  return { regions, unclosed: open.map(({ name }) => name) };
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
