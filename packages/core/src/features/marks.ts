import type { BlockState, Feature } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import { wholeGraphemes } from "../block/graphemes.ts";
import { markKind } from "../block/line.ts";
import { safeHref } from "../block/safe-href.ts";
import { assertWithin } from "../options/limits.ts";
import { includes, rangesOf } from "../options/line-set.ts";
import type { Mark } from "../options/types.ts";

type Stretch = [start: number, end: number];

/** The attributes by which the stylesheet and the client find a description. */
export function describedBy(description: string): Attributes {
  return { tabindex: "0", "data-description": description };
}

/** Marks, describes and links text, found by its content, a pattern or offsets. */
export function marks(): Feature {
  return {
    name: "marks",
    prepare({ options }) {
      if (options.marks) assertWithin("marks", options.marks.length, options.limits);
    },
    markLines(block) {
      if (!block.options.marks) return;
      const lines = block.lines.all;
      // A link within a link is not valid HTML.
      const linked = new Uint8Array(block.text.length);
      const fromSource = sourceMapper(block);
      for (const mark of block.options.marks) {
        const href = safeHref(mark.href, "A mark", block.warn);
        const plain = kindOf(mark, undefined);
        const link = href && kindOf(mark, href);
        for (const [start, end] of select(block, mark, find(block, mark, fromSource))) {
          // As wide as it will be written.
          const taken = link ? linked.subarray(...wholeGraphemes(block.text, start, end)) : undefined;
          const kind = link && !taken?.includes(1) ? link : plain;
          if (kind === link) taken?.fill(1);
          for (let index = indexAt(lines, start); index < lines.length && lines[index].start < end; index++) {
            lines[index].markAs(kind, start - lines[index].start, end - lines[index].start);
          }
        }
      }
    },
  };
}

function kindOf({ type, class: extra, description }: Mark, href: string | undefined): ReturnType<typeof markKind> {
  // A description or a link is not an emphasis as well, unless a type says so.
  const look = type ?? (href || description ? undefined : "mark");
  const classes = [look && (look === "mark" ? "fl-mark" : `fl-mark fl-${look}`), href && "fl-link", extra];
  const attributes: Attributes = {
    class: classes.filter(Boolean).join(" "),
    ...(description && describedBy(description)),
  };
  if (!attributes.class) delete attributes.class;
  if (href) attributes.href = href;
  return markKind(attributes, href ? "a" : look);
}

function select(block: BlockState, mark: Mark, found: Stretch[]): Stretch[] {
  const allowed = mark.lines && rangesOf(mark.lines);
  const wanted = mark.occurrences && rangesOf(mark.occurrences);
  return found
    .filter(([start]) => {
      const line = block.lines.all[indexAt(block.lines.all, start)];
      return "start" in mark || (!line.hidden && (!allowed || includes(allowed, line.number)));
    })
    .filter((_, index) => !wanted || includes(wanted, index + 1));
}

function find(block: BlockState, mark: Mark, fromSource: (offset: number) => number): Stretch[] {
  const { text, pattern, start, end } = mark as { text?: string; pattern?: RegExp; start: number; end: number };
  if (pattern)
    return (
      block.highlighter.registry.library.part("matcher")?.findAll(block.highlighter.guard, pattern, block.text) ?? []
    );
  if (text == null) {
    if (end > block.source.length || start > end) {
      block.warn(
        "mark-out-of-range",
        `A mark runs from ${start} to ${end}, but the code has ${block.source.length} characters.`,
      );
    }
    return start < end ? [[fromSource(start), fromSource(end)]] : [];
  }
  const found: Stretch[] = [];
  for (let at = text ? block.text.indexOf(text) : -1; at >= 0; at = block.text.indexOf(text, at + text.length)) {
    found.push([at, at + text.length]);
  }
  return found;
}

/** Offsets count in the code as given, whose line ends and directives may since have changed. */
function sourceMapper({ source, lines, text }: BlockState): (offset: number) => number {
  let rows: { start: number }[] | undefined;
  return (offset) => {
    rows ??= [
      { start: source[0] === "\ufeff" ? 1 : 0 },
      ...Array.from(source.matchAll(/\r\n?|\n/g), ({ 0: ending, index }) => ({ start: index + ending.length })),
    ];
    const row = indexAt(rows, offset);
    const line = lines.all[row];
    return line ? line.start + Math.min(Math.max(offset - rows[row].start, 0), line.text.length) : text.length;
  };
}

/** Of the line that holds an offset. */
function indexAt(lines: { start: number }[], offset: number): number {
  let low = 0;
  for (let high = lines.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (lines[middle].start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
