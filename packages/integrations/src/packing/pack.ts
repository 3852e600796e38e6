// Writes the spelling that unpack.ts reads.
import { withoutSizes } from "./sizes.ts";
import { expand, LETTERS, LINE_BREAK, PIECES, TAG, TEMPLATES, UNIT, unpack } from "./unpack.ts";

/** A stretch of HTML: how it can always be spelt, and the bare text that may stand for it where that is guessed right. */
interface Part {
  html: string;
  spelt: string;
  bare?: string;
}

/** How much of what follows a part is looked at. It keeps the work linear. */
const LOOKAHEAD = 200;

// The only character of our markup that means something in a pattern.
const literal = (markup: string): string => markup.replaceAll("+", "\\+");

const templates = TEMPLATES.slice(0, -1).map((template, index) => {
  const [start, ...rest] = literal(template).split("$");
  return `${start}([^<]*?)${rest.join(`\\${index + 1}`)}`;
});
const pieces = PIECES.slice(0, -1).map(literal);
const PART = new RegExp([...templates, LINE_BREAK, ...pieces, TAG.source, "<", "([^<\\n]+|\\n)"].join("|"), "g");

function partOf([html, ...holes]: RegExpMatchArray): Part {
  // Text has the last group, and the last template.
  const index = holes.findIndex((hole) => hole !== undefined);
  const bare = holes[index];
  if (index >= 0) return { html, spelt: `<${String(index).padStart(2, "0")}${bare}<`, bare };
  if (html === LINE_BREAK) return { html, spelt: "\n" };
  return { html, spelt: PIECES.includes(html) ? `<${LETTERS[PIECES.indexOf(html)]}` : html };
}

/** Whether a part's bare text is read as its HTML, and ends there, when `after` follows it. */
function isGuessed({ html, bare }: Part, after: string): boolean {
  if (!bare || bare.length > LOOKAHEAD) return false;
  const text = bare + after;
  let read = "";
  let end = 0;
  UNIT.lastIndex = 0;
  for (let match = UNIT.exec(text); match && match.index < bare.length; match = UNIT.exec(text)) {
    read += text.slice(end, match.index) + expand(match);
    end = UNIT.lastIndex;
  }
  return end <= bare.length && read + bare.slice(end) === html;
}

export function pack(html: string): string {
  const parts = Array.from(withoutSizes(html).matchAll(PART), partOf);
  const spellings: string[] = [];
  let after = "";
  // From the end, because a guess depends on what follows.
  for (const part of parts.toReversed()) {
    const spelling = isGuessed(part, after) ? (part.bare as string) : part.spelt;
    spellings.push(spelling);
    after = (spelling + after).slice(0, LOOKAHEAD);
  }
  const packed = spellings.reverse().join("");
  // A quote may be closed further on than was looked.
  return unpack(packed) === html ? packed : parts.map(({ spelt }) => spelt).join("");
}
