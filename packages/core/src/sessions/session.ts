const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

/** What the readers need of a line. They set `prefixLength` to the length of its prompt. */
export interface SessionLine {
  readonly number: number;
  readonly text: string;
  prefixLength: number;
}

/** What was typed at one prompt, with its continuations. */
export interface Command<Line extends SessionLine = SessionLine> {
  language: string;
  lines: Line[];
}

export function codeOf({ text, prefixLength }: SessionLine): string {
  return text.slice(prefixLength);
}

/** The white space before a line's text. */
export function marginOf(text: string): number {
  if (text === "") return 0;
  const first = text.charCodeAt(0);
  return first > SPACE && first < NO_BREAK_SPACE ? 0 : Math.max(0, text.search(/\S/));
}

/** The lines that belong to no command. Both lists are in order. */
export function linesOutside<Line extends SessionLine>(lines: Line[], commands: Command<Line>[]): Line[] {
  const outside: Line[] = [];
  let next = 0;
  for (const command of commands) {
    for (const typed of command.lines) {
      while (lines[next] !== typed) outside.push(lines[next++]);
      next++;
    }
  }
  while (next < lines.length) outside.push(lines[next++]);
  return outside;
}
