// From a documentation comment to the paragraphs of a hover.
import type { Content } from "@fenceline/core";
import { type Paragraph, type Phrase, paragraphsOf } from "./markdown.ts";

/** In characters. A hover is a reminder: the reader who wants all of it follows a link. */
const MAX_DESCRIPTION = 400;
const MAX_TAGS = 400;
/** Markdown beyond this is never shown, and is not parsed. */
const MAX_PARSED = 4000;
const ELLIPSIS = "…";

export type Docs = Exclude<Content, string>;

export function docsOf(description: string, tags: [name: string, text: string | undefined][]): Docs {
  const shown = tags
    // A parameter's documentation comes twice: as such, and as the tag that it was taken from.
    .filter(([name, text]) => !(name === "param" && description && text?.endsWith(description)))
    .sort(([a], [b]) => Number(b === "deprecated") - Number(a === "deprecated"));
  return [
    ...bounded(paragraphsOf(description.slice(0, MAX_PARSED)), MAX_DESCRIPTION),
    ...bounded(shown.flatMap(tagParagraphs), MAX_TAGS),
  ];
}

function tagParagraphs([name, whole = ""]: [string, string | undefined]): Paragraph[] {
  const text = whole.slice(0, MAX_PARSED);
  const label = `@${name}`;
  if (name === "example" && text && !/^\s*(?:```|~~~)/m.test(text))
    return [{ phrases: [label] }, { code: text, language: "ts", compact: true }];
  const [first, ...rest] = paragraphsOf(text);
  if (first && "phrases" in first) return [{ phrases: [`${label} `, ...first.phrases] }, ...rest];
  return [{ phrases: [label] }, ...(first ? [first] : []), ...rest];
}

/** Whole paragraphs while they fit. Only a first one is cut. */
function bounded(paragraphs: Paragraph[], limit: number): Paragraph[] {
  let length = 0;
  const count = paragraphs.findIndex((paragraph) => {
    length += textOf(paragraph).length;
    return length > limit;
  });
  if (count < 0) return paragraphs;
  if (count === 0) return [cut(paragraphs[0], limit)];
  const kept = paragraphs.slice(0, count);
  // It would introduce what is left out.
  if (count > 1 && /(?::|^@example)$/.test(textOf(kept[count - 1]))) kept.pop();
  const last = kept[kept.length - 1];
  return "phrases" in last
    ? kept.with(-1, { phrases: [...last.phrases, ` ${ELLIPSIS}`] })
    : [...kept, { phrases: [ELLIPSIS] }];
}

/** After a sentence or a line if one ends late enough, and else after a word. */
function cut(paragraph: Paragraph, limit: number): Paragraph {
  const start = textOf(paragraph)
    .slice(0, limit)
    .replace(/[\ud800-\udbff]$/, "");
  const ends = [start.lastIndexOf("\n"), start.lastIndexOf(". ") + 1, start.lastIndexOf(" ")];
  let room = ends.find((end) => end > limit / 2) ?? start.length;
  if ("code" in paragraph) return { ...paragraph, code: `${start.slice(0, room)} ${ELLIPSIS}` };
  const phrases: Phrase[] = [];
  for (const phrase of paragraph.phrases) {
    const text = phraseText(phrase).slice(0, room);
    if (text) phrases.push(typeof phrase === "string" ? text : { ...phrase, text });
    room -= text.length;
  }
  return { phrases: [...phrases, ` ${ELLIPSIS}`] };
}

const phraseText = (phrase: Phrase): string => (typeof phrase === "string" ? phrase : phrase.text);

function textOf(paragraph: Paragraph): string {
  return "code" in paragraph ? paragraph.code : paragraph.phrases.map(phraseText).join("");
}
