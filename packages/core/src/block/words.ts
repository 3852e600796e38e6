// Marks the words that plugins have described or linked.
import { createKind, type TokenStore } from "@fenceline/tokenizer";
import type { Registry } from "../languages/registry.ts";
import { Tag, tagOf } from "../write/tag.ts";
import type { BlockState, Word } from "./block.ts";
import { paragraphsOf } from "./content.ts";
import { type Attributes, type Element, element } from "./element.ts";
import { wholeGraphemes } from "./graphemes.ts";
import type { LineState } from "./line.ts";
import type { Content } from "./plugin.ts";
import { safeHref } from "./safe-href.ts";

/** Up to so many different addresses are each a tab stop. */
const FEW_ADDRESSES = 3;

export function placeWords(block: BlockState, given: Word[], registry: Registry): void {
  const words = settleLinks(block, merged(given));
  const tabStops = tabStopsOf(words);
  const stored = new Map<string, Element>();
  const store = (content: Content): string => {
    const identity = JSON.stringify(content);
    const hover =
      stored.get(identity) ??
      element("span", { "data-key": keyOf(stored.size) }, ...paragraphsOf(content, block, registry));
    stored.set(identity, hover);
    return hover.attributes["data-key"];
  };

  for (const word of words) {
    const { line, start, end, content, href } = word;
    const attributes: Attributes = href ? { class: "fl-link fl-reference", href } : {};
    if (content !== undefined) attributes["data-hover"] = store(content);
    if (tabStops.has(word)) attributes.tabindex = "0";
    else if (href) attributes.tabindex = "-1";
    if (href) line.mark(start, end, attributes, "a");
    else if (!addToToken(block, word, attributes)) line.mark(start, end, attributes);
  }
  if (stored.size === 0) return;
  const hovers = element("span", { class: "fl-hovers", hidden: "", "data-pagefind-ignore": "" }, ...stored.values());
  block.afterCode = [...(block.afterCode ?? []), hovers];
}

/** Most hovers are on a whole token, and then need no element of their own. */
function addToToken({ sheet: { tokens } }: BlockState, { line, start, end }: Word, attributes: Attributes): boolean {
  const token = firstTokenFrom(tokens, line, line.start + start);
  const isWhole =
    token < line.lastToken && tokens.start(token) === line.start + start && tokens.end(token) === line.start + end;
  if (!isWhole || !tokens.isLeaf(token)) return false;
  const kind = tokens.kind(token);
  tokens.retype(
    token,
    createKind(kind.type, kind.alias, new Tag("span", { ...tagOf(kind).attributes, ...attributes })),
  );
  return true;
}

/** The first of a line's tokens that begins at an offset or after it. */
function firstTokenFrom(tokens: TokenStore, { firstToken, lastToken }: LineState, offset: number): number {
  let low = firstToken;
  for (let high = lastToken; low < high; ) {
    const middle = (low + high) >> 1;
    if (tokens.start(middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The words that are shown, in order. What several plugins say of the same text becomes one word. */
function merged(given: Word[]): Word[] {
  const shown = given
    .filter(({ line, start, end }) => !line.hidden && Math.max(start, 0) < Math.min(end, line.text.length))
    .sort((a, b) => a.line.number - b.line.number || a.start - b.start || b.end - a.end);
  const words: Word[] = [];
  for (const word of shown) {
    const last = words.at(-1);
    if (last?.line === word.line && last.start === word.start && last.end === word.end) {
      last.href ||= word.href;
      last.content = joined(last.content, word.content);
    } else words.push(word);
  }
  return words;
}

function joined(first: Content | undefined, second: Content | undefined): Content | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  const known = [first].flat();
  return [...known, ...[second].flat().filter((paragraph) => !known.includes(paragraph))];
}

/** Takes away each link that is not safe, or that would lie within another, which is not valid HTML. */
function settleLinks(block: BlockState, words: Word[]): Word[] {
  const linkedColumns = new Map<LineState, Uint8Array>();
  for (const word of words) {
    word.href = safeHref(word.href, "A plugin", block.warn);
    if (!word.href) continue;
    const { line, start, end } = word;
    const linked = linkedColumns.get(line) ?? linkedByMarks(line);
    linkedColumns.set(line, linked);
    const taken = columnsOf(linked, line, start, end);
    if (taken.includes(1)) word.href = undefined;
    else taken.fill(1);
  }
  return words.filter(({ href, content }) => href || content !== undefined);
}

function linkedByMarks(line: LineState): Uint8Array {
  const linked = new Uint8Array(line.text.length);
  for (const { kind, start, end } of line.marks ?? [])
    if ((kind.memo as Tag).name === "a") columnsOf(linked, line, start, end).fill(1);
  return linked;
}

/** As wide as the stretch will be written. */
function columnsOf(columns: Uint8Array, { text }: LineState, start: number, end: number): Uint8Array {
  return columns.subarray(...wholeGraphemes(text, Math.max(start, 0), Math.min(end, text.length)));
}

/** The block gains one tab stop, from which the arrow keys lead to the other words. A few links need no arrows. */
function tabStopsOf(words: Word[]): Set<Word> {
  const unfoldedFirst = [...words].sort((a, b) => Number(!!a.line.extras?.fold) - Number(!!b.line.extras?.fold));
  const firstLinks = new Map<string, Word>();
  for (const word of unfoldedFirst) if (word.href && !firstLinks.has(word.href)) firstLinks.set(word.href, word);
  return new Set([unfoldedFirst[0], ...(firstLinks.size <= FEW_ADDRESSES ? firstLinks.values() : [])]);
}

/** With no script, the stylesheet pairs a word with its hover by the first and last digit, so only a hundred have both. */
function keyOf(index: number): string {
  return index < 100 ? String(index).padStart(2, "0") : `+${index}`;
}
