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
  return Math.max(0, text.search(/\S/));
}
