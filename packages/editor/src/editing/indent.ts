import type { Settings } from "../options.ts";
import type { Session } from "../session.ts";
import { type Ends, mapOffset } from "../text/edits.ts";
import { indentOf } from "../text/lines.ts";
import type { Edit } from "../types.ts";
import { closerOf } from "./closing.ts";
import { replaceSelection } from "./replace-selection.ts";

/** In these a colon at the end of a line opens a block. */
const COLON_LANGUAGES = /\blanguage-(?:py|ya?ml|gd|nim)/;

/** How far the text reaches past its last tab stop. */
function pastStop(text: string, tabSize: number): number {
  return (text.length - text.lastIndexOf("\t") - 1) % tabSize;
}

/** What reaches the next tab stop after this text. */
function stepAfter(text: string, { insertSpaces, tabSize }: Settings): string {
  return insertSpaces ? " ".repeat(tabSize - pastStop(text, tabSize)) : "\t";
}

/** From the last to the first, as edits are made. A selection that stops at the start of a line does not include it. */
export function selectedRows({ selection: { startPos, endPos } }: Session): number[] {
  const last = Math.max(startPos.row, endPos.row - (endPos.column ? 0 : 1));
  return Array.from({ length: last - startPos.row + 1 }, (_, index) => last - index);
}

/** One edit for each selected line, so that markers stay on their text. */
function editIndents(session: Session, change: (indent: string, line: string) => string): boolean {
  const { texts, starts } = session.lines;
  const edits: Edit[] = [];
  for (const row of selectedRows(session)) {
    const old = indentOf(texts[row]);
    const now = change(old, texts[row]);
    const start = starts[row] + Math.min(old.length, now.length);
    if (now !== old) edits.push({ start, end: starts[row] + old.length, text: now.slice(old.length) });
  }
  // Whole lines stay selected whole.
  const map = (offset: number): number =>
    edits.reduce((moved, edit) => mapOffset(moved, edit, !starts.includes(offset)), offset);
  return session.edit(edits, session.ends.map(map) as Ends);
}

export function indent(session: Session): boolean {
  const { settings, lines } = session;
  const { start, end, startPos } = session.selection;
  if (start < end) return editIndents(session, (old, line) => (line ? old + stepAfter(old, settings) : old));
  return replaceSelection(session, stepAfter(lines.value.slice(start - startPos.column, start), settings), "type");
}

export function outdent(session: Session): boolean {
  const { tabSize } = session.settings;
  return editIndents(session, (old) => old.slice(0, old.endsWith("\t") ? -1 : -(pastStop(old, tabSize) || tabSize)));
}

/** Backspace among the spaces of an indent goes back to the tab stop before. */
export function deleteIndent(session: Session): boolean {
  const { tabSize } = session.settings;
  const { start, end, startPos } = session.selection;
  const before = session.lines.value.slice(start - startPos.column, start);
  if (start < end || before !== indentOf(before) || !before.endsWith(" ")) return false;
  return session.edit([{ start: start - (pastStop(before, tabSize) || tabSize), end, text: "" }], undefined, "delete");
}

export function newline(session: Session): boolean {
  const { settings, lines, container } = session;
  if (!settings.autoIndent) return replaceSelection(session, "\n");
  const { start, end, startPos } = session.selection;
  const before = lines.value.slice(start - startPos.column, start);
  const kept = `\n${indentOf(before)}`;
  const last = before.trimEnd().at(-1);
  const closer = closerOf(last);
  const opens = (closer && closer !== last) || (last === ":" && COLON_LANGUAGES.test(container.className));
  if (!opens) return replaceSelection(session, kept);
  // Between a pair, the closer gets a line of its own.
  return replaceSelection(
    session,
    kept + stepAfter("", settings),
    undefined,
    lines.value.charAt(end) === closer ? kept : "",
  );
}
