import type { Sheet } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes, Element, Wrapper } from "../block/element.ts";
import { wholeGraphemes } from "../block/graphemes.ts";
import type { LineState } from "../block/line.ts";
import { type Size, sizeOf } from "../block/size.ts";
import { type PlacedMark, weave } from "../tokens/weave.ts";

/** Turns one walk over a block into some form of output. */
export interface Writer<Output = unknown> {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  /** Text that is not code, such as a title. */
  text(text: string): void;
  /** A sheet's text between two offsets, in its tokens from `first` up to `last`. */
  code(sheet: Sheet, first: number, last: number, start: number, end: number): void;
  openPre(block: BlockState): void;
  openCode(size: Size | undefined): void;
  closeCode(): void;
  openLine(line: LineState): void;
  closeLine(newline: boolean): void;
  /** Ends the writing. */
  finish(): Output;
}

export function writeBlock(block: BlockState, writer: Writer): void {
  const { frame, beforeCode, afterCode } = block;
  if (frame) openWrapper(frame, writer);
  writer.openPre(block);
  if (beforeCode) writeElements(beforeCode, writer);
  writer.openCode(sizeOf(block));
  writeLines(block, writer);
  writer.closeCode();
  if (afterCode) writeElements(afterCode, writer);
  writer.close("pre");
  if (frame) closeWrapper(frame, writer);
}

function writeLines(block: BlockState, writer: Writer): void {
  const { sheet, markOnWrite } = block;
  const lines = block.lines.all;
  let last = lines.length - 1;
  while (last >= 0 && lines[last].hidden) last--;
  let fold: Wrapper | undefined;

  for (let index = 0; index <= last; index++) {
    const line = lines[index];
    if (line.hidden) continue;
    markOnWrite?.(line);
    const { extras } = line;
    if (extras?.fold !== fold) {
      changeFold(fold, extras?.fold, writer);
      fold = extras?.fold;
    }
    if (extras) writeElements(extras.above, writer);
    writer.openLine(line);
    if (line.marks) writeMarkedCode(sheet, line, writer);
    else writer.code(sheet, line.firstToken, line.lastToken, line.start, line.end);
    if (extras?.end) writeElement(extras.end, writer);
    writer.closeLine(index < last);
    if (extras) writeElements(extras.below, writer);
  }
  if (fold) changeFold(fold, undefined, writer);
}

/** A fold may lie in one other, which stays open for as long as lines are in it. */
function changeFold(from: Wrapper | undefined, to: Wrapper | undefined, writer: Writer): void {
  const [open, wanted] = [from, to].map((fold) => (fold?.outer ? [fold.outer, fold] : fold ? [fold] : []));
  for (const fold of [...open].reverse()) if (!wanted.includes(fold)) closeWrapper(fold, writer);
  for (const fold of wanted) if (!open.includes(fold)) openWrapper(fold, writer);
}

function writeMarkedCode(sheet: Sheet, line: LineState, writer: Writer): void {
  const { tokens } = sheet;
  const unwoven = tokens.length;
  const first = weave(tokens, line.firstToken, line.lastToken, placeMarks(line));
  writer.code(sheet, first, tokens.length, line.start, line.end);
  tokens.truncate(unwoven);
  line.marks = undefined;
}

/** From columns to offsets, around whole graphemes. The text may have been shortened since a mark was made. */
function placeMarks({ marks = [], start: lineStart, text, prefixLength }: LineState): PlacedMark[] {
  const placed: PlacedMark[] = [];
  for (const mark of marks) {
    let start = Math.max(Math.trunc(mark.start), 0);
    let end = Math.min(Math.trunc(mark.end), text.length);
    if (!(start < end)) continue;
    // A prompt or sign must not take an accent from the code, or it would be missing from what is copied.
    if (end > prefixLength) [start, end] = wholeGraphemes(text, start, end);
    placed.push({ kind: mark.kind, start: lineStart + start, end: lineStart + end });
  }
  return placed;
}

function openWrapper(wrapper: Wrapper, writer: Writer): void {
  writer.open(wrapper.name, wrapper.attributes);
  writeElements(wrapper.before, writer);
}

function closeWrapper(wrapper: Wrapper, writer: Writer): void {
  writeElements(wrapper.after, writer);
  writer.close(wrapper.name);
}

function writeElements(nodes: (Element | string)[], writer: Writer): void {
  for (const node of nodes) {
    if (typeof node === "string") writer.text(node);
    else writeElement(node, writer);
  }
}

export function writeElement({ name, attributes, children }: Element, writer: Writer): void {
  writer.open(name, attributes);
  writeElements(children, writer);
  writer.close(name);
}
