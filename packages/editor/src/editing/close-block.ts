import type { Session } from "../session.ts";
import { indentOf } from "../text/lines.ts";
import { COMMENT, maskedText } from "../view/masked-text.ts";

/** The last opener before an offset that has no closer yet, or -1. */
function openerBefore(masked: string, offset: number, opener: string, closer: string): number {
  let depth = 0;
  let at = offset;
  while (at-- > 0 && (masked[at] !== opener || depth-- > 0)) if (masked[at] === closer) depth++;
  return at;
}

/**
 * Types the closer of a bracket that was opened on an earlier line. It takes the place of the one that Enter
 * pushed down, and on a blank line it goes under its opener's indent. Returns false if neither applies.
 */
export function closeBlock(session: Session, closer: string): boolean {
  const { lines, settings, view } = session;
  const { start, end, startPos } = session.selection;
  const opener = "([{"[")]}".indexOf(closer)];
  if (!opener || start < end) return false;
  const lineStart = start - startPos.column;
  const onBlank = !lines.value.slice(lineStart, start).trim();
  const [gap = "", nextIndent] = /^\s*\n([ \t]*)(?=\S)/.exec(lines.value.slice(start)) ?? [];
  const pushedDown = settings.addClosing && gap !== "" && lines.value[start + gap.length] === closer;
  if (!onBlank && !pushedDown) return false;

  const masked = maskedText(view);
  const opened = openerBefore(masked, start, opener, closer);
  const inText = masked[start - 1] === COMMENT || (onBlank && masked[start - 1] !== lines.value[start - 1]);
  if (opened < 0 || opened >= lineStart || inText) return false;
  const indent = indentOf(lines.texts[lines.positionOf(opened).row]);
  const dedents = onBlank && settings.autoIndent;
  // A closer with another indent belongs to another bracket.
  const replaces = pushedDown && (nextIndent === indent || !settings.autoIndent);
  const from = dedents ? lineStart : start;
  const text = (dedents ? indent : "") + closer;
  const edit = { start: from, end: replaces ? start + gap.length + 1 : start, text };
  return (dedents || replaces) && session.edit([edit], [from + text.length, from + text.length], "type");
}
