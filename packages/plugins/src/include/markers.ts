// Reads one line as the marker of a region that VS Code folds, or of an anchor that mdBook includes.

export interface Marker {
  family: "region" | "anchor";
  opens: boolean;
  name: string;
  /** From 0, for what can only be a marker, up to `MAX_DOUBT`, for what is more likely a sentence. */
  doubt: number;
  /** The line has code too, so it is never dropped from a region around it. */
  sharesLine: boolean;
}

export const MAX_DOUBT = 3;

const MAX_MARKER_LENGTH = 500;
/** Any run of signs, such as `//`, `<!--` or `{/*`, or one of the comments that are words. */
const OPENER = /^(?:@?rem\s|dnl\s|#\s*pragma\s|[^\w\s]+)\s*#?\s*/i;
/** Before a plain `region`, the signs must begin a comment: not `...region`, nor the `*` of a doc comment's line. */
const COMMENT = /^(?:@?rem\s|dnl\s|\/[/*]|\{(?:\/\*|[-#{])|\(\*|<[!%#]|@\*|--|::|[#;%!'"])/i;
/** `'// #region',` is a string in a list, though `'` alone begins a comment in Visual Basic. */
const QUOTED_COMMENT = /^["'`][^\w\s#]/;
const CLOSER = /\s*(?:\*\/\s*\}?|-->|\*\)|-\}|#\}|-*%>|\*@|\}\}|\]\]|#>)$/;
/** `region = "eu"` and `region: eu` are settings that were commented out, and `#region {` is a selector. */
const REGION = /^(end ?)?region(?:$|\s+(?![=:])(.*)(?<![{,\\])$)/i;
/** mdBook finds these anywhere in a line. */
const ANCHOR = /\bANCHOR(_END)?:\s*([\p{L}\p{N}_-]*[\p{L}\p{N}_])/u;

export function markerOf(text: string): Marker | undefined {
  const line = text.trim();
  if (line.length > MAX_MARKER_LENGTH || QUOTED_COMMENT.test(line)) return undefined;
  const opener = OPENER.exec(line)?.[0] ?? "";
  return (
    anchorOf(line, opener) ?? (opener ? regionOf(opener, line.slice(opener.length).replace(CLOSER, "")) : undefined)
  );
}

function anchorOf(line: string, opener: string): Marker | undefined {
  const match = ANCHOR.exec(line);
  if (!match) return undefined;
  const sharesLine = /\w/.test(line.slice(opener.length, match.index));
  const isComment = opener !== "" && !sharesLine && !/\w/.test(line.slice(match.index + match[0].length));
  return { family: "anchor", opens: !match[1], name: match[2], doubt: isComment ? 0 : MAX_DOUBT, sharesLine };
}

function regionOf(opener: string, comment: string): Marker | undefined {
  const [whole, end, name = ""] = REGION.exec(comment) ?? [];
  const isSure = /(?<!#)#$|pragma/i.test(opener);
  if (!whole || !(isSure || COMMENT.test(opener))) return undefined;
  const doubt = isSure || (end && !(end.includes(" ") && name)) ? 0 : doubtOf(opener, comment, name);
  return { family: "region", opens: !end, name: name.replace(/^"(.*)"$/, "$1"), doubt, sharesLine: false };
}

function doubtOf(opener: string, comment: string, name: string): number {
  // A sentence or a heading, or else a program's flag.
  if (/^[A-Z]/.test(comment) || opener === "--") return MAX_DOUBT;
  return /\s/.test(name) ? 2 : 1;
}
