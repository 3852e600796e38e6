// Parsing a long block again for each chunk would cost more than all the rest, so lines are compared as strings first.

/** Text and attributes escape `<`, so these can only be tags. */
const LINE_START = /<span class="fl-line[" ]/g;
const LINE_END = "\n</span>";

/** A line, with all that follows it up to the next. The first piece is what precedes the lines. */
function piecesOf(html: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  LINE_START.lastIndex = 0;
  for (let match = LINE_START.exec(html); match; match = LINE_START.exec(html)) {
    pieces.push(html.slice(start, match.index));
    start = match.index;
  }
  pieces.push(html.slice(start));
  return pieces;
}

/** The pieces of the latest HTML, which is nearly always the older side of the next comparison. */
let latest: { html: string; pieces: string[] } | undefined;

/**
 * The new HTML, with a comment `<!--first count-->` in place of each run of lines that the old one has too, where
 * `first` counts the old lines from 0. If the page has not `count` lines as the old HTML does, nothing is left out.
 */
export function outline(oldHtml: string | undefined, html: string, count: number): string {
  if (oldHtml === undefined) return html;
  const old = latest?.html === oldHtml ? latest.pieces : piecesOf(oldHtml);
  const pieces = piecesOf(html);
  latest = { html, pieces };
  if (old.length !== count + 1) return html;

  // Lines at the end may have moved; all others are looked for in their own place.
  const shift = old.length - pieces.length;
  let movedFrom = pieces.length;
  while (shift !== 0 && movedFrom > 1 && movedFrom + shift > 1 && pieces[movedFrom - 1] === old[movedFrom - 1 + shift])
    movedFrom--;

  let result = pieces[0];
  let run = 0;
  for (let index = 1; index < pieces.length; index++) {
    const piece = pieces[index];
    const moved = index >= movedFrom;
    const place = moved ? index + shift : index;
    const isSame = moved || (index < movedFrom + shift && piece === old[index]);
    // The last line has no line end to tell it from what follows, so it is always compared in the page.
    const end = isSame && index < pieces.length - 1 ? piece.indexOf(LINE_END) : -1;
    const next = index + 1;
    const goesOn =
      end + LINE_END.length === piece.length &&
      next < pieces.length - 1 &&
      (moved || (next < movedFrom && next < movedFrom + shift && pieces[next] === old[next]));
    if (end < 0) result += piece;
    else if (goesOn) run++;
    else {
      result += `<!--${place - 1 - run} ${run + 1}-->${piece.slice(end + LINE_END.length)}`;
      run = 0;
    }
  }
  return result;
}
