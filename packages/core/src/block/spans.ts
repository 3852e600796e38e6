// Operations on trees of spans. Each takes time in proportion to what it returns.
import { createSpan, type Span, typesOf } from "@fenceline/tokenizer";

/** Moves spans, in place. */
export function shiftSpans(spans: Span[], distance: number): Span[] {
  for (const span of spans) {
    span.start += distance;
    span.end += distance;
    if (span.children) shiftSpans(span.children, distance);
  }
  return spans;
}

/** Cuts spans at line ends, leaving the ends out. Parts of a token that spans lines go into `cut`. */
export function splitAtLines(text: string, spans: Span[], cut?: Set<Span>): Span[] {
  let lineEnd = -1;
  const endOfLine = (position: number): number => {
    const found = text.indexOf("\n", position);
    return found < 0 ? text.length : found;
  };

  const split = (siblings: Span[]): Span[] => {
    const result: Span[] = [];
    for (const span of siblings) {
      if (span.start > lineEnd) lineEnd = endOfLine(span.start);
      if (span.end <= lineEnd) {
        if (span.start < span.end) result.push(span);
        continue;
      }
      const children = span.children && split(span.children);
      const firstPart = result.length;
      for (let start = span.start, next = 0; start < span.end; ) {
        const end = Math.min(endOfLine(start), span.end);
        const first = next;
        while (children && next < children.length && children[next].start < end) next++;
        if (start < end) result.push(createSpan(span.kind, start, end, children?.slice(first, next)));
        start = end + 1;
      }
      if (cut && result.length > firstPart + 1) for (const part of result.slice(firstPart)) cut.add(part);
    }
    return result;
  };
  return split(spans);
}

/**
 * Weaves marks into a tree. A mark goes inside a span that holds all of it; any other span that
 * it crosses is cut, so that the mark stays one element. Marks that overlap cut each other.
 */
export function weave(spans: Span[], marks: Span[]): Span[] {
  const layers: Span[][] = [];
  for (const mark of marks.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const layer = layers.find((others) => others[others.length - 1].end <= mark.start);
    if (layer) layer.push(mark);
    else layers.push([mark]);
  }
  return layers.reduce(weaveLayer, spans);
}

/** The marks are sorted and do not overlap. */
function weaveLayer(spans: Span[], marks: Span[]): Span[] {
  const result: Span[] = [];
  // Reversed, so that the rest of a cut span can be put back cheaply.
  const pending = spans.toReversed();
  const takeUpTo = (offset: number, into: Span[]): Span[] => {
    while (pending.length > 0 && pending[pending.length - 1].start < offset) {
      const [before, after] = cutSpan(pending.pop() as Span, offset);
      into.push(before);
      if (after) pending.push(after);
    }
    return into;
  };

  for (let index = 0; index < marks.length; ) {
    const mark = marks[index];
    while (pending.length > 0 && pending[pending.length - 1].end <= mark.start) result.push(pending.pop() as Span);
    const holder = pending.at(-1);
    const first = index;
    while (holder && holder.start <= mark.start && index < marks.length && marks[index].end <= holder.end) index++;
    if (holder && index > first) {
      const children = weaveLayer(holder.children ?? [], marks.slice(first, index));
      pending[pending.length - 1] = createSpan(holder.kind, holder.start, holder.end, children);
    } else {
      takeUpTo(mark.start, result);
      mark.children = takeUpTo(mark.end, []);
      result.push(mark);
      index++;
    }
  }
  return result.concat(pending.reverse());
}

function cutSpan(span: Span, offset: number): [Span, Span?] {
  if (span.end <= offset) return [span];
  const before = createSpan(span.kind, span.start, offset, []);
  const after = createSpan(span.kind, offset, span.end, []);
  for (const child of span.children ?? []) {
    const [left, right] = child.start < offset ? cutSpan(child, offset) : [undefined, child];
    if (left) before.children?.push(left);
    if (right) after.children?.push(right);
  }
  return [before, after];
}

/** A stretch of text and the types of the tokens that hold it, outermost first, each followed by its aliases. */
export interface TokenRange {
  start: number;
  end: number;
  types: string[];
}

/** Ranges in order that never overlap. Text outside every token has none. */
export function flattenSpans(spans: Span[], outer: string[] = [], ranges: TokenRange[] = []): TokenRange[] {
  for (const span of spans) {
    const types = outer.concat(typesOf(span.kind));
    let start = span.start;
    for (const child of span.children ?? []) {
      if (start < child.start) ranges.push({ start, end: child.start, types: [...types] });
      flattenSpans([child], types, ranges);
      start = child.end;
    }
    if (start < span.end) ranges.push({ start, end: span.end, types });
  }
  return ranges;
}
