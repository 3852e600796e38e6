import { create } from "@fenceline/client/internal";
import type { Lines } from "../text/lines.ts";
import { rangeIn } from "./text-nodes.ts";
import type { View } from "./view.ts";

/** A text and the rows that show it. */
interface Drawn {
  lines: Lines;
  view: View;
}

/** Where an offset is in the viewport. A textarea does not tell, but the lines beneath it do. */
export function boxAt({ lines, view }: Drawn, offset: number): { x: number; top: number; bottom: number } {
  const { row, column } = lines.positionOf(offset);
  const { element, text } = view.rows[row];
  const atEnd = column === text.length;
  const from = atEnd ? column - 1 : column;
  const box = text ? [...rangeIn(element, from, from + 1).getClientRects()].at(-1) : undefined;
  if (box) return { x: atEnd ? box.right : box.left, top: box.top, bottom: box.bottom };
  const { left, top, bottom } = element.getBoundingClientRect();
  return { x: left + gutterOf(element), top, bottom };
}

function gutterOf(line: Element): number {
  return Number.parseFloat(getComputedStyle(line).paddingLeft);
}

/** Scrolls the block and the page to the caret, which browsers do only for their own edits. */
export function revealCaret(drawn: Drawn, container: Element, caret: number): void {
  const { view } = drawn;
  const { x, top, bottom } = boxAt(drawn, caret);
  const frame = container.getBoundingClientRect();
  const inSight =
    x >= frame.left + gutterOf(view.rows[0].element) &&
    x < frame.left + container.clientWidth &&
    top >= Math.max(frame.top, 0) &&
    bottom <= Math.min(frame.top + container.clientHeight, innerHeight);
  if (inSight) return;
  const origin = view.code.getBoundingClientRect();
  const probe = view.code.appendChild(create("span", { class: "fl-caret" }));
  probe.style.left = `${x - origin.left}px`;
  probe.style.top = `${top - origin.top}px`;
  probe.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  probe.remove();
}
