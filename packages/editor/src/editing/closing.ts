import type { Session } from "../session.ts";
import { isWordCharacter } from "../text/words.ts";
import { closeBlock } from "./close-block.ts";
import { replaceSelection } from "./replace-selection.ts";

const OPENERS = "([{\"'`";
const CLOSERS = ")]}\"'`";

export function closerOf(char: string | undefined): string | undefined {
  return char?.length === 1 ? CLOSERS[OPENERS.indexOf(char)] : undefined;
}

/** Wraps, closes or steps over. Returns false for a character that is simply to be typed. */
export function typeCharacter(session: Session, char: string): boolean {
  const closer = closerOf(char);
  const stepsOver = session.settings.addClosing && session.lines.value[session.ends[1]] === char;
  if (!stepsOver && closeBlock(session, char)) return true;
  if (!session.settings.addClosing || session.locked || !(closer || [...CLOSERS].includes(char))) return false;
  const { value } = session.lines;
  const { start, end, startPos } = session.selection;
  if (start < end) {
    const around = (text: string) => [
      { start: end, end, text },
      { start, end: start, text: char },
    ];
    return closer !== undefined && session.edit(around(closer));
  }

  const line = value.slice(start - startPos.column, start);
  const isQuote = closer === char;
  const inQuotes = isQuote && line.replace(/\\./g, "").split(char).length % 2 === 0;
  const escaped = /(?<!\\)(?:\\\\)*\\$/.test(line.slice(-64));
  if (value[start] === char && (inQuotes || !closer) && !escaped) {
    session.select([start + 1, start + 1]);
    return true;
  }
  // Not in "don't", nor for the third of three quotes, nor just before other code.
  const endsQuote = isQuote && (inQuotes || isWordCharacter(line.at(-1)) || line.endsWith(char));
  const hasRoom = /^[\s)\]},;:.>]?$/.test(value.charAt(start));
  return Boolean(closer) && hasRoom && !endsQuote && !escaped && replaceSelection(session, char, "type", closer);
}

/** Backspace in an empty pair takes both. */
export function deletePair(session: Session): boolean {
  const { value } = session.lines;
  const { start, end } = session.selection;
  const inPair = session.settings.addClosing && start === end && closerOf(value[start - 1]) === value.charAt(start);
  return inPair && session.edit([{ start: start - 1, end: start + 1, text: "" }], undefined, "delete");
}
