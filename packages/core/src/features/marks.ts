import type { BlockState, Feature } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import { type LineState, markKind } from "../block/line.ts";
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
      assertWithin("marks", options.marks?.length ?? 0, options.limits);
    },
    markLines(block) {
      if (!block.options.marks) return;
      const lines = block.lines.all;
      // A link within a link is not valid HTML.
      const linked = new Uint8Array(block.text.length);
      for (const mark of block.options.marks) {
        const href = safeHref(block, mark.href);
        const plain = kindOf(mark, undefined);
        const link = href && kindOf(mark, href);
        for (const [start, end] of select(block, mark)) {
          const kind = link && !linked.subarray(start, end).includes(1) ? link : plain;
          if (kind === link) linked.fill(1, start, end);
          for (let index = lineAt(lines, start).number - 1; index < lines.length && lines[index].start < end; index++) {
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

function safeHref(block: BlockState, href: string | undefined): string | undefined {
  // Browsers skip control characters and spaces when they read a scheme.
  const scheme = href && /^([^/?#:]*):/.exec(href)?.[1].replace(/[\0- ]/g, "");
  if (!scheme || /^(?:https?|mailto|tel)$/i.test(scheme)) return href;
  block.warn("unsafe-link", `A mark links to a "${scheme}:" address, which is refused; the text is left unlinked.`);
  return undefined;
}

function select(block: BlockState, mark: Mark): Stretch[] {
  const allowed = mark.lines && rangesOf(mark.lines);
  const wanted = mark.occurrences && rangesOf(mark.occurrences);
  return find(block, mark)
    .filter(([start]) => {
      const line = lineAt(block.lines.all, start);
      return "start" in mark || (!line.hidden && (!allowed || includes(allowed, line.number)));
    })
    .filter((_, index) => !wanted || includes(wanted, index + 1));
}

function find(block: BlockState, mark: Mark): Stretch[] {
  const { text, pattern, start, end } = mark as { text?: string; pattern?: RegExp; start: number; end: number };
  if (pattern) return block.highlighter.guard.findAll(pattern, block.text);
  if (text == null) {
    if (end > block.source.length || start > end) {
      block.warn(
        "mark-out-of-range",
        `A mark runs from ${start} to ${end}, but the code has ${block.source.length} characters.`,
      );
    }
    return start < end ? [[fromSource(block, start), fromSource(block, end)]] : [];
  }
  const found: Stretch[] = [];
  for (let at = text ? block.text.indexOf(text) : -1; at >= 0; at = block.text.indexOf(text, at + text.length)) {
    found.push([at, at + text.length]);
  }
  return found;
}

/** Offsets count in the code as given, whose line ends and directives may since have changed. */
function fromSource({ source, lines, text }: BlockState, offset: number): number {
  const rows = source.slice(source[0] === "\ufeff" ? 1 : 0, offset).split(/\r\n?|\n/);
  const line = lines.all[rows.length - 1];
  return line ? line.start + Math.min(rows[rows.length - 1].length, line.text.length) : text.length;
}

function lineAt(lines: LineState[], offset: number): LineState {
  let low = 0;
  for (let high = lines.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (lines[middle].start <= offset) low = middle;
    else high = middle - 1;
  }
  return lines[low];
}
