import { type Cursor, type Guard, kindFor, Sheet } from "@fenceline/tokenizer";
import { LineCutter } from "../tokens/cut-at-lines.ts";
import { readSession } from "./read-session.ts";
import { type Command, codeOf, type SessionLine } from "./session.ts";
import type { SessionKind } from "./session-kind.ts";

const PROMPT = kindFor("prompt");
const OUTPUT = kindFor("output");

interface Scanner {
  guard: Guard;
  knows(name: string): boolean;
  scan(sheet: Sheet, text: string, name: string): void;
}

interface PlacedLine extends SessionLine {
  start: number;
  /** Its tokens among those of all commands: from the first, up to but not including the last. */
  tokens?: [first: number, last: number];
}

/** Gives a session with no block around it the tokens that a block would. Returns false if it is plain code after all. */
export function colourSession(scanner: Scanner, cursor: Cursor, text: string, kind: SessionKind): boolean {
  const lines = linesOf(text, cursor.position);
  const session = readSession(lines, kind);
  // A command may be in a language that embeds sessions.
  if (!session || !cursor.enter()) return false;
  const sheet = Sheet.take();
  for (const command of [...session.commands, ...session.others]) scanCommand(scanner, sheet, command);
  for (const { start, prefixLength, tokens, text } of lines) {
    if (prefixLength > 0) cursor.tokens.add(PROMPT, start, start + prefixLength);
    if (tokens) cursor.tokens.copy(sheet.tokens, ...tokens, 0);
    else if (text && session.commands.length > 0) cursor.tokens.add(OUTPUT, start, start + text.length);
  }
  sheet.release();
  cursor.leave();
  return true;
}

function linesOf(text: string, offset: number): PlacedLine[] {
  // `highlight` keeps a byte-order mark and each CR.
  let start = text[0] === "\ufeff" ? 1 : 0;
  const parts = text.slice(start).split(/(\r\n?|\n)/);
  const lines: PlacedLine[] = [];
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 0) lines.push({ number: lines.length + 1, text: part, prefixLength: 0, start: offset + start });
    start += part.length;
  }
  return lines;
}

/** A command is scanned without its prompts, and its tokens are then moved to where its lines stand. */
function scanCommand(scanner: Scanner, sheet: Sheet, { language, lines }: Command<PlacedLine>): void {
  const first = sheet.tokens.length;
  if (scanner.knows(language)) scanner.scan(sheet, lines.map(codeOf).join("\n"), language);
  const cutter = new LineCutter(sheet.tokens, first, scanner.guard);
  let offset = 0;
  for (const line of lines) {
    const end = offset + line.text.length - line.prefixLength;
    cutter.cut(offset, end, line.start + line.prefixLength - offset);
    line.tokens = [cutter.first, cutter.last];
    offset = end + 1;
  }
}
