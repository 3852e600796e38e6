import { createSpan, type Span } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes, Element, Wrapper } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import { weave } from "../block/spans.ts";

/** Turns one walk over a block into some form of output. Offsets are into the writer's text. */
export interface Writer {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  /** Text that is not code, such as a title. */
  text(text: string): void;
  /** The code between two offsets, with its tokens and marks. */
  code(spans: Span[], start: number, end: number): void;
  openPre(block: BlockState): void;
  openLine(line: LineState): void;
  closeLine(newline: boolean): void;
}

export function writeBlock(block: BlockState, writer: Writer): void {
  const lines = block.lines.all;
  const last = lines.findLast((line) => !line.hidden);
  let fold: Wrapper | undefined;

  openWrapper(block.frame, writer);
  writer.openPre(block);
  for (const line of lines) {
    if (line.hidden) continue;
    block.markOnWrite?.(line);
    const { extras } = line;
    if (extras?.fold !== fold) {
      closeWrapper(fold, writer);
      fold = extras?.fold;
      openWrapper(fold, writer);
    }
    if (extras) for (const row of extras.above) writeElement(row, writer);
    writer.openLine(line);
    writer.code(
      line.marks ? weave(line.spans, placeMarks(line)) : line.spans,
      line.start,
      line.start + line.text.length,
    );
    line.marks = undefined;
    writeElement(extras?.end, writer);
    writer.closeLine(line !== last);
    if (extras) for (const row of extras.below) writeElement(row, writer);
  }
  closeWrapper(fold, writer);
  writer.close("code");
  writer.close("pre");
  closeWrapper(block.frame, writer);
}

/** From columns to offsets. The text may have been shortened since a mark was made. */
function placeMarks({ marks = [], start: offset, text }: LineState): Span[] {
  return marks
    .map(({ kind, start, end }) => createSpan(kind, offset + Math.max(start, 0), offset + Math.min(end, text.length)))
    .filter(({ start, end }) => start < end);
}

function openWrapper(wrapper: Wrapper | undefined, writer: Writer): void {
  if (!wrapper) return;
  writer.open(wrapper.element.name, wrapper.element.attributes);
  writeElement(wrapper.before, writer);
}

function closeWrapper(wrapper: Wrapper | undefined, writer: Writer): void {
  if (!wrapper) return;
  writeElement(wrapper.after, writer);
  writer.close(wrapper.element.name);
}

function writeElement(element: Element | undefined, writer: Writer): void {
  if (!element) return;
  writer.open(element.name, element.attributes);
  if (element.text) writer.text(element.text);
  writeElement(element.child, writer);
  writer.close(element.name);
}
